package org.timearrow.estimators.hmm.data;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Work for the threads of the caller's pool. */
public final class Tasks {
    /** A table of its own pays for a task only if this many tokens are counted for each of its cells. */
    private static final long TOKENS_FOR_A_CELL = 8;

    /** Starting a task costs as much as a table of this size. */
    private static final int SMALLEST_TABLE = 4096;

    private static final int MOST_TABLES = 8;

    private Tasks() {}

    /**
     * Maps each item in a task of its own. A parallel stream makes only four tasks for each thread, and a thread that
     * is left waiting for the last of them loses a tenth of its time.
     */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<ForkJoinTask<R>> tasks = new ArrayList<>();
        for (T item : items) {
            tasks.add(ForkJoinTask.adapt(() -> work.apply(item)));
        }
        ForkJoinTask.invokeAll(tasks);
        return tasks.stream().map(ForkJoinTask::join).toList();
    }

    /** The sum over the pieces of what the counter adds to a table of this size. */
    static int[] tally(List<char[]> pieces, int size, BiConsumer<char[], int[]> counter) {
        long worthwhile = Tokens.length(pieces) / (TOKENS_FOR_A_CELL * (size + SMALLEST_TABLE));
        List<int[]> tables = map(Tokens.groups(pieces, (int) Math.max(1, Math.min(MOST_TABLES, worthwhile))), group -> {
            int[] table = new int[size];
            group.forEach(piece -> counter.accept(piece, table));
            return table;
        });
        int[] total = tables.isEmpty() ? new int[size] : tables.get(0);
        for (int index = 1; index < tables.size(); index++) {
            int[] table = tables.get(index);
            for (int cell = 0; cell < size; cell++) {
                total[cell] += table[cell];
            }
        }
        return total;
    }
}
