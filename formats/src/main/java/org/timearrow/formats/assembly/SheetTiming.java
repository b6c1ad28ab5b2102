package org.timearrow.formats.assembly;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Role;

/** Decides the interval, exposure and unit of time of frames, and which rows follow one another. */
final class SheetTiming {
    /** An uneven track is split where it pauses for so many median steps. */
    private static final double PAUSE = 50;

    private final ReadRequest request;
    private final Map<Sheet, TimeSteps> steps = new LinkedHashMap<>();
    private final Stated stated;
    private final Optional<TimeGrid> clock;

    /** The steps of tracks that keep to no clock, in seconds and from the shortest up; else none. */
    private final double[] uneven;

    SheetTiming(List<Sheet> sheets, ReadRequest request, Stated stated) {
        this.request = request;
        this.stated = stated;
        sheets.stream()
                .filter(sheet -> sheet.has(Role.TIME))
                .forEach(sheet -> steps.put(sheet, TimeSteps.of(sheet, request.options())));
        boolean tracks = sheets.stream()
                .allMatch(sheet -> sheet.has(Role.X)
                        && sheet.has(Role.TIME)
                        && !sheet.heading(Role.TIME).countsFrames());
        clock = stated.uneven() && tracks
                ? Optional.empty()
                : TimeGrid.of(
                        List.copyOf(steps.values()),
                        request,
                        tracks && request.options().interval().isEmpty());
        uneven = steps.values().stream()
                .filter(own -> tracks && clock.isEmpty())
                .flatMapToDouble(own -> IntStream.range(1, own.rows()).mapToDouble(own::before))
                .filter(step -> step > 0 && Double.isFinite(step))
                .sorted()
                .toArray();
        Optional<Sheet> untimed =
                sheets.stream().filter(sheet -> !sheet.has(Role.TIME)).findFirst();
        if (untimed.isPresent()
                && clock.isPresent()
                && !countsFrames()
                && request.options().interval().isEmpty()) {
            throw new InputException(
                            "the file has no time column, while others have",
                            "give --dt if all have the same time step, or analyse them separately")
                    .in(untimed.get().file());
        }
    }

    /** How each row of the sheet relates to the one before it. */
    Continuity continuity(Sheet sheet) {
        TimeSteps own = steps.get(sheet);
        if (own != null && uneven.length > 0) {
            return row -> own.before(row) > 0 && own.before(row) <= pause()
                    ? Continuity.Link.NEXT
                    : own.before(row) < 0 ? Continuity.Link.RESTART : Continuity.Link.GAP;
        }
        if (own == null || clock.isEmpty()) {
            return Continuity.ofLines(sheet, request.account());
        }
        TimeGrid frames = clock.get();
        if (frames.isUnbroken(sheet)) {
            return Continuity.UNBROKEN;
        }
        return row -> {
            return frames.follows(own, row)
                    ? Continuity.Link.NEXT
                    : own.before(row) < 0 ? Continuity.Link.RESTART : Continuity.Link.GAP;
        };
    }

    /** The time of each row on the file's clock, in the unit of a layout with this interval; NaN where it is not known. */
    IntToDoubleFunction times(Sheet sheet, double interval) {
        TimeSteps own = steps.get(sheet);
        if (own == null) {
            int known = sheet.rowsOnOneClock();
            return row -> row < known ? sheet.start() + row * interval : Double.NaN;
        }
        double scale = clock.isPresent() ? interval / clock.get().step() : countsFrames() ? interval : 1;
        return row -> own.time().get(row) * own.scale() * scale;
    }

    /** Sets the times of a layout of this kind. */
    void describe(Layout.Builder layout, Kind kind) {
        if (uneven.length > 0) {
            describeUneven(layout);
            return;
        }
        OptionalDouble seconds = interval();
        double interval = seconds.orElse(framesPerRow());
        OptionalDouble given =
                request.options().exposure().isPresent() ? request.options().exposure() : stated.exposure();
        double exposure = given.orElse(kind == Kind.STATES ? 0 : interval);
        if (seconds.isEmpty() && given.orElse(0) > 0) {
            throw new InputException("an exposure in seconds needs a time step", "give --dt as well");
        }
        if (!(exposure >= 0 && exposure <= interval * (1 + 1e-4))) {
            throw new InputException(
                    "the exposure of " + Account.brief(exposure) + " s does not lie between 0 and the time step of "
                            + Account.brief(interval) + " s",
                    "correct --exposure or --dt");
        }
        if (given.isEmpty()) {
            request.account()
                    .assume(
                            kind == Kind.STATES
                                    ? "States are taken as instantaneous; if they come from camera frames, give --exposure."
                                    : "Each frame is taken to average over the whole time step; if less, give --exposure.");
        }
        layout.interval(interval)
                .exposure(Math.min(exposure, interval))
                .exposureAssumed(given.isEmpty())
                .timeUnit(seconds.isPresent() ? "s" : "frame")
                .discreteTime(stated.discreteTime());
    }

