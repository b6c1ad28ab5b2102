package org.timearrow.formats.tcspc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.Value;
import org.timearrow.api.file.Match;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.photon.PhotonBlock;
import org.timearrow.formats.photon.PhotonFormat;
import org.timearrow.formats.photon.PhotonSource;
import org.timearrow.formats.photon.Setup;

/** Becker &amp; Hickl's FIFO files. Their first record gives the clock, in tenths of a nanosecond, but not the card. */
public final class SpcFormat extends PhotonFormat {
    private static final int RAW_DATA = 1 << 26;

    /** The only clock that an SPC-600 or 630 has. */
    private static final int FIFTY_NANOSECONDS = 500;

    /** For the service loader. */
    public SpcFormat() {}

    @Override
    public String id() {
        return "spc";
    }

    @Override
    public String description() {
        return "Becker & Hickl .spc photon files (FIFO mode)";
    }

    @Override
    public Match match(Path file) {
        return FileBytes.extension(file).equals("spc") ? Match.LIKELY : Match.NO;
    }

    @Override
    protected List<PhotonSource> sources(Path file, ReadRequest request) throws IOException {
        Account account = request.account();
        int header;
        try (InputStream stream = Files.newInputStream(file)) {
            header = new BinaryInput(file, stream).read(4, "the header").getInt();
        }
        // The header is flagged as invalid, and the flag lies elsewhere in a record of six bytes.
        boolean narrow = header < 0;
        int clock = narrow ? header & 0xffffff : header >>> 16;
        if ((narrow ? (header & RAW_DATA) != 0 : (header & 0xf0ff) != 0x1000) && isHeaderless(file)) {
            account.warn(
                    file
                            + " starts with a record instead of a header. It is read as an SPC-600's or 630's, whose clock has 50 ns; --set tick overrides that.");
            account.fact("records", Value.of(SpcRecords.SPC_600_SHORT.card));
            return List.of(source(file, FIFTY_NANOSECONDS, SpcRecords.SPC_600_SHORT, 0));
        }
        if (clock == 0 || (narrow ? (header & RAW_DATA) != 0 : (header & 0xf0ff) != 0x1000)) {
            throw new InputException(
                            "this is not the header of a FIFO file of an SPC-1xx, 6xx or 830 card; SPC-QC and raw files are not read",
                            "convert those to Photon-HDF5 with phconvert; unpack the file if it is compressed")
                    .atOffset(file, 0);
        }
        SpcRecords layout = narrow ? SpcRecords.SPC_130 : SpcRecords.SPC_600_LONG;
        if (narrow
                && disorder(source(file, clock, SpcRecords.SPC_600_SHORT))
                        < disorder(source(file, clock, layout)) - (clock == FIFTY_NANOSECONDS ? 0 : 100)) {
            layout = SpcRecords.SPC_600_SHORT;
            account.assume("The records are read as an SPC-600's, since the times run backwards in the usual layout.");
        }
        account.fact("records", Value.of(layout.card));
        return List.of(source(file, clock, layout));
    }

    /** Whether all the first records, of which there are many, are in order as those of an SPC-600 with 256 channels. */
    private static boolean isHeaderless(Path file) throws IOException {
        if (Files.size(file) % 4 != 0) {
            return false;
        }
        RecordFile source = source(file, FIFTY_NANOSECONDS, SpcRecords.SPC_600_SHORT, 0);
        return disorder(source) == 0
                && PhotonBlock.first(source).size() >= 100
                && disorder(source(file, FIFTY_NANOSECONDS, SpcRecords.SPC_130)) > 10;
    }

    private static RecordFile source(Path file, int clock, SpcRecords layout) throws IOException {
        return source(file, clock, layout, layout.size());
    }

    private static RecordFile source(Path file, int clock, SpcRecords layout, int start) throws IOException {
        long size = Files.size(file);
        if (size % layout.size() != 0) {
            throw new InputException("the file ends within a record", BinaryInput.COPY_AGAIN)
                    .atOffset(file, size - size % layout.size());
        }
        return new RecordFile(file, Setup.pulsed(clock / 1e10, layout.nanotimes), start, size, layout);
    }

    /** Read in the wrong layout, the times keep going backwards. */
    private static long disorder(RecordFile source) throws IOException {
        try {
            return PhotonBlock.first(source).stepsBack();
        } catch (InputException impossible) {
            return Long.MAX_VALUE;
        }
    }
}
