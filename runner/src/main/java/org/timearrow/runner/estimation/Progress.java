package org.timearrow.runner.estimation;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.plan.Job;
import org.timearrow.runner.text.Wording;

/** Tells the user what is going on: notices, and a line with the share that is done and the time that is left. */
public final class Progress {
    private static final long REDRAW_MILLIS = 250;
    /** In a log file every line stays, so they come rarely. */
    private static final long LOG_MILLIS = 15_000;

    private final Consumer<String> notices;
    private final Consumer<String> lines;
    private final boolean redraws;
    private final AtomicLong done = new AtomicLong();

    /** The thousandths done of each estimate that is under way. */
    private final Map<String, AtomicInteger> running = new ConcurrentHashMap<>();

    private long reused;
    private long total;
    private long startNanos;
    private int drawn;
    private Optional<Timer> timer = Optional.empty();

    private Progress(Consumer<String> notices, Consumer<String> lines, boolean redraws) {
        this.notices = notices;
        this.lines = lines;
        this.redraws = redraws;
    }

    /** Passes on notices and shows no line. */
    public static Progress silent(Consumer<String> notices) {
        return new Progress(notices, line -> {}, false);
    }

    /** Writes to a stream; on a terminal the line is redrawn in place. */
    public static Progress on(PrintWriter stream, boolean terminal) {
        Consumer<String> print = text -> {
            stream.print(text);
            stream.flush();
        };
        return new Progress(notice -> print.accept(Wording.printable(notice) + "\n"), print, terminal);
    }

    public synchronized void notice(String text) {
        if (drawn > 0) {
            lines.accept("\r" + " ".repeat(drawn) + "\r");
            drawn = 0;
        }
        notices.accept(text);
    }

    /** Counts more estimates as finished. */
    public void advance(long count) {
        done.addAndGet(count);
    }

    /** The job's context, through which it reports its share. */
    EstimationContext context(Job job) {
        AtomicInteger own = running.computeIfAbsent(job.key(), key -> new AtomicInteger());
        return job.source()
                .context()
                .withProgress(share -> own.accumulateAndGet((int) Math.min(999, 1000 * share), Math::max));
    }

    void finish(Job job) {
        running.remove(job.key());
        advance(1);
    }

    synchronized void start(long finished, long all) {
        running.clear();
        reused = finished;
        done.set(finished);
        total = all;
        startNanos = System.nanoTime();
        long period = redraws ? REDRAW_MILLIS : LOG_MILLIS;
        timer = Optional.of(new Timer("progress", true));
        timer.get()
                .schedule(
                        new TimerTask() {
                            @Override
                            public void run() {
                                draw();
                            }
                        },
                        period,
                        period);
    }

    synchronized void stop() {
        draw();
        timer.ifPresent(Timer::cancel);
        timer = Optional.empty();
        if (drawn > 0) {
            lines.accept("\n");
            drawn = 0;
        }
    }

    private synchronized void draw() {
        if (timer.isPresent()) {
            double underWay =
                    running.values().stream().mapToInt(AtomicInteger::get).sum() / 1000.0;
            double share = ((double) (done.get() - reused) + underWay) / (double) (total - reused);
            String line = line(done.get(), total, share, (System.nanoTime() - startNanos) * 1e-9);
            line += " ".repeat(Math.max(0, drawn - line.length()));
            lines.accept(redraws ? "\r" + line : line + "\n");
            drawn = redraws ? line.length() : 0;
        }
    }

    /** The time left assumes that all estimates take equally long, and is withheld until there is a pace to go by. */
    static String line(long done, long total, double share, double seconds) {
        String line =
                String.format(Locale.ROOT, "%,d of %s done, %.1f s", done, Figures.count(total, "estimate"), seconds);
        if (done == total || !(share >= 0.01) || seconds < 2) {
            return line;
        }
        long left = (long) Math.ceil(seconds * (1 - share) / share);
        return line + "; " + (int) (100 * share) + " %, about "
                + (left < 100 ? left + " s" : left < 6000 ? (left + 30) / 60 + " min" : (left + 1800) / 3600 + " h")
                + " left";
    }
}
