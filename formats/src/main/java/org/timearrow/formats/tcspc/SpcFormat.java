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
    protected List<PhotonSource> sources(Path file, Account account) throws IOException {
        int header;
        try (InputStream stream = Files.newInputStream(file)) {
            header = new BinaryInput(file, stream).read(4, "the header").getInt();
        }
        // The header is flagged as invalid, and the flag lies elsewhere in a record of six bytes.
        boolean narrow = header < 0;
        int clock = narrow ? header & 0xffffff : header >>> 16;
        if (clock == 0 || (narrow ? (header & RAW_DATA) != 0 : (header & 0xf0ff) != 0x1000)) {
            throw new InputException(
                            "this is not the header of a FIFO file of an SPC-1xx, 6xx or 830 card",
                            "convert raw or SPC-QC data to Photon-HDF5; unpack the file if it is compressed")
                    .atOffset(file, 0);
        }
        SpcRecords layout = narrow ? SpcRecords.SPC_130 : SpcRecords.SPC_600_LONG;
        if (narrow
                && clock == FIFTY_NANOSECONDS
                && disorder(source(file, clock, SpcRecords.SPC_600_SHORT)) < disorder(source(file, clock, layout))) {
            layout = SpcRecords.SPC_600_SHORT;
            account.assume("The records are read as an SPC-600's, since the times run backwards in the usual layout.");
        }
        account.fact("records", Value.of(layout.card));
        return List.of(source(file, clock, layout));
    }

    private static RecordFile source(Path file, int clock, SpcRecords layout) throws IOException {
        long size = Files.size(file);
        if (size % layout.size() != 0) {
            throw new InputException("the file ends within a record", BinaryInput.COPY_AGAIN)
                    .atOffset(file, size - size % layout.size());
        }
        return new RecordFile(file, Setup.pulsed(clock / 1e10, layout.nanotimes), layout.size(), size, layout);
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
