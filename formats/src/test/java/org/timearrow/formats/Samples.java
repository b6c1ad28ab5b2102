package org.timearrow.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.timearrow.fixtures.Prerequisites;

/** Small files of the binary formats. */
public final class Samples {
    /** TrackMate's export of two tracks, with a frame missing in the first. */
    public static final String TRACKS = """
            <?xml version="1.0" encoding="UTF-8"?>
            <Tracks nTracks="2" spaceUnits="\u00b5m" frameInterval="60.0" timeUnits="ms">
              <particle><detection t="0" x="1" y="2" z="0"/><detection t="1" x="3" y="4" z="0"/>
                <detection t="3" x="5" y="6" z="0"/></particle>
              <particle><detection t="1" x="7" y="8" z="0"/><detection t="2" x="9" y="1" z="0"/></particle>
            </Tracks>
            """;

    /** TrackMate's model with a track that passes the filters, one that does not, and a lone spot. */
    public static final String MODEL = """
            <TrackMate version="7.11"><Model spatialunits="pixel" timeunits="sec"><AllSpots>
            <Spot ID="5" FRAME="1" POSITION_T="0.5" POSITION_X="3" POSITION_Y="4" POSITION_Z="0" QUALITY="9"/>
            <Spot ID="4" FRAME="0" POSITION_T="0" POSITION_X="1" POSITION_Y="2" POSITION_Z="0"/>
            <Spot ID="6" FRAME="0" POSITION_T="0" POSITION_X="9" POSITION_Y="9" POSITION_Z="0"/>
            <Spot ID="7" FRAME="1" POSITION_T="0.5" POSITION_X="8" POSITION_Y="8" POSITION_Z="0"/>
            <Spot ID="8" FRAME="1" POSITION_T="0.5" POSITION_X="7" POSITION_Y="7" POSITION_Z="0"/>
            </AllSpots><AllTracks>
            <Track TRACK_ID="0"><Edge SPOT_SOURCE_ID="4" SPOT_TARGET_ID="5"/></Track>
            <Track TRACK_ID="1"><Edge SPOT_SOURCE_ID="6" SPOT_TARGET_ID="7"/></Track>
            </AllTracks><FilteredTracks><TrackID TRACK_ID="0"/></FilteredTracks></Model></TrackMate>
            """;

    /** OpenFRET with one trace, whose acceptor comes first. */
    public static final String OPEN_FRET = """
            {"title": "t", "traces": [{"channels": [
              {"channel_type": "acceptor", "data": [1, 3], "exposure_time": 0.05},
              {"channel_type": "donor", "data": [3, 1], "exposure_time": 0.05}], "metadata": {"label": [0, 1]}}]}
            """;

    private Samples() {}

    /** A file that write_samples.py made. */
    public static Path written(String name) {
        return Prerequisites.checkout()
                .resolve("formats/src/test/resources/samples")
                .resolve(name);
    }

