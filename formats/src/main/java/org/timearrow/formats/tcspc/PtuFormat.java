package org.timearrow.formats.tcspc;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.timearrow.api.InputException;
import org.timearrow.api.Value;
import org.timearrow.api.file.Match;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.photon.PhotonFormat;
import org.timearrow.formats.photon.PhotonSource;
import org.timearrow.formats.photon.Setup;

/** PicoQuant's unified time-tag files: a signature, tags up to "Header_End", then records of four bytes. */
public final class PtuFormat extends PhotonFormat {
    private static final String SIGNATURE = "PQTTTR";
    private static final int MOST_TAGS = 1_000_000;

    /** The low half of the type of a tag whose value is the length of the data that follows it. */
    private static final int HAS_DATA = 0xffff;

    /** For the service loader. */
    public PtuFormat() {}

    @Override
    public String id() {
        return "ptu";
    }

    @Override
    public String description() {
        return "PicoQuant .ptu photon files, T2 and T3";
    }

    @Override
    public Match match(Path file) throws IOException {
        if (FileBytes.head(file, SIGNATURE.length()).equals(SIGNATURE)) {
            return Match.CERTAIN;
        }
        return Set.of("ptu", "pt2", "pt3", "ht2", "ht3").contains(FileBytes.extension(file)) ? Match.LIKELY : Match.NO;
    }

    @Override
    protected List<PhotonSource> sources(Path file, Account account) throws IOException {
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
            BinaryInput in = new BinaryInput(file, stream);
            if (!in.text(16, "the signature").equals(SIGNATURE)) {
                throw new InputException(
                                "the file does not start with " + SIGNATURE,
                                "unpack it if it is compressed; convert an older PicoQuant format to .ptu")
                        .atOffset(file, 0);
            }
            Map<String, Long> tags = tags(in);
            long type = require(tags, "TTResultFormat_TTTRRecType", in);
            PtuRecords layout = PtuRecords.of(type)
                    .orElseThrow(() -> in.fault(
                            "the header names the unknown record type 0x" + Long.toHexString(type),
                            "convert the file to Photon-HDF5"));
            double tick = Double.longBitsToDouble(require(tags, "MeasDesc_GlobalResolution", in));
            if (!(tick > 1e-16 && tick < 1e3)) {
                throw in.fault("the header gives a tick of " + Account.brief(tick) + " s", BinaryInput.COPY_AGAIN);
            }
            double steps = tick / Double.longBitsToDouble(tags.getOrDefault("MeasDesc_Resolution", 0L));
            Setup setup = Setup.pulsed(tick, steps >= 1 ? (int) Math.min(steps, layout.nanotimes) : 0);
            long records = records(file, require(tags, "TTResult_NumberOfRecords", in), in.offset(), account);
            account.fact("records", Value.of(layout.nanotimes == 0 ? "T2" : "T3"));
            return List.of(new RecordFile(file, setup, in.offset(), in.offset() + 4 * records, layout));
        }
    }

    /** The eight bytes of each tag's value. A tag is a name of 32 bytes, an index, a type and that value. */
    private static Map<String, Long> tags(BinaryInput in) throws IOException {
        Map<String, Long> tags = new HashMap<>();
        for (int count = 0; count < MOST_TAGS; count++) {
            String name = in.text(32, "the header");
            ByteBuffer rest = in.read(16, "the header");
            if (name.equals("Header_End")) {
                return tags;
            }
            int type = rest.getInt(4) & 0xffff;
            if (type == HAS_DATA) {
                in.read(rest.getLong(8), "the tag " + Account.quote(name));
            } else if (type != Long.BYTES) {
                throw in.fault("the tag " + Account.quote(name) + " has no known type", BinaryInput.COPY_AGAIN);
            }
            tags.putIfAbsent(name, rest.getLong(8));
        }
        throw in.fault("the header has no end", BinaryInput.COPY_AGAIN);
    }

    private static long require(Map<String, Long> tags, String name, BinaryInput in) {
        Long value = tags.get(name);
        if (value == null) {
            throw in.fault("the header lacks the tag " + name, BinaryInput.COPY_AGAIN);
        }
        return value;
    }

    private static long records(Path file, long stated, long start, Account account) throws IOException {
        long size = Files.size(file);
        long present = (size - start) / 4;
        if (stated < 0 || stated > present) {
            throw new InputException(
                            "the file ends after " + present + " of the " + stated + " records that its header states",
                            BinaryInput.COPY_AGAIN)
                    .atOffset(file, size);
        }
        if (stated < present) {
            account.warn(file + " holds " + present + " records but its header states " + stated
                    + (stated == 0 ? ", as after an aborted measurement; all are read." : "; the rest is not read."));
        }
        return stated == 0 ? present : stated;
    }
}
