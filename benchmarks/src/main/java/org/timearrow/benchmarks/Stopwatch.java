package org.timearrow.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;

/** What the timing programs of {@code benchmarks/compare} share: one thread, a clock, and lines of named numbers. */
public final class Stopwatch {
    private static final boolean CPU = "cpu".equals(System.getProperty("clock"));

    private Stopwatch() {}

    /** Runs the work in a pool of one thread, to which its parallel streams keep as well. */
    public static void onOneThread(Runnable work) {
        ForkJoinPool pool = new ForkJoinPool(1);
        try {
            // Joining the pool's own task could run it on this thread.
            CompletableFuture.runAsync(work, pool).join();
        } finally {
            pool.shutdown();
        }
    }

    /** Seconds from an arbitrary origin. */
    public static double now() {
        return 1e-9
                * (double) (CPU ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() : System.nanoTime());
    }

    public static void print(String name, double... numbers) {
        System.out.println(
                name + Arrays.stream(numbers).mapToObj(number -> " " + number).collect(Collectors.joining()));
    }
}
