package org.timearrow.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.timearrow.report.markup.Typography;

/** A range of values with its ticks. The low end is at the left or the bottom, and may exceed the high end. */
public record Axis(String title, double low, double high, Scale scale, List<Tick> ticks) {
    /** Beyond this, the width of a range would overflow. */
    private static final double LARGEST = 1e300;

    /** How values map to places. */
    public enum Scale {
        LINEAR,
        LOG,
        NAMES
    }

    /** A mark on the axis; a minor one has no label. */
    public record Tick(double at, String label) {}

    /** An axis over just this range, or around it if it has no width. */
    public static Axis linear(String title, double from, double to) {
        double low = Math.max(-LARGEST, Math.min(from, LARGEST));
        double high = Math.max(-LARGEST, Math.min(to, LARGEST));
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (high - low <= 1e-12 * size || size < 1 / LARGEST) {
            double half = size < 1 / LARGEST ? 1 : size / 10;
            low -= half;
            high += half;
        }
        return new Axis(title, low, high, Scale.LINEAR, roundTicks(low, high));
    }

    /** An axis with some room around this range. */
    public static Axis around(String title, double from, double to) {
        double room = 0.05 * to - 0.05 * from;
        return linear(title, from - room, to + room);
    }

    /** A logarithmic axis with some room around this positive range. */
    public static Axis log(String title, double from, double to) {
        double first = StrictMath.log10(Math.max(1 / LARGEST, Math.min(from, LARGEST / 10)));
        double last = Math.max(first + 1, StrictMath.log10(Math.min(to, LARGEST)));
        double room = Math.min(1, 0.05 * (last - first));
        double low = StrictMath.pow(10, first - room);
        double high = StrictMath.pow(10, last + room);
        List<Tick> ticks = new ArrayList<>();
        int every = (int) Math.ceil((last - first) / 7);
        for (int power = (int) Math.floor(first - room); power <= last + room; power++) {
            for (int digit = 1; digit <= (every == 1 ? 9 : 1) && power % every == 0; digit++) {
                double at = Double.parseDouble(digit + "e" + power);
                boolean labelled = digit == 1 || (last - first < 2.1 && (digit == 2 || digit == 5));
                if (at >= low && at <= high) {
                    ticks.add(new Tick(at, labelled ? Typography.brief(at, 1) : ""));
                }
            }
        }
        return new Axis(title, low, high, Scale.LOG, ticks);
    }

    /** Names at 0, 1, 2 and so on; of too many, only some are written. */
    public static Axis names(String title, List<String> names, int mostWritten) {
        int every = (names.size() + mostWritten - 1) / mostWritten;
        List<Tick> ticks = IntStream.range(0, names.size())
                .filter(index -> index % every == 0)
                .mapToObj(index -> new Tick(index, names.get(index)))
                .toList();
        return new Axis(title, -0.5, names.size() - 0.5, Scale.NAMES, ticks);
    }

    /** The same linear axis, with a power of ten in its title instead of in each label. */
    public Axis compact() {
        double unit = Typography.commonUnit(Math.max(Math.abs(low), Math.abs(high)));
        return unit == 1
                ? this
                : linear(title + " / " + Typography.brief(unit, 1), low / unit, high / unit)
                        .over(1 / unit);
    }

    /** The same axis, running the other way. */
    public Axis reversed() {
        return new Axis(title, high, low, scale, ticks);
    }

    /** The same axis without ticks between whole numbers. */
    public Axis whole() {
        List<Tick> whole =
                ticks.stream().filter(tick -> tick.at() == Math.rint(tick.at())).toList();
        return new Axis(title, low, high, scale, whole);
    }

    /** The same axis for values in a unit that is larger by this factor; the labels stay. */
    public Axis over(double factor) {
        List<Tick> moved = ticks.stream()
                .map(tick -> new Tick(tick.at() / factor, tick.label()))
                .toList();
        return new Axis(title, low / factor, high / factor, scale, moved);
    }

    /** The value at this share of the way along the axis. */
    public double at(double share) {
        return scale == Scale.LOG
                ? StrictMath.pow(low, 1 - share) * StrictMath.pow(high, share)
                : low + share * (high - low);
    }

    /** The place of a value: from 0 to 1 if it is on the axis. */
    double share(double value) {
        if (scale != Scale.LOG) {
            return (value - low) / (high - low);
        }
        double start = StrictMath.log(low);
        return (StrictMath.log(Math.max(0, value)) - start) / (StrictMath.log(high) - start);
    }

    /** Multiples of 1, 2 or 5 times a power of ten; fewer if their labels are long. */
    private static List<Tick> roundTicks(double low, double high) {
        List<Tick> ticks = roundTicks(low, high, 7);
        return ticks.stream().allMatch(tick -> tick.label().length() < 7) ? ticks : roundTicks(low, high, 5);
    }

    private static List<Tick> roundTicks(double low, double high, int most) {
        double rough = (high - low) / most;
        int power = (int) Math.floor(StrictMath.log10(rough));
        double leading = rough / StrictMath.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -power);
        return LongStream.rangeClosed((long) Math.ceil(low / step.doubleValue() - 1e-9), (long)
                        Math.floor(high / step.doubleValue() + 1e-9))
                .mapToDouble(index -> step.multiply(BigDecimal.valueOf(index)).doubleValue())
                .mapToObj(at -> new Tick(at, Typography.brief(at, 14)))
                .toList();
    }
}
