package org.timearrow.runner.estimation;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.text.Wording;

/** Tells the user what is going on: notices, and a line that counts the finished estimates. */
public final class Progress {
    private static final long REDRAW_MILLIS = 250;
    /** In a log file every line stays, so they come rarely. */
    private static final long LOG_MILLIS = 15_000;

    private final Consumer<String> notices;
    private final Consumer<String> lines;
    private final boolean redraws;
    private final AtomicLong done = new AtomicLong();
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

    synchronized void start(long finished, long all) {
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
            String line = String.format(
                    Locale.ROOT,
                    "%,d of %s done, %.1f s",
                    done.get(),
                    Figures.count(total, "estimate"),
                    (System.nanoTime() - startNanos) * 1e-9);
            lines.accept(redraws ? "\r" + line : line + "\n");
            drawn = redraws ? line.length() : 0;
        }
    }
}
