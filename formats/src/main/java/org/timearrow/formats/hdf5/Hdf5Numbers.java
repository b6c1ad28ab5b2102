package org.timearrow.formats.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.NumberType;
import org.timearrow.formats.store.Column;

/** The numbers of a dataset. Those of a vector are fetched piece by piece as they are asked for. */
final class Hdf5Numbers {
    private static final int PIECE = 1 << 14;

    private final Dataset dataset;
    private final NumberType type;
    private final ByteOrder order;
    private final long size;
    private ByteBuffer piece = ByteBuffer.allocate(0);
    private long from;
    private long to;

    Hdf5Numbers(Dataset dataset) {
        this.dataset = dataset;
        DataType stored = dataset.getDataType();
        type = typeOf(stored)
                .orElseThrow(() -> new InputException(
                        dataset.getPath() + " does not hold plain numbers", "write it as the format prescribes"));
        order = orderOf(stored);
        size = dataset.isEmpty() ? 0 : dataset.getSize();
    }

    /** How a type is stored, if it is one of plain numbers. */
    static Optional<NumberType> typeOf(DataType stored) {
        // Flags are stored as enumerations or bit fields of one byte.
        char family = stored instanceof FloatingPoint
                ? 'f'
                : stored instanceof FixedPoint whole
                        ? (whole.isSigned() ? 'i' : 'u')
                        : (stored.getSize() == 1 && stored.getJavaType() != String.class)
                                        || stored instanceof EnumDataType
                                ? 'u'
                                : '?';
        return NumberType.of(family, stored.getSize());
    }

    private static ByteOrder orderOf(DataType stored) {
        return stored instanceof OrderedDataType ordered ? ordered.getByteOrder() : ByteOrder.LITTLE_ENDIAN;
    }

    /** Every number, with the last axis varying fastest. */
    static Column all(Dataset dataset) {
        Hdf5Numbers numbers = new Hdf5Numbers(dataset);
        return Column.of(boundedSize(dataset), numbers::real);
    }

    /** The same for one member of a compound type. */
    static Column all(Dataset dataset, CompoundDataType.CompoundDataMember member) {
        int size = boundedSize(dataset);
        int stride = dataset.getDataType().getSize();
        NumberType type = typeOf(member.getDataType()).orElseThrow();
        ByteBuffer bytes = ((DatasetBase) dataset).getDataBuffer().slice().order(orderOf(member.getDataType()));
        return Column.of(size, index -> type.real(bytes, index * stride + member.getOffset()));
    }

    static int boundedSize(Dataset dataset) {
        long size = dataset.isEmpty() ? 0 : dataset.getSize();
        long limit = FileBytes.unpackedLimit(size == 0 ? 0 : dataset.getStorageInBytes());
        if (size < 0
                || size
                        > Math.min(limit, Integer.MAX_VALUE)
                                / dataset.getDataType().getSize()) {
            throw new InputException(
                    dataset.getPath() + " claims " + size + " numbers, beyond the limit",
                    "split the file, unless it is damaged");
        }
        return (int) size;
    }

    long size() {
        return size;
    }

    boolean isWhole() {
        return type != NumberType.F4 && type != NumberType.F8;
    }

    long whole(long index) {
        int at = locate(index);
        return type.whole(piece, at);
    }

    double real(long index) {
        int at = locate(index);
        return type.real(piece, at);
    }

    private int locate(long index) {
        if (index < from || index >= to) {
            fetch(index);
        }
        return (int) (index - from) * type.size();
    }

    private void fetch(long index) {
        boolean vector = dataset.getDimensions().length == 1;
        if (vector && dataset instanceof ChunkedDataset chunked) {
            int length = chunked.getChunkDimensions()[0];
            from = index - index % length;
            to = from + length;
            piece = ByteBuffer.wrap(chunked.getDecompressedChunk(new int[] {Math.toIntExact(from)}));
        } else if (vector && dataset instanceof ContiguousDataset) {
            from = index;
            to = Math.min(size, index + PIECE);
            piece = ((DatasetBase) dataset).getSliceDataBuffer(new long[] {from}, new int[] {(int) (to - from)});
        } else {
            from = 0;
            to = size;
            piece = ((DatasetBase) dataset).getDataBuffer().slice();
        }
        piece.order(order);
    }
}