    private double pause() {
        return PAUSE * uneven[uneven.length / 2];
    }

    /** The times go with the samples: neither resampling nor picking the even steps is safe from a false arrow. */
    private void describeUneven(Layout.Builder layout) {
        double mean =
                Arrays.stream(uneven).filter(step -> step <= pause()).average().orElseThrow();
        OptionalDouble given =
                request.options().exposure().isPresent() ? request.options().exposure() : stated.exposure();
        if (given.orElse(0) > mean) {
            throw new InputException(
                    "the exposure of " + Account.brief(given.orElse(0)) + " s is longer than the mean time step of "
                            + Account.brief(mean) + " s",
                    "correct --exposure");
        }
        layout.uneven(true)
                .interval(mean)
                .exposure(given.orElse(mean))
                .exposureAssumed(given.isEmpty())
                .timeUnit("s");
        Account account = request.account();
        account.fact("dt", Value.of(Double.NaN));
        account.fact("median_step", Value.of(uneven[uneven.length / 2]));
        account.assume(
                "The times are uneven, so each position keeps its own; if they are in fact even, give --columns time=none and --dt.");
        if (given.isEmpty()) {
            account.assume("Each position is taken to average over a mean time step; if less, give --exposure.");
        }
        if (steps.values().stream().anyMatch(own -> own.unit().isEmpty())) {
            account.assume("The times have no unit and are taken as seconds; if not, give --time-unit.");
        }
    }

    private OptionalDouble interval() {
        OptionalDouble given = request.options().interval();
        boolean measured = clock.isPresent() && !countsFrames();
        boolean hasUnit = steps.values().stream().allMatch(own -> own.unit().isPresent());
        if (given.isPresent()) {
            double seconds = given.getAsDouble();
            if (!(seconds > 0 && Double.isFinite(seconds))) {
                throw new InputException(
                        "the time step " + Account.brief(seconds) + " is not positive", "correct --dt");
            }
            if (measured && hasUnit && Math.abs(clock.get().step() / seconds - 1) > 0.01) {
                request.account()
                        .warn("--dt " + Account.brief(seconds) + " overrides the step of "
                                + Account.brief(clock.get().step()) + " s in the time column.");
            }
            return perRow(seconds);
        }
        if (measured && !hasUnit && stated.interval().isPresent()) {
            double thousands = Math.log10(clock.get().step() / stated.interval().getAsDouble()) / 3;
            if (thousands > 0.5 && Math.abs(thousands - Math.rint(thousands)) < 0.002) {
                request.account()
                        .assume(
                                "The times have no unit, which follows from the time step that the files state; --time-unit overrides it.");
                return OptionalDouble.of(clock.get().step() / Math.pow(1000, Math.rint(thousands)));
            }
        }
        if (measured) {
            stated.interval().stream()
                    .filter(other -> Math.abs(other / clock.get().step() - 1) > 0.01)
                    .forEach(other -> request.account()
                            .warn(
                                    "The step of the time column is used, although the files also state another. If that is right, give --dt "
                                            + Account.brief(other) + "."));
            if (!hasUnit) {
                request.account().assume("The times have no unit and are taken as seconds; if not, give --time-unit.");
            }
            return OptionalDouble.of(clock.get().step());
        }
        if (stated.interval().isPresent()) {
            request.account().assume("The time step is the one that the files state; --dt overrides it.");
            return perRow(stated.interval().getAsDouble());
        }
        request.account().assume("The files give no time step, so results are per frame; give --dt for seconds.");
        return OptionalDouble.empty();
    }

    /** Rows may list only every second or tenth frame. */
    private OptionalDouble perRow(double secondsPerFrame) {
        double frames = framesPerRow();
        if (frames != 1) {
            request.account()
                    .assume("The rows are " + Account.brief(frames)
                            + " frames apart, so their time step is that many times --dt.");
        }
        return OptionalDouble.of(frames * secondsPerFrame);
    }

    private double framesPerRow() {
        return clock.isPresent() && countsFrames() ? clock.get().step() : 1;
    }

    /** Whether the time column is a frame number: by its name, or because it has no unit and goes up by one. */
    private boolean countsFrames() {
        return steps.values().stream()
                .allMatch(own -> own.sheet().heading(Role.TIME).countsFrames()
                        || (own.sheet().heading(Role.TIME).countsTicks()
                                && own.unit().isEmpty())
                        || (own.unit().isEmpty()
                                && clock.isPresent()
                                && clock.get().step() == 1));
    }
}
