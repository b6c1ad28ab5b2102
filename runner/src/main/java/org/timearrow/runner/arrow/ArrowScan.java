package org.timearrow.runner.arrow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Features;
import org.timearrow.numerics.random.Seeds;
import org.timearrow.runner.scale.TimeScale;

/** The evidence for an arrow of time in one recording, from the finest scale to the coarsest that its traces allow. */
public final class ArrowScan {
    /** A scale holds nothing that the one before does not, so it has a quarter of its claim on the level, down to this. */
    private static final double LEAST_WEIGHT = 1.0 / 16;

    /**
     * The strength of an instrument's arrow falls at least as the cube of the width, to 1/8 from one scale to the next. A
     * scale must keep this share, which leaves room for chance.
     */
    private static final double KEPT = 1.0 / 3;

    /** A dead time takes an artefact away at once or not at all, and with the briefest events much of a real arrow. */
    private static final double KEPT_OF_EVENTS = 0.04;

    /** An arrow of less strength may be chance, and leaves nothing at the next scale. */
    private static final double FAINT = 8;

    /** A delay between two axes makes them circulate, which fades only as the square of the width. */
    private static final double LEFT_OF_DELAY = 0.25;

    private static final double KEPT_OF_AXES = 0.6;

    /**
     * One scale.
     *
     * @param unfeignable those of the families that no instrument can feign
     * @param changing the units that still hold a change
     * @param delayed whether its arrow is no more than a delay between coordinates would make
     */
    private record Rung(
            TimeScale scale,
            List<SignTest.Entry> families,
            List<SignTest.Entry> unfeignable,
            int changing,
            boolean delayed) {
        double strength() {
            return families.stream()
                    .filter(family -> !unfeignable.contains(family))
                    .mapToDouble(family -> family.form().strength())
                    .max()
                    .orElse(0);
        }
    }

    private final BlindUnits units;
    private final boolean complete;
    private final long seed;
    private final List<Rung> rungs;
    private final Map<List<Integer>, Double> pValues = new HashMap<>();

    private ArrowScan(Recording recording, double response, FeatureSource source, long seed) {
        this.seed = seed;
        units = BlindUnits.of(recording, seed);
        complete = recording.samples() <= BlindUnits.limit(recording.layout());
        rungs = TimeScale.ladder(units.layout(), units.typicalPiece(), response).parallelStream()
                .map(scale -> rung(scale, response, source))
                .toList();
    }

    /** Scans on the threads of the caller's pool. */
    public static ArrowScan of(Recording recording, double response, FeatureSource source, long seed) {
        return new ArrowScan(recording, response, source, seed);
    }

    private Rung rung(TimeScale scale, double response, FeatureSource source) {
        BlindUnits coarse = units.at(scale);
        int changing = coarse.changing();
        List<SignTest.Entry> families = new ArrayList<>();
        List<SignTest.Entry> unfeignable = new ArrayList<>();
        for (Features family : changing < 2 ? List.<Features>of() : source.features(coarse.layout(), coarse.pieces())) {
            QuadraticForm.of(coarse.unblinded(family))
                    .map(form -> new SignTest.Entry(form, family.weight()))
                    .ifPresent(entry -> {
                        families.add(entry);
                        if (family.unfeignable()) {
                            unfeignable.add(entry);
                        }
                    });
        }
        Rung rung = new Rung(scale, families, unfeignable, changing, false);
        boolean delayed = scale.isBeyond(response, units.layout())
                && rung.strength() > 0
                && Delays.explain(coarse, response, units.layout().interval());
        return new Rung(scale, families, unfeignable, changing, delayed);
    }

    BlindUnits units() {
        return units;
    }

    /** Whether the test saw all the samples, and not only as many as it holds in memory. */
    public boolean isComplete() {
        return complete;
    }

    /** The scales, of which the first is the raw one. The other methods take an index into these. */
    public List<TimeScale> scales() {
        return rungs.stream().map(Rung::scale).toList();
    }

    /** The independent units in which something changes at a scale. */
    public int changing(int scale) {
        return rungs.get(scale).changing();
    }

    /** Whether a scale has enough units for their signs to reach this level. */
    public boolean canReach(int scale, double alpha) {
        return Math.scalb(1.0, 1 - changing(scale)) < 0.99 * alpha;
    }

    /** The p-value of one scale alone. */
    public double pValue(int scale) {
        return pValue(scale, scale + 1);
    }

    /** The p-value of all that a response cannot reach, calibrated together, if there is any such thing to test. */
    public OptionalDouble beyond(double response, double alpha) {
        int first = firstBeyond(response);
        boolean reached = first < rungs.size() && canReach(first, alpha);
        List<SignTest.Entry> entries = new ArrayList<>(reached ? entries(first, rungs.size(), false) : List.of());
        if (first > 0 && canReach(0, alpha)) {
            entries.addAll(rungs.get(0).unfeignable());
        }
        return reached || !entries.isEmpty()
                ? OptionalDouble.of(SignTest.pValue(entries, Seeds.derive(seed, "signs")))
                : OptionalDouble.empty();
    }

    /** The scales from one up to but excluding another, calibrated together. */
    private double pValue(int from, int to) {
        return pValues.computeIfAbsent(
                List.of(from, to), unused -> SignTest.pValue(entries(from, to, true), Seeds.derive(seed, "signs")));
    }

    private List<SignTest.Entry> entries(int from, int to, boolean evenDelayed) {
        return IntStream.range(from, to)
                .filter(index -> evenDelayed || !rungs.get(index).delayed())
                .boxed()
                .flatMap(index -> rungs.get(index).families().stream()
                        .map(family -> new SignTest.Entry(family.form(), family.weight() * weight(index - from))))
                .toList();
    }

    /** The p-value if the instrument were ideal, from the scales that a response of 0 would have had. */
    public double idealPValue() {
        return pValue(
                0, TimeScale.ladder(units.layout(), units.typicalPiece(), 0).size());
    }

    /** The claim of a scale that is so many steps coarser than the finest one tested. */
    private static double weight(int steps) {
        return Math.max(LEAST_WEIGHT, Math.scalb(1.0, -2 * steps));
    }

    /**
     * The finest scale that the response cannot reach, and at which the evidence is neither a delay's nor merely what
     * is left of a much stronger arrow at the scale before. It is the number of scales if there is none.
     */
    public int firstBeyond(double response) {
        int index = 0;
        while (index < rungs.size()
                && (!rungs.get(index).scale().isBeyond(response, units.layout())
                        || rungs.get(index).delayed()
                        || fades(index))) {
            index++;
        }
        return index;
    }

    private boolean fades(int index) {
        if (units.axes() > 1) {
            // What a delay leaves is not yet faint at the next scale, so all finer ones are heard.
            double expected = IntStream.range(0, index)
                    .mapToDouble(finer -> rungs.get(finer).strength() * Math.pow(LEFT_OF_DELAY, index - 1 - finer))
                    .reduce(0, Math::max);
            return expected > FAINT / 4 && rungs.get(index).strength() < KEPT_OF_AXES * expected;
        }
        double finer = index == 0 ? 0 : rungs.get(index - 1).strength();
        return finer > FAINT
                && rungs.get(index).strength()
                        < (index == 1 && units.layout().kind().hasSymbols() ? KEPT_OF_EVENTS : KEPT) * finer;
    }
}
