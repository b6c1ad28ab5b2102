package org.timearrow.cleaning.hum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.cleaning.Specimens;

/**
 * Looks for the mains in Welch's averaged periodogram. Its lines are as sharp as the window allows, whereas a molecule's
 * oscillation loses its phase and so has shoulders. Frequencies are in cycles per sample, and a bin is one per window.
 */
final class LineSearch {
    static final List<Double> NOMINAL_HERTZ = List.of(50.0, 60.0);

    /** In Hz. An alias can fall anywhere, and so is given half the room. */
    private static final double TOLERANCE = 0.5;

    private static final int LEADING_HARMONICS = 3;
    private static final int MOST_HARMONICS = 40;
    private static final int MOST_GUIDES = 4;

    /** For each of about a hundred places in a channel's spectrum. */
    private static final double SIGNIFICANCE = 1e-6;

    /** Lenient, since subtracting a harmonic that is not there costs next to nothing. */
    private static final double SIGNIFICANCE_OF_HARMONIC = 1e-3;

    /** In bins: the taper confines a line to 2 on either side, its shoulders lie at 3 and 4, and the floor beyond. */
    private static final int SHOULDER = 3;

    private static final int LEAST_REACH = 6;
    private static final int REACH = 10;

    /** The share of a line's height that its shoulders may have. It allows a half-width of about 0.5 bin. */
    private static final double SHOULDER_SHARE = 0.02;

    /** The samples that are transformed, after thinning and in all channels. */
    private static final int SAMPLES = 1 << 19;

    private static final int FEWEST_WINDOWS = 16;
    private static final int MOST_WINDOWS = 256;

    private record Line(
            int channel, int harmonic, double mains, double power, double floor, double pValue, boolean sharp) {}

    private final double interval;
    private final double bin;

    /** By channel and window. */
    private final List<List<SegmentSpectrum>> spectra = new ArrayList<>();

    private LineSearch(Recording recording, int length) {
        Layout layout = recording.layout();
        interval = layout.interval();
        bin = 1.0 / length;
        layout.channels().forEach(channel -> spectra.add(new ArrayList<>()));
        double highest = MOST_HARMONICS * Collections.max(NOMINAL_HERTZ) * interval;
        long affordable = (long) SAMPLES * SegmentSpectrum.thinning(highest) / length / spectra.size();
        int windows = (int) Math.max(FEWEST_WINDOWS, Math.min(MOST_WINDOWS, affordable));
        List<Trace> chosen = Specimens.spread(
                recording.traces().stream()
                        .filter(trace -> trace.length() >= length)
                        .toList(),
                windows);
        for (Trace trace : chosen) {
            Segments.central(trace.length(), length, windows / chosen.size()).read(trace, layout, window -> {
                for (int channel = 0; channel < window.length; channel++) {
                    spectra.get(channel).add(new SegmentSpectrum(window[channel], highest));
                }
            });
        }
    }

    /** Whether the traces are long enough to tell a line from its surroundings. */
    static boolean resolves(Recording recording) {
        int length = length(recording);
        double cycles = length * recording.layout().interval() * Collections.max(NOMINAL_HERTZ);
        return length >= 4 * REACH && cycles >= LEAST_REACH + 2;
    }

    /** The hum in such a recording, if there is any. */
    static Optional<Mains> find(Recording recording) {
        return new LineSearch(recording, length(recording)).find();
    }

    private static int length(Recording recording) {
        return (int) Math.min(Segments.preferredLength(recording.layout()), Specimens.medianLength(recording));
    }

    private Optional<Mains> find() {
        return NOMINAL_HERTZ.stream()
                .flatMap(hertz -> {
                    double nominal = hertz * interval;
                    double tolerance = TOLERANCE * interval / (nominal > 0.5 ? 2 : 1);
                    return IntStream.rangeClosed(1, LEADING_HARMONICS)
                            .filter(harmonic -> harmonic == 1 || harmonic * nominal < 0.5)
                            .boxed()
                            .flatMap(harmonic -> lines(harmonic, nominal, tolerance));
                })
                .filter(line -> line.sharp() && line.pValue() < SIGNIFICANCE)
                .map(this::withHarmonics)
                // Sampling can put a harmonic of one mains where the other's fundamental would be.
                .max(Comparator.comparingInt((Mains mains) -> mains.guides().size())
                        .thenComparingDouble(this::evidence));
    }

    private double evidence(Mains mains) {
        return mains.guides().stream()
                .mapToDouble(guide ->
                        power(guide.channel(), guide.harmonic() * mains.frequency() * interval) / guide.floor())
                .sum();
    }

