package org.timearrow.formats.tcspc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.FileBytes;

/**
 * What the header of a PicoQuant file says about its records. Times are in seconds.
 *
 * @param length the bytes before the first record
 * @param resolution one step of the nanotime
 * @param records their number; 0 or -1 if the measurement was cut short
 * @param scan whether the beam was moved over a line or an image
 */
record PicoQuantHeader(long length, PtuRecords layout, double tick, double resolution, long records, boolean scan) {
    private static final int PICOHARP_LENGTH = 728;
    private static final int HYDRAHARP_INPUTS = 696;

    static boolean isScan(long subMode, long dimensions) {
        return subMode == 3 || dimensions == 2 || dimensions == 3;
    }

    /** The fixed headers that came before .ptu: .pt2 and .pt3 of the PicoHarp 300, .ht2 and .ht3 of the HydraHarp. */
    static PicoQuantHeader older(Path file) throws IOException {
        String start = FileBytes.head(file, 19);
        if (start.matches("(?s)PicoHarp 300.{4}2\\.0")) {
            ByteBuffer header = BinaryInput.at(file, 0, PICOHARP_LENGTH, "the header");
            boolean t3 = isT3(file, header, 348);
            long image = Integer.toUnsignedLong(header.getInt(724));
            return new PicoQuantHeader(
                    PICOHARP_LENGTH + 4 * image,
                    t3 ? PtuRecords.PICOHARP_T3 : PtuRecords.PICOHARP_T2,
                    t3 ? 1.0 / header.getInt(704) : 4e-12,
                    1e-9 * header.getFloat(584),
                    header.getInt(720),
                    isScan(header.getInt(352), dimensions(file, PICOHARP_LENGTH, image)));
        }
        if (start.matches("(?s)HydraHarp.{7}[12]\\.0")) {
            ByteBuffer header = BinaryInput.at(file, 0, HYDRAHARP_INPUTS, "the header");
            boolean t3 = isT3(file, header, 340);
            boolean first = start.endsWith("1.0");
            // Each input has five numbers, and 24 bytes about the records follow them.
            long at = HYDRAHARP_INPUTS + 20 * Integer.toUnsignedLong(header.getInt(664));
            ByteBuffer rest = BinaryInput.at(file, at, 24, "the header");
            long image = Integer.toUnsignedLong(rest.getInt(12));
            PtuRecords layout = t3
                    ? (first ? PtuRecords.HYDRAHARP_1_T3 : PtuRecords.T3)
                    : first ? PtuRecords.HYDRAHARP_1_T2 : PtuRecords.T2;
            return new PicoQuantHeader(
                    at + 24 + 4 * image,
                    layout,
                    t3 ? 1.0 / rest.getInt(0) : 1e-12,
                    1e-12 * header.getDouble(352),
                    rest.getLong(16),
                    isScan(header.getInt(344), dimensions(file, at + 24, image)));
        }
        throw new InputException(
                        "the file does not start with PQTTTR, nor as one of a PicoHarp 300 or a HydraHarp does",
                        "unpack it if it is compressed; convert other PicoQuant formats to .ptu")
                .atOffset(file, 0);
    }

    private static boolean isT3(Path file, ByteBuffer header, int at) {
        int mode = header.getInt(at);
        if (mode != 2 && mode != 3) {
            throw new InputException("the file holds histograms, not the times of photons", "record in T2 or T3 mode")
                    .atOffset(file, at);
        }
        return mode == 3;
    }

    /** The first number of the header for imaging, which has so many. */
    private static int dimensions(Path file, long at, long numbers) throws IOException {
        return numbers == 0
                ? 0
                : BinaryInput.at(file, at, 4 * numbers, "the header for imaging")
                        .getInt(0);
    }
}
