package org.timearrow.estimators.markov.bound;

import java.util.List;
import java.util.stream.Stream;
import org.timearrow.estimators.markov.letters.Encoding;
import org.timearrow.estimators.markov.letters.Runs;
import org.timearrow.estimators.markov.words.Alphabet;
import org.timearrow.numerics.heldout.PieceSink;

/** A scheme with its fitted steps from samples to letters. */
record Spelling(Scheme scheme, List<Encoding> steps, Alphabet alphabet) implements Encoding {
    Spelling merged(Runs runs, int classes) {
        return new Spelling(
                scheme.merged(classes),
                Stream.concat(steps.stream(), Stream.of(runs)).toList(),
                new Alphabet(alphabet.symbols(), runs.durationBits(), false));
    }

    @Override
    public PieceSink into(PieceSink next) {
        PieceSink sink = next;
        for (int step = steps.size() - 1; step >= 0; step--) {
            sink = steps.get(step).into(sink);
        }
        return sink;
    }
}
