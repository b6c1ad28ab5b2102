package org.timearrow.estimators.markov.letters;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;

/**
 * One letter for each run of equal symbols: the sequence of distinct states.
 *
 * @param dwells whether each symbol carries a duration; otherwise each lasts 1
 * @param durations for each symbol the classes of the logarithm of a run's duration, which fill the letter's lowest
 *     {@link #durationBits}; empty to ignore durations
 */
public record Runs(boolean dwells, List<Levels> durations) implements Encoding {
    /** Runs that ignore durations. */
    public static Runs untimed() {
        return new Runs(false, List.of());
    }

    /** Runs whose durations fall into at most this many classes, fitted to the source. */
    public static Runs timed(Source source, boolean dwells, int symbols, int classes) {
        List<DoubleStream.Builder> seen =
                Stream.generate(DoubleStream::builder).limit(symbols).toList();
        source.feed(new Merger(dwells, (chunk, from, to) -> {}) {
            private final int[] taken = new int[symbols];

            @Override
            int letter(int symbol, double duration) {
                if (duration > 0 && taken[symbol]++ < StoredLetters.ENOUGH_VALUES) {
                    seen.get(symbol).add(Math.log(duration));
                }
                return symbol;
            }
        });
        return new Runs(
                dwells,
                seen.stream()
                        .map(logs -> new Clustering(logs.build().toArray()).levels(classes))
                        .toList());
    }

    /** The bits of a letter that hold the class of its duration. */
    public int durationBits() {
        int classes = durations.stream().mapToInt(Levels::count).max().orElse(1);
        return Integer.SIZE - Integer.numberOfLeadingZeros(classes - 1);
    }

    @Override
    public PieceSink into(PieceSink next) {
        int bits = durationBits();
        double[][] limits = durations.stream()
                .map(classes -> Arrays.stream(classes.toArray()).map(Math::exp).toArray())
                .toArray(double[][]::new);
        return new Merger(dwells, next) {
            @Override
            int letter(int symbol, double duration) {
                return bits == 0 ? symbol : symbol << bits | Levels.of(duration, limits[symbol]);
            }
        };
    }

    private abstract static class Merger extends Stage {
        private final boolean dwells;
        private int current;
        private double elapsed;

        Merger(boolean dwells, PieceSink next) {
            super(next, letters());
            this.dwells = dwells;
        }

        abstract int letter(int symbol, double duration);

        @Override
        void reset(Piece piece) {
            current = -1;
        }

        @Override
        int convert(Chunk chunk, int from, int to) {
            int[] symbols = chunk.symbols();
            int count = 0;
            for (int at = from; at < to; ) {
                if (symbols[at] != current) {
                    if (current >= 0) {
                        output.symbols()[count++] = letter(current, elapsed);
                    }
                    current = symbols[at];
                    elapsed = 0;
                }
                int start = at;
                while (at < to && symbols[at] == current) {
                    at++;
                }
                if (dwells) {
                    for (int dwell = start; dwell < at; dwell++) {
                        elapsed += chunk.times()[dwell];
                    }
                } else {
                    elapsed += at - start;
                }
            }
            return count;
        }

        @Override
        public void end(Piece piece) {
            if (current >= 0) {
                output.symbols()[0] = letter(current, elapsed);
                next.accept(output, 0, 1);
            }
            next.end(piece);
        }
    }
}
