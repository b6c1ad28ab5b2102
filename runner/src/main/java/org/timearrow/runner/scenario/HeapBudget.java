package org.timearrow.runner.scenario;

import org.timearrow.api.InputException;
import org.timearrow.numerics.text.Figures;

/** How large a scenario a heap holds, so that a larger one is refused at once and not after hours of work. */
public record HeapBudget(long bytes) {
    /** For a task on a cluster, which holds no results, and whose scenario has passed already. */
    public static final HeapBudget UNLIMITED = new HeapBudget(Long.MAX_VALUE);

    /** Measured on a matrix of numbers with 17 digits. */
    private static final int PER_VALUE = 512;

    /** Mostly the tables from which a cell's model and noise draw. */
    private static final int PER_CELL = 40 << 10;

    /** A row, with its text in the three files. */
    private static final int PER_RESULT = 6 << 10;

    /** The heap of this Java. */
    public static HeapBudget available() {
        return new HeapBudget(Runtime.getRuntime().maxMemory());
    }

    /** Refuses too many cells and results, blaming the sweep or else the replicates. */
    public void requireRoom(Node.Table root, long cells, long results) {
        double needed = (double) cells * PER_CELL + (double) results * PER_RESULT;
        if (needed > bytes) {
            throw exceeded(Figures.count(cells, "cell") + " with " + Figures.count(results, "result"), needed)
                    .at(root.find("sweep")
                            .or(() -> root.find("replicates"))
                            .orElse(root)
                            .place());
        }
    }

    /** Refuses too many values; {@code most} is the limit on any heap. */
    void requireRoom(int values, int most, String place) {
        if ((double) values * PER_VALUE > bytes) {
            throw exceeded("over " + Figures.count(bytes / PER_VALUE, "value"), (double) most * PER_VALUE)
                    .at(place);
        }
    }

    private InputException exceeded(String size, double needed) {
        // Some collectors report a tenth less than -Xmx.
        long gigabytes = (long) Math.ceil(1.2 * needed / (1 << 30));
        return new InputException(
                "the scenario has " + size + ", above the limit for Java's " + (bytes >> 20) + " MB of memory",
                "make it smaller, or give Java more, as in JAVA_OPTS=-Xmx" + gigabytes + "g");
    }
}
