package org.timearrow.cleaning.instrument;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.numerics.text.Figures;

/**
 * Finds what detectors do to photons that arrive almost together. A molecule has had no time to change between two
 * such photons, so an order or an excess that is there at the shortest gaps and fades at longer ones is not its doing.
 */
final class DetectorEchoes implements SampleSink {
    private static final int MOST_COLOURS = 8;
    private static final int OCTAVES = Double.MAX_EXPONENT - Double.MIN_EXPONENT + 3;

    /** The short gaps are compared with this many octaves of gaps above them. */
    private static final int REFERENCE_OCTAVES = 3;

    /** Many limits and pairs of colours are tried, but a false find costs only the closest photons. */
    private static final double SIGNIFICANT_Z = 3.5;

    private static final double CONTRAST = 3;

    /** The odds that the next photon has the same colour must rise by this factor to count as afterpulsing. */
    private static final double AFTERPULSE_ODDS = 1.5;

    private static final double LATEST_AFTERPULSE_SECONDS = 2e-5;

    private final Layout layout;
    private final int colours;

    /** Successive photons by the octave of their gap, then by first colour × colours + second colour. */
    private final long[][] pairs;

    private int lastColour = -1;
    private double lastTime;

    private DetectorEchoes(Layout layout) {
        this.layout = layout;
        colours = layout.symbols().size();
        pairs = new long[OCTAVES][colours * colours];
    }

    /** Reports the longest gap at which photons still show an echo as the response. */
    static Cleaned check(Recording recording) {
        Cleaned.Builder account = Cleaned.of(recording);
        int colours = recording.layout().symbols().size();
        if (colours >= 2 && colours <= MOST_COLOURS) {
            DetectorEchoes echoes = new DetectorEchoes(recording.layout());
            recording.feed(echoes);
            echoes.report(echoes::afterpulsing, account);
            echoes.report(echoes::fixedOrder, account);
        }
        return account.build();
    }

    /** Gaps that have shown the sign are set aside, so that they cannot vouch for longer ones. */
    private void report(BiFunction<double[], Integer, Optional<String>> sign, Cleaned.Builder account) {
        int shown = 0;
        Optional<String> evidence = Optional.empty();
        for (int limit : limits().toArray()) {
            Optional<String> found = sign.apply(between(shown, limit), limit);
            if (found.isPresent()) {
                shown = limit;
                evidence = found;
            }
        }
        if (evidence.isPresent()) {
            account.response(gap(shown), evidence.get()).note(evidence.get());
        }
    }

    @Override
    public void beginTrace(int index) {
        lastColour = -1;
    }

    @Override
    public void accept(Chunk chunk, int count) {
        for (int i = 0; i < count; i++) {
            int colour = chunk.symbols()[i];
            double time = chunk.times()[i];
            if (lastColour >= 0) {
                pairs[Math.getExponent(time - lastTime) - Double.MIN_EXPONENT + 1][lastColour * colours + colour]++;
            }
            lastColour = colour;
            lastTime = time;
        }
    }

    /** The octaves below which a gap is short: from the shortest gaps up to about a quarter of the median gap. */
    private IntStream limits() {
        double half = total(between(0, OCTAVES)) / 2;
        int median = 0;
        for (double passed = total(between(0, 1)); passed < half; passed += total(between(median, median + 1))) {
            median++;
        }
        return IntStream.range(1, median).filter(limit -> total(between(limit - 1, limit)) > 0);
    }

    private double[] between(int from, int to) {
        double[] sums = new double[colours * colours];
        for (int octave = from; octave < to; octave++) {
            for (int pair = 0; pair < sums.length; pair++) {
                sums[pair] += (double) pairs[octave][pair];
            }
        }
        return sums;
    }

    /** The next gaps above the limit that occur; a clock's tick leaves the octaves above zero empty. */
    private double[] reference(int limit) {
        int from = occupied(limit);
        return between(from, Math.min(from + REFERENCE_OCTAVES, OCTAVES));
    }

    private int occupied(int from) {
        int octave = from;
        while (total(between(octave, octave + 1)) == 0) {
            octave++;
        }
        return octave;
    }

    private Optional<String> fixedOrder(double[] close, int limit) {
        double[] apart = reference(limit);
        for (int pair = 0; pair < close.length; pair++) {
            int reversed = pair % colours * colours + pair / colours;
            double excess = close[pair] - close[reversed];
            double expected = CONTRAST * Math.max(apart[pair] - apart[reversed], 0) * total(close) / total(apart);
            if (excess - expected > SIGNIFICANT_Z * Math.sqrt(close[pair] + close[reversed])) {
                return Optional.of("Among photons " + closeness(limit) + ", colour '"
                        + layout.symbols().get(pair / colours)
                        + "' precedes '" + layout.symbols().get(pair % colours)
                        + "' more often than it follows, which is not so at longer gaps. Crosstalk, a delay between the"
                        + " detectors or pulsed excitation does this.");
            }
        }
        return Optional.empty();
    }

    private Optional<String> afterpulsing(double[] close, int limit) {
        double[] apart = reference(limit);
        double[] table = {alike(close), total(close) - alike(close), alike(apart), total(apart) - alike(apart)};
        Arrays.setAll(table, cell -> table[cell] + 0.5);
        double logOdds = Math.log(table[0] * table[3] / (table[1] * table[2]));
        double error = Math.sqrt(Arrays.stream(table).map(cell -> 1 / cell).sum());
        // Where colours hardly ever differ, their odds rise at short gaps merely because the state has not yet changed.
        boolean mixed = table[3] > 0.2 * total(apart);
        boolean brief = !layout.timeUnit().equals("s") || gap(limit) <= LATEST_AFTERPULSE_SECONDS;
        return mixed && brief && logOdds - SIGNIFICANT_Z * error > Math.log(AFTERPULSE_ODDS)
                ? Optional.of("Photons " + closeness(limit) + " have the same colour unusually often, as with"
                        + " afterpulsing. Distrust fitted rates on that time scale.")
                : Optional.empty();
    }

    private String closeness(int limit) {
        return limit == 1
                ? "with the same time stamp"
                : "less than " + Figures.number(gap(limit)) + " " + layout.timeUnit() + " apart";
    }

    /** A gap that those below the limit stay under; for equal time stamps, one of at most a tick. */
    private double gap(int limit) {
        return Math.scalb(1.0, (limit == 1 ? occupied(1) : limit) - 1 + Double.MIN_EXPONENT);
    }

    private double alike(double[] counts) {
        return IntStream.range(0, colours)
                .mapToDouble(colour -> counts[colour * colours + colour])
                .sum();
    }

    private static double total(double[] counts) {
        return Arrays.stream(counts).sum();
    }
}