    private Mains withHarmonics(Line leader) {
        List<Line> found = Stream.concat(
                        Stream.of(leader),
                        IntStream.rangeClosed(1, MOST_HARMONICS)
                                .boxed()
                                .flatMap(harmonic -> lines(harmonic, leader.mains(), Math.min(bin / 8, 0.1 * interval)))
                                .filter(line ->
                                        line.harmonic() != leader.harmonic() || line.channel() != leader.channel())
                                .filter(line -> line.pValue() < SIGNIFICANCE_OF_HARMONIC))
                .sorted(Comparator.comparingInt(Line::harmonic))
                .toList();
        // An aliased harmonic that falls on a lower one is no line of its own.
        List<Line> distinct = new ArrayList<>();
        for (Line line : found) {
            if (line.harmonic() * line.mains() < 0.5
                    || line.equals(leader)
                    || (line.sharp() && distinct.stream().noneMatch(lower -> coincide(line, lower)))) {
                distinct.add(line);
            }
        }
        int highest = distinct.get(distinct.size() - 1).harmonic();
        List<Integer> harmonics = IntStream.rangeClosed(1, highest)
                .filter(harmonic -> harmonic == 1
                        || (harmonic * leader.mains() < 0.5 && harmonic <= 4 * distinct.size())
                        || distinct.stream().anyMatch(line -> line.harmonic() == harmonic))
                .boxed()
                .toList();
        List<Mains.Guide> guides = distinct.stream()
                .filter(line -> line.sharp() && line.pValue() < SIGNIFICANCE)
                .sorted(Comparator.comparingDouble(line -> line.floor() / line.power()))
                .limit(MOST_GUIDES)
                .map(line -> new Mains.Guide(line.channel(), line.harmonic(), line.floor()))
                .toList();
        return new Mains(leader.mains() / interval, harmonics, guides);
    }

    private boolean coincide(Line first, Line second) {
        return first.channel() == second.channel()
                && Math.abs(SegmentSpectrum.alias(first.harmonic() * first.mains())
                                - SegmentSpectrum.alias(second.harmonic() * second.mains()))
                        < bin / 2;
    }

    /** The highest peak of one harmonic in each channel, for a mains within the tolerance. */
    private Stream<Line> lines(int harmonic, double mains, double tolerance) {
        // Neither zero frequency nor the next harmonic may lie in the floor.
        int reach = (int) Math.min(REACH, Math.min(SegmentSpectrum.alias(harmonic * mains), mains) / bin - 2);
        if (reach < LEAST_REACH) {
            return Stream.empty();
        }
        int steps = (int) Math.ceil(8 * harmonic * tolerance / bin);
        return IntStream.range(0, spectra.size()).mapToObj(channel -> {
            double best = mains;
            double highest = 0;
            for (int step = -steps; step <= steps; step++) {
                double tried = mains + tolerance * step / steps;
                double power = power(channel, harmonic * tried);
                best = power > highest ? tried : best;
                highest = Math.max(highest, power);
            }
            return line(channel, harmonic, best, reach);
        });
    }

    private Line line(int channel, int harmonic, double mains, int reach) {
        double frequency = harmonic * mains;
        double power = power(channel, frequency);
        double[] floors = spectra.get(channel).stream()
                .mapToDouble(window -> IntStream.rangeClosed(SHOULDER, reach)
                                .mapToDouble(
                                        away -> window.at(frequency - away * bin) + window.at(frequency + away * bin))
                                .average()
                                .orElseThrow()
                        / 2)
                .toArray();
        double floor = StatUtils.mean(floors);
        if (!(floor > 0)) {
            return new Line(channel, harmonic, mains, power, floor, 1, false);
        }
        // Satterthwaite's count, as windows differ in loudness. Under the taper every second bin is independent.
        double windows = Math.pow(StatUtils.sum(floors), 2) / StatUtils.sumSq(floors);
        double floorWindows = windows * (reach - SHOULDER + 1);
        double pValue = Beta.regularizedBeta(
                floorWindows * floor / (floorWindows * floor + windows * power), floorWindows, windows);
        double far =
                (band(channel, frequency, LEAST_REACH, reach) + band(channel, frequency, -reach, -LEAST_REACH)) / 2;
        double above = band(channel, frequency, SHOULDER, SHOULDER + 1);
        double below = band(channel, frequency, -SHOULDER - 1, -SHOULDER);
        // An oscillation raises both shoulders, a neighbouring line only one.
        boolean sharp = ((above + below) / 2 < far * (1 + 2 / Math.sqrt(windows)) + SHOULDER_SHARE * (power - far)
                        || Math.min(above, below) < SHOULDER_SHARE / 2 * power)
                && power > Math.max(power(channel, frequency - bin / 2), power(channel, frequency + bin / 2));
        return new Line(channel, harmonic, mains, power, floor, pValue, sharp);
    }

    private double band(int channel, double frequency, int fromBin, int toBin) {
        return IntStream.rangeClosed(fromBin, toBin)
                .mapToDouble(away -> power(channel, frequency + away * bin))
                .average()
                .orElseThrow();
    }

    private double power(int channel, double frequency) {
        return spectra.get(channel).stream()
                .mapToDouble(window -> window.at(frequency))
                .average()
                .orElse(0);
    }
}
