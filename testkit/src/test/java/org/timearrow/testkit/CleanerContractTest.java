package org.timearrow.testkit;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;

/** A sound cleaner passes, and each flaw fails its check. */
class CleanerContractTest extends CleanerContract {
    enum Fault implements Flaw {
        BAD_ID("isDeclaredProperly"),
        TRUSTS_ONE_READ("isReproducibleAndIgnoresChunking"),
        NEEDS_A_TRACE("survivesEmptyAndConstantRecordings"),
        COPIES_WITHOUT_ORIGIN("keepsOriginsAndAccountsForWhatItCuts"),
        CUTS_SILENTLY("keepsOriginsAndAccountsForWhatItCuts"),
        DROPS_LEFTOVER_AT_THE_END("favoursNoDirectionOfTime"),
        CUTS_DARK_TAILS_ONLY("favoursNoDirectionOfTime"),
        SMOOTHS_CAUSALLY("favoursNoDirectionOfTime");

        private final String check;

        Fault(String check) {
            this.check = check;
        }

        @Override
        public String check() {
            return check;
        }
    }

    /** Takes the first and last sample off every trace. */
    private static final class Trimmer extends Flawed<Fault> implements Cleaner {
        Trimmer(Fault fault) {
            super(fault);
        }

        @Override
        public int order() {
            return 0;
        }

        @Override
        public Cleaned clean(Recording recording, Settings settings) {
            Layout layout = recording.layout();
            Recording left = Recording.of(
                    layout,
                    recording.traces().stream()
                            .filter(trace -> trace.length() > 4)
                            .map(trace -> trim(trace.slice(1, trace.length() - 1), layout))
                            .toList());
            Cleaned.Builder account = Cleaned.of(left);
            if (has(Fault.TRUSTS_ONE_READ) || has(Fault.NEEDS_A_TRACE)) {
                account.note(recording.traces().get(0).open().read(Chunk.of(layout)) + " samples");
            }
            return account.cut("Ends", has(Fault.CUTS_SILENTLY) ? 0 : recording.samples() - left.samples())
                    .build();
        }

        private Trace trim(Trace trace, Layout layout) {
            Chunk samples = trace.load(layout, Integer.MAX_VALUE);
            int end = samples.capacity() - (has(Fault.DROPS_LEFTOVER_AT_THE_END) ? samples.capacity() % 2 : 0);
            if (!layout.kind().hasSymbols()) {
                double[] values = samples.values(0);
                while (has(Fault.CUTS_DARK_TAILS_ONLY) && end > 1 && Math.abs(values[end - 1]) < 0.1) {
                    end--;
                }
                for (int t = 1; has(Fault.SMOOTHS_CAUSALLY) && t < end; t++) {
                    values[t] = (values[t] + values[t - 1]) / 2;
                }
            }
            Trace copy = Trace.of(trace.name(), samples);
            return has(Fault.COPIES_WITHOUT_ORIGIN)
                    ? copy
                    : copy.withOrigin(trace.origin()).slice(0, end);
        }
    }

    @Override
    protected Subject<Cleaner> subject() {
        return Subject.of(new Trimmer(null));
    }

    @TestFactory
    Stream<DynamicTest> eachFlawFailsItsCheck() {
        return Checks.failFor(Fault.values(), CleanerContract.class, fault -> new CleanerContract() {
            @Override
            protected Subject<Cleaner> subject() {
                return Subject.of(new Trimmer(fault));
            }
        });
    }
}