    /** A .ptu file with a tick of 0.5 s and 1,024 steps of the nanotime in a tick. */
    public static byte[] ptu(int type, long statedRecords, int... records) {
        ByteBuffer file =
                ByteBuffer.allocate(16 + 6 * 48 + 8 + 4 * records.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(padded("PQTTTR", 8)).put(padded("1.0.00", 8));
        tag(file, "File_Comment", 0x4001ffff, 8).put(padded("a note", 8));
        tag(file, "TTResultFormat_TTTRRecType", 0x10000008, type);
        tag(file, "MeasDesc_GlobalResolution", 0x20000008, Double.doubleToLongBits(0.5));
        tag(file, "MeasDesc_Resolution", 0x20000008, Double.doubleToLongBits(0.5 / 1024));
        tag(file, "TTResult_NumberOfRecords", 0x10000008, statedRecords);
        tag(file, "Header_End", 0xffff0008, 0).asIntBuffer().put(records);
        return file.array();
    }

    /** A .pt3 file of a PicoHarp 300 whose laser pulses twice a second. */
    public static byte[] pt3(int subMode, int... records) {
        ByteBuffer file =
                little(728 + 4 * records.length).put(padded("PicoHarp 300", 16)).put(padded("2.0", 6));
        file.putInt(348, 3)
                .putInt(352, subMode)
                .putFloat(584, 0.016f)
                .putInt(704, 2)
                .putInt(720, records.length);
        file.position(728).asIntBuffer().put(records);
        return bytes(file);
    }

    /** The same as .ht3, from a HydraHarp with two inputs. */
    public static byte[] ht3(String version, int... records) {
        ByteBuffer file =
                little(760 + 4 * records.length).put(padded("HydraHarp", 16)).put(padded(version, 6));
        file.putInt(340, 3).putDouble(352, 16).putInt(664, 2).putInt(736, 2).putLong(752, records.length);
        file.position(760).asIntBuffer().put(records);
        return bytes(file);
    }

    /**
     * ABF 1.8 with two sweeps of one channel at 10 kHz, on which a count is 0.5 pA. The amplifier reports a filter of 2 kHz,
     * and the field for a signal conditioner has 5 kHz.
     */
    public static byte[] abf1(boolean conditioner, int... counts) {
        ByteBuffer file = little(6144 + 2 * counts.length)
                .put(padded("ABF ", 4))
                .putFloat(1.83f)
                .putShort((short) 5)
                .putInt(counts.length);
        file.putInt(16, 2)
                .putInt(40, 12)
                .putShort(120, (short) 1)
                .putFloat(122, 100)
                .putFloat(244, 10)
                .putInt(252, 32768);
        file.put(442, padded("Im", 10))
                .put(602, padded("pA", 8))
                .putFloat(730, 1)
                .putFloat(922, 10f / 32768)
                .putFloat(1050, 1);
        file.putFloat(1178, 5000)
                .putShort(1410, (short) (conditioner ? 1 : 0))
                .putShort(4512, (short) 1)
                .putFloat(4576, 2)
                .putFloat(4640, 2000);
        file.position(6144);
        Arrays.stream(counts).forEach(count -> file.putShort((short) count));
        return bytes(file);
    }

    /** Gap-free ABF 2 at 20 kHz. On "Im" a count is 0.5 pA, behind a filter of 1 kHz; on "Vm" it is 1 mV, less an offset of 70. */
    public static byte[] abf2(int... counts) {
        ByteBuffer file = little(2048 + 2 * counts.length).put(padded("ABF2", 4));
        file.putInt(76, 1)
                .putInt(92, 2)
                .putInt(96, 128)
                .putLong(100, 2)
                .putInt(220, 3)
                .putInt(224, 56)
                .putInt(236, 4)
                .putLong(244, counts.length);
        file.putShort(512, (short) 3).putFloat(514, 50).putFloat(622, 10).putInt(630, 32768);
        for (int channel = 0; channel < 2; channel++) {
            int at = 1024 + 128 * channel;
            file.putFloat(at + 28, 1)
                    .putFloat(at + 40, 10f / 32768)
                    .putFloat(at + 44, -70 * channel)
                    .putFloat(at + 48, 1)
                    .putFloat(at + 56, 5000)
                    .putInt(at + 74, 1 + 2 * channel)
                    .putInt(at + 78, 2 + 2 * channel);
        }
        file.putShort(1026, (short) 1)
                .putFloat(1030, 2)
                .putFloat(1034, 1000)
                .put(1580, padded("Im\0pA\0Vm\0mV", 12))
                .position(2048);
        Arrays.stream(counts).forEach(count -> file.putShort((short) count));
        return bytes(file);
    }

    /** A simulated .scn file with a filter of 3.5 kHz, whose dwells last 1, 2, 3, ... ms. */
    public static byte[] scn(int[] amplitudes, int[] flags) {
        ByteBuffer file = little(153 + 7 * flags.length)
                .putInt(-103)
                .putInt(154)
                .putInt(flags.length)
                .putFloat(137, 3500)
                .position(153);
        IntStream.rangeClosed(1, flags.length).forEach(file::putFloat);
        Arrays.stream(amplitudes).forEach(amplitude -> file.putShort((short) amplitude));
        Arrays.stream(flags).forEach(flag -> file.put((byte) flag));
        return bytes(file);
    }

    /** The Ha lab's .traces. */
    public static byte[] haLab(int frames, int traces, int... numbers) {
        ByteBuffer file = little(6 + 2 * numbers.length).putInt(frames).putShort((short) traces);
        Arrays.stream(numbers).forEach(number -> file.putShort((short) number));
        return bytes(file);
    }

    /** SPARTAN's .traces of two molecules and two frames: the times, then the donor, the acceptor and the efficiency. */
    public static byte[] spartan(float first, float second) {
        String names = "donor\u001facceptor\u001ffret";
        ByteBuffer file = little(24 + names.length() + 4 * 14)
                .putInt(0)
                .put(padded("TRCS", 4))
                .putShort((short) 5)
                .put((byte) 9)
                .put((byte) 3);
        file.putInt(2).putInt(2).putInt(names.length()).put(padded(names, names.length()));
        file.asFloatBuffer().put(new float[] {first, second, 3, 1, 2, 7, 1, 3, 2, 1, 0.25f, 0.75f, 0.5f, 0.125f});
        return bytes(file);
    }

    /** An archive of names, each followed by its text. */
    public static byte[] zip(String... members) throws IOException {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (int i = 0; i < members.length; i += 2) {
            contents.put(members[i], members[i + 1].getBytes(StandardCharsets.UTF_8));
        }
        return zip(contents);
    }

    public static byte[] zip(Map<String, byte[]> members) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                ZipEntry entry = new ZipEntry(member.getKey());
                entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(member.getValue());
            }
        }
        return packed.toByteArray();
    }

    private static byte[] bytes(ByteBuffer file) {
        byte[] bytes = new byte[file.capacity()];
        file.get(0, bytes);
        return bytes;
    }

    private static ByteBuffer little(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer tag(ByteBuffer file, String name, int type, long value) {
        return file.put(padded(name, 32)).putInt(-1).putInt(type).putLong(value);
    }

    private static byte[] padded(String text, int length) {
        return Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), length);
    }

    /** Little-endian numbers of this many bytes each. */
    public static byte[] records(int size, long... records) {
        byte[] bytes = new byte[size * records.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (records[i / size] >>> (8 * (i % size)));
        }
        return bytes;
    }

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }
}
