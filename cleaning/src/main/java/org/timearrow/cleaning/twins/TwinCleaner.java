package org.timearrow.cleaning.twins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.cleaning.Sentences;
import org.timearrow.numerics.text.Figures;

/**
 * Keeps one of each stretch of samples that appears more than once, since tests take traces to be independent. The
 * longer trace keeps it, or the earlier of two equally long ones.
 */
public final class TwinCleaner implements Cleaner {
    private static final Parameter<Boolean> TWINS = Parameter.flag(
                    "twins", "Keep only one of the traces, or parts of traces, that are copies of each other")
            .withDefault(true);

    /** What is left of a twin must be worth a trace of its own. */
    private static final int SHORTEST_REMNANT = 16;

    /** For the service loader. */
    public TwinCleaner() {}

    @Override
    public String id() {
        return "twins";
    }

    @Override
    public String description() {
        return "Keeps one of each molecule that appears twice";
    }

    @Override
    public int order() {
        return 100;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TWINS);
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        if (!settings.get(TWINS)) {
            return Cleaned.untouched(recording);
        }
        Cleaned exact = remove(recording, ExactCopies::find, "the very samples");
        return recording.layout().kind().hasSymbols()
                ? exact
                : exact.then(remove(exact.recording(), NoisyCopies::find, "the signal and most of the noise"));
    }

    private static Cleaned remove(Recording recording, Function<Recording, List<Overlap>> search, String what) {
        List<Trace> given = recording.traces();
        if (given.size() < 2) {
            return Cleaned.untouched(recording);
        }
        List<Integer> order = IntStream.range(0, given.size())
                .boxed()
                .sorted(Comparator.comparingLong(index -> -given.get(index).length()))
                .toList();
        List<Trace> ranked = order.stream().map(given::get).toList();
        List<Overlap> found = search.apply(Recording.of(recording.layout(), ranked));
        if (found.isEmpty()) {
            return Cleaned.untouched(recording);
        }
        Map<Integer, List<Overlap>> byCopy = found.stream()
                .sorted(Comparator.comparingLong(Overlap::from))
                .collect(Collectors.groupingBy(overlap -> order.get(overlap.copy())));
        List<Trace> left = new ArrayList<>();
        for (int index = 0; index < given.size(); index++) {
            List<Overlap> overlaps = byCopy.get(index);
            left.addAll(overlaps == null ? List.of(given.get(index)) : remnants(given.get(index), overlaps, ranked));
        }
        Recording kept = Recording.of(recording.layout(), left);
        long lost = recording.samples() - kept.samples();
        Overlap example = Collections.min(found, Comparator.comparingInt(overlap -> order.get(overlap.copy())));
        return Cleaned.of(kept)
                .cut("Molecules that appear twice", lost)
                .note("In " + Figures.count(byCopy.size(), "trace") + " " + what
                        + " of another appear again, as those of '"
                        + ranked.get(example.kept()).name() + "' do in '"
                        + ranked.get(example.copy()).name()
                        + "'. Copies make chance look like an arrow of time, so " + Figures.count(lost, "sample") + " ("
                        + Sentences.percent(lost, recording.samples()) + ") went unused; to keep them, use "
                        + Sentences.setting(TWINS, "false") + ".")
                .build();
    }

    private static List<Trace> remnants(Trace copy, List<Overlap> overlaps, List<Trace> ranked) {
        List<Trace> remnants = new ArrayList<>();
        long from = 0;
        for (Overlap overlap : overlaps) {
            if (overlap.from() - from >= SHORTEST_REMNANT) {
                remnants.add(copy.slice(from, overlap.from()));
            }
            from = Math.max(from, overlap.to(ranked));
        }
        if (copy.length() - from >= SHORTEST_REMNANT) {
            remnants.add(copy.slice(from, copy.length()));
        }
        return remnants;
    }
}
