package org.timearrow.formats.channel;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.NumberType;

/**
 * What the header of an ABF file says. The samples of all channels are interleaved, and the sweeps follow one another.
 *
 * @param start the byte of the first sample
 * @param interval the seconds between two samples of one channel
 * @param stimulated whether it was recorded in episodic stimulation mode
 */
record AbfHeader(
        long start, NumberType type, double interval, List<Channel> channels, List<Sweep> sweeps, boolean stimulated) {
    private static final int BLOCK = 512;
    private static final int MOST_CHANNELS = 16;
    private static final int GAP_FREE = 3;
    private static final int EPISODIC = 5;

    /** A filter at this frequency is switched off. */
    private static final double BYPASSED = 100_000;

    /**
     * One input. A value is its whole number times the gain, plus the offset.
     *
     * @param cutoff that of its low-pass filters together, in Hz
     */
    record Channel(String name, String unit, double gain, double offset, OptionalDouble cutoff) {}

    /** So many samples of each channel, from this time in seconds on. */
    record Sweep(long frames, double start) {}

    /** The fields that both versions have, at different places. Times are in microseconds. */
    private record Counts(
            int mode,
            int format,
            double interval,
            long start,
            long samples,
            long episodes,
            long tableStart,
            long tableSize,
            double tableUnit) {}

    static AbfHeader of(Path file) throws IOException {
        return switch (FileBytes.head(file, 4)) {
            case "ABF " -> first(file);
            case "ABF2" -> second(file);
            default ->
                throw new InputException(
                                "the file does not start as an ABF file does",
                                "if it is from pCLAMP 5 or older, save it again with Clampfit")
                        .atOffset(file, 0);
        };
    }

    private static AbfHeader first(Path file) throws IOException {
        ByteBuffer h = BinaryInput.at(file, 0, 2048, "the header");
        // The telegraphs of all channels came with the longer header of version 1.6.
        boolean extended = h.getFloat(4) > 1.59 && h.getInt(40) >= 12;
        ByteBuffer more = extended ? BinaryInput.at(file, 0, 6144, "the header") : h;
        // The filter of a signal conditioner is written, mostly as 5 kHz, even where there is none.
        boolean conditioned = h.getShort(1410) != 0;
        int count = h.getShort(120);
        require(file, count > 0 && count <= MOST_CHANNELS, "the number of channels");
        if (h.getShort(8) == EPISODIC && h.getFloat(126) > 0 && h.getFloat(126) != h.getFloat(122)) {
            throw new InputException(
                            "the sampling rate changes within each sweep",
                            "export the part with one rate from Clampfit")
                    .in(file);
        }
        List<Channel> channels = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int input = h.getShort(410 + 2 * index);
            require(file, input >= 0 && input < MOST_CHANNELS, "the order of the channels");
            boolean telegraph =
                    extended ? more.getShort(4512 + 2 * input) == 1 : h.getShort(262) != 0 && h.getShort(264) == input;
            double gain = (double) h.getFloat(922 + 4 * input)
                    * h.getFloat(1050 + 4 * input)
                    * h.getFloat(730 + 4 * input)
                    * (telegraph ? more.getFloat(extended ? 4576 + 4 * input : 268) : 1);
            channels.add(new Channel(
                    text(h, 442 + 10 * input, 10),
                    text(h, 602 + 8 * input, 8),
                    h.getFloat(244) / (h.getInt(252) * gain),
                    h.getFloat(986 + 4 * input) - h.getFloat(1114 + 4 * input),
                    cutoff(
                            conditioned ? h.getFloat(1178 + 4 * input) : 0,
                            telegraph ? more.getFloat(extended ? 4640 + 4 * input : 272) : 0)));
        }
        int size = h.getShort(100) == 0 ? 2 : 4;
        return of(
                file,
                channels,
                new Counts(
                        h.getShort(8),
                        h.getShort(100),
                        decimal(h.getFloat(122)) * count,
                        (long) BLOCK * h.getInt(40) + (long) size * h.getShort(14),
                        h.getInt(10),
                        h.getInt(16),
                        (long) BLOCK * h.getInt(92),
                        h.getInt(96),
                        h.getFloat(130)));
    }

    /** The header is a map of sections: for each its first block, the size of an entry and the number of entries. */
    private static AbfHeader second(Path file) throws IOException {
        ByteBuffer h = BinaryInput.at(file, 0, 332, "the header");
        ByteBuffer protocol = BinaryInput.at(file, (long) BLOCK * h.getInt(76), 140, "the protocol");
        boolean conditioned = protocol.getShort(138) != 0;
        ByteBuffer texts = BinaryInput.at(file, (long) BLOCK * h.getInt(220), h.getInt(224), "the names");
        int skipped = Math.min(44, texts.limit());
        List<String> names =
                List.of(characters(texts, skipped, texts.limit() - skipped).split("\0", -1));
        IntFunction<String> name = index ->
                index >= 1 && index <= names.size() ? names.get(index - 1).strip() : "";
        long count = h.getLong(100);
        require(file, count > 0 && count <= MOST_CHANNELS, "the number of channels");
        if (protocol.get(6) != 0) {
            throw new InputException(
                            "the samples are compressed", "save the file again with Clampfit, without compression")
                    .in(file);
        }
        List<Channel> channels = new ArrayList<>();
        for (long index = 0; index < count; index++) {
            ByteBuffer c = BinaryInput.at(file, (long) BLOCK * h.getInt(92) + index * h.getInt(96), 82, "a channel");
            boolean telegraph = c.getShort(2) == 1;
            double gain = (double) c.getFloat(40) * c.getFloat(48) * c.getFloat(28) * (telegraph ? c.getFloat(6) : 1);
            channels.add(new Channel(
                    name.apply(c.getInt(74)),
                    name.apply(c.getInt(78)),
                    protocol.getFloat(110) / (protocol.getInt(118) * gain),
                    c.getFloat(44) - c.getFloat(52),
                    cutoff(
                            conditioned ? c.getFloat(56) : 0,
                            telegraph ? c.getFloat(10) : 0,
                            c.get(70) == 0 ? 0 : c.getFloat(66))));
        }
        return of(
                file,
                channels,
                new Counts(
                        protocol.getShort(0),
                        h.getShort(30),
                        decimal(protocol.getFloat(2)),
                        (long) BLOCK * h.getInt(236),
                        h.getLong(244),
                        h.getInt(12),
                        (long) BLOCK * h.getInt(316),
                        h.getLong(324),
                        protocol.getFloat(14)));
    }

    private static AbfHeader of(Path file, List<Channel> channels, Counts counts) throws IOException {
        require(file, counts.format == 0 || counts.format == 1, "the type of the samples");
        require(file, counts.interval > 1e-6 && counts.interval < 1e12, "the sampling interval");
        require(
                file,
                counts.format == 1
                        || channels.stream()
                                .allMatch(
                                        channel -> channel.gain != 0 && Double.isFinite(channel.gain + channel.offset)),
                "the gain");
        NumberType type = counts.format == 0 ? NumberType.I2 : NumberType.F4;
        require(file, counts.start > 0 && counts.samples >= 0, "the place of the samples");
        if (counts.samples > (Files.size(file) - counts.start) / type.size()) {
            throw new InputException(
                            "the file ends before the " + counts.samples + " samples that its header states",
                            BinaryInput.COPY_AGAIN)
                    .atOffset(file, Files.size(file));
        }
        return new AbfHeader(
                counts.start,
                type,
                counts.interval / 1e6,
                channels,
                sweeps(file, counts, channels.size()),
                counts.mode == EPISODIC);
    }

    /** From the table of starts and lengths, which also marks the pauses in a gap-free recording; or else all alike. */
    private static List<Sweep> sweeps(Path file, Counts counts, int channels) throws IOException {
        if (counts.tableStart > 0 && counts.tableSize > 0 && counts.tableSize <= counts.samples) {
            ByteBuffer table = BinaryInput.at(file, counts.tableStart, 8 * counts.tableSize, "the table of sweeps");
            double unit = (counts.tableUnit > 0 ? decimal((float) counts.tableUnit) : counts.interval / channels) / 1e6;
            List<Sweep> sweeps = IntStream.range(0, (int) counts.tableSize)
                    .mapToObj(i -> new Sweep(
                            Integer.toUnsignedLong(table.getInt(8 * i + 4)) / channels,
                            Integer.toUnsignedLong(table.getInt(8 * i)) * unit))
                    .toList();
            if (sweeps.stream().mapToLong(Sweep::frames).sum() == counts.samples / channels) {
                return sweeps;
            }
        }
        long episodes = counts.mode == GAP_FREE ? 1 : Math.max(1, counts.episodes);
        require(
                file,
                counts.mode != 1
                        && episodes <= Math.max(1, counts.samples)
                        && (episodes == 1 || counts.samples % (episodes * channels) == 0),
                "the length of the sweeps");
        return Collections.nCopies((int) episodes, new Sweep(counts.samples / episodes / channels, 0));
    }

    /** The rise times of filters in a row add in squares. */
    private static OptionalDouble cutoff(double... frequencies) {
        double sum = Arrays.stream(frequencies)
                .filter(hertz -> hertz > 0 && hertz < BYPASSED)
                .map(hertz -> 1 / (hertz * hertz))
                .sum();
        return sum > 0 ? OptionalDouble.of(1 / Math.sqrt(sum)) : OptionalDouble.empty();
    }

    /** The decimal number that was meant, such as 33.3 and not 33.2999992. */
    private static double decimal(float stored) {
        return Double.parseDouble(Float.toString(stored));
    }

    private static String characters(ByteBuffer bytes, int at, int length) {
        return StandardCharsets.ISO_8859_1.decode(bytes.slice(at, length)).toString();
    }

    private static String text(ByteBuffer bytes, int at, int length) {
        return characters(bytes, at, length).replaceFirst("(?s)\0.*", "").strip();
    }

    private static void require(Path file, boolean condition, String what) {
        if (!condition) {
            throw new InputException("in the header, " + what + " is impossible", BinaryInput.COPY_AGAIN).in(file);
        }
    }
}
