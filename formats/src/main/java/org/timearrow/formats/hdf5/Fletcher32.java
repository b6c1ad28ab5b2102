package org.timearrow.formats.hdf5;

import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.filter.Filter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** HDF5's checksum filter. The library's own lets a damaged chunk pass. */
final class Fletcher32 implements Filter {
    private static final int MODULUS = 0xffff;

    @Override
    public int getId() {
        return 3;
    }

    @Override
    public String getName() {
        return "fletcher32";
    }

    @Override
    public byte[] decode(byte[] chunk, int[] settings) {
        int length = chunk.length - Integer.BYTES;
        long sum = 0;
        long sumOfSums = 0;
        for (int at = 0; at < length; at += 2) {
            sum = (sum + ((chunk[at] & 0xff) << 8) + (at + 1 < length ? chunk[at + 1] & 0xff : 0)) % MODULUS;
            sumOfSums += sum;
        }
        ByteBuffer stored = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN);
        if (stored.getChar(length) % MODULUS != sum || stored.getChar(length + 2) % MODULUS != sumOfSums % MODULUS) {
            throw new HdfFilterException("the checksum of a chunk is wrong");
        }
        return Arrays.copyOf(chunk, length);
    }
}
