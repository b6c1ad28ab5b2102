package org.timearrow.runner.verdict;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.arrow.ArrowScan;
import org.timearrow.runner.arrow.FeatureSource;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.scale.TimeScale;

/**
 * What the sign test and the control say, before any bound is consulted.
 *
 * @param ideal the p-value from all scales, if there were features and enough units
 * @param beyond that from the scales which the instrument cannot reach
 * @param scale the finest of those, from which the limit comes
 * @param covered the response that windows at that scale must allow for
 * @param changing the independent units in which anything changes
 * @param complete whether the test saw every sample
 */
record Examination(
        Memory memory,
        OptionalDouble ideal,
        OptionalDouble beyond,
        Optional<TimeScale> scale,
        double covered,
        List<Verdict.Scale> scales,
        Optional<ControlCheck> control,
        int changing,
        boolean complete) {

    /** For a run without any lower bound. */
    static Examination none(Memory memory) {
        return new Examination(
                memory,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Optional.empty(),
                0,
                List.of(),
                Optional.empty(),
                0,
                true);
    }

    /** Scans the sample and any control, on the threads of the caller's pool. */
    static Examination of(Measurement data, Optional<FeatureSource> lent, double alpha, long seed) {
        Memory memory = Memory.of(data);
        FeatureSource features = lent.orElse((layout, units) -> List.of());
        ArrowScan scan = ArrowScan.of(data.recording(), memory.time(), features, seed);
        int count = scan.scales().size();
        int first = scan.firstBeyond(memory.time());
        boolean reached = first < count && (lent.isEmpty() || scan.canReach(first, alpha));
        Optional<ControlCheck> control = data.instrument()
                .control()
                .map(other -> ControlCheck.of(data, other, scan, memory, features, alpha, seed));
        OptionalInt chosen =
                control.map(ControlCheck::scale).orElse(reached ? OptionalInt.of(first) : OptionalInt.empty());
        Optional<TimeScale> scale = chosen.stream().mapToObj(scan.scales()::get).findAny();
        boolean moved = chosen.isPresent() && chosen.getAsInt() != first;
        return new Examination(
                moved ? new Memory(scale.orElseThrow().width(), Memory.Source.CONTROL, "") : memory,
                lent.isPresent() && scan.canReach(0, alpha)
                        ? OptionalDouble.of(scan.idealPValue())
                        : OptionalDouble.empty(),
                lent.isPresent() ? scan.beyond(memory.time(), alpha) : OptionalDouble.empty(),
                scale,
                memory.time(),
                IntStream.range(0, lent.isPresent() ? count : 0)
                        .filter(index -> scan.changing(index) > 1)
                        .mapToObj(index ->
                                new Verdict.Scale(scan.scales().get(index).width(), scan.pValue(index)))
                        .toList(),
                control,
                scan.changing(0),
                scan.isComplete());
    }

    /** The p-value that the finding rests on, given that of the scales beyond the response. */
    OptionalDouble decisive(OptionalDouble safe) {
        if (control.isEmpty()) {
            return safe;
        }
        DoubleStream excess = ideal.stream().map(p -> Math.max(p, control.get().pExcess()));
        return DoubleStream.concat(excess, control.get().isSilent() ? safe.stream() : DoubleStream.empty())
                .min();
    }
}
