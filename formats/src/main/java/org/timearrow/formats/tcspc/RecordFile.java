package org.timearrow.formats.tcspc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.photon.PhotonBlock;
import org.timearrow.formats.photon.PhotonSource;
import org.timearrow.formats.photon.Setup;

/** A file in which a header is followed by records of one size, as time-tagging electronics write them. */
record RecordFile(Path file, Setup setup, long start, long end, Decoder decoder) implements PhotonSource {
    private static final int RECORDS_BUFFERED = 1 << 13;

    /** The meaning of the bits of a record. */
    interface Decoder {
        /** The bytes in a record: 4 or 6. */
        default int size() {
            return 4;
        }

        /**
         * Adds what a record holds to the block, with its offset as the mark.
         *
         * @param epoch the ticks in all overflows of the clock so far
         * @return the same after this record
         */
        long decode(long record, long epoch, PhotonBlock block, long offset);
    }

    @Override
    public String place(long mark) {
        return file + ", byte " + mark;
    }

    @Override
    public Cursor open(Position from) throws IOException {
        return new Pass(from);
    }

    private final class Pass implements Cursor {
        private final FileChannel channel = FileChannel.open(file);
        private final ByteBuffer buffer = ByteBuffer.allocate(RECORDS_BUFFERED * decoder.size())
                .order(ByteOrder.LITTLE_ENDIAN)
                .limit(0);
        private long offset;
        private long epoch;

        Pass(Position from) throws IOException {
            offset = start + from.offset();
            epoch = from.carry();
        }

        @Override
        public Position position() {
            return new Position(offset - start, epoch);
        }

        @Override
        public void fill(PhotonBlock block) throws IOException {
            int size = decoder.size();
            try {
                for (; offset < end && !block.isFull(); offset += size) {
                    if (!buffer.hasRemaining()) {
                        refill();
                    }
                    long record = Integer.toUnsignedLong(buffer.getInt());
                    if (size > 4) {
                        record |= Short.toUnsignedLong(buffer.getShort()) << 32;
                    }
                    epoch = decoder.decode(record, epoch, block, offset);
                    if (epoch < 0) {
                        throw new InputException("the clock runs beyond 2^63 ticks", BinaryInput.COPY_AGAIN);
                    }
                }
            } catch (InputException e) {
                throw e.atOffset(file, offset);
            }
        }

        private void refill() throws IOException {
            buffer.clear().limit((int) Math.min(buffer.capacity(), end - offset));
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, offset + buffer.position()) < 0) {
                    throw new InputException("the file ends early", BinaryInput.COPY_AGAIN);
                }
            }
            buffer.flip();
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }
}
