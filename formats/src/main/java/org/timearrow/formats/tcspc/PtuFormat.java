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
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Value;
import org.timearrow.api.file.Match;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.photon.PhotonFormat;
import org.timearrow.formats.photon.PhotonSource;
import org.timearrow.formats.photon.Setup;

/** PicoQuant's time-tag files: a header, in .ptu files one of tags up to "Header_End", then records of four bytes. */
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
        return "PicoQuant photon files, T2 and T3: .ptu, .pt2, .pt3, .ht2 and .ht3";
    }

    @Override
    public Match match(Path file) throws IOException {
        if (FileBytes.head(file, SIGNATURE.length()).equals(SIGNATURE)) {
            return Match.CERTAIN;
        }
        return Set.of("ptu", "pt2", "pt3", "ht2", "ht3").contains(FileBytes.extension(file)) ? Match.LIKELY : Match.NO;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(super.parameters().stream(), Stream.of(SyncInput.SYNC))
                .toList();
    }

    @Override
    protected List<PhotonSource> sources(Path file, ReadRequest request) throws IOException {
        PicoQuantHeader header =
                FileBytes.head(file, SIGNATURE.length()).equals(SIGNATURE) ? tagged(file) : PicoQuantHeader.older(file);
        if (header.scan()) {
            throw new InputException(
                            "the header marks this as a scan of a line or an image, whose photons follow the beam and not a molecule",
                            "analyse a measurement at one point")
                    .in(file);
        }
        double tick = header.tick();
        if (!(tick > 1e-16 && tick < 1e3)) {
            throw new InputException("the header gives a tick of " + Account.brief(tick) + " s", BinaryInput.COPY_AGAIN)
                    .atOffset(file, header.length());
        }
        PtuRecords layout = header.layout();
        double steps = tick / header.resolution();
        Setup setup = Setup.pulsed(tick, steps >= 1 ? (int) Math.min(steps, layout.nanotimes) : 0);
        long records = records(file, header.records(), header.length(), request.account());
        request.account().fact("records", Value.of(layout.nanotimes == 0 ? "T2" : "T3"));
        return List.of(SyncInput.settle(
                new RecordFile(file, setup, header.length(), header.length() + 4 * records, layout), request));
    }

    private static PicoQuantHeader tagged(Path file) throws IOException {
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
            BinaryInput in = new BinaryInput(file, stream);
            in.read(16, "the signature");
            Map<String, Long> tags = tags(in);
            long type = require(tags, "TTResultFormat_TTTRRecType", in);
            PtuRecords layout = PtuRecords.of(type)
                    .orElseThrow(() -> in.fault(
                            "the header names the unknown record type 0x" + Long.toHexString(type),
                            "convert the file to Photon-HDF5"));
            return new PicoQuantHeader(
                    in.offset(),
                    layout,
                    Double.longBitsToDouble(require(tags, "MeasDesc_GlobalResolution", in)),
                    Double.longBitsToDouble(tags.getOrDefault("MeasDesc_Resolution", 0L)),
                    tags.getOrDefault("TTResult_NumberOfRecords", 0L),
                    PicoQuantHeader.isScan(
                            tags.getOrDefault("Measurement_SubMode", 0L), tags.getOrDefault("ImgHdr_Dimensions", 0L)));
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
        if (stated < -1 || stated > present) {
            throw new InputException(
                            "the file ends after " + present + " of the " + stated + " records that its header states",
                            BinaryInput.COPY_AGAIN)
                    .atOffset(file, size);
        }
        if (stated < present) {
            account.warn(file + " holds " + present + " records but its header states " + stated
                    + (stated <= 0 ? ", as after an aborted measurement; all are read." : "; the rest is not read."));
        }
        return stated <= 0 ? present : stated;
    }
}
