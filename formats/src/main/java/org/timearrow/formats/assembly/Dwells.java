package org.timearrow.formats.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.roles.UnitNames;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.store.ColumnTrace;

/** Turns sheets of states and durations, or of states and the times at which they begin, into traces. */
final class Dwells {
    /** A trace that waits for the layout, without which its start time means nothing. */
    private record Piece(Trace trace, Sheet sheet, Splitter.Stretch stretch, double start) {}

    /** The flag with which SCAN marks a duration as unusable. */
    private static final int UNUSABLE = 8;

    private final ReadRequest request;
    private final Splitter splitter;
    private final Set<String> timeUnits = new TreeSet<>();
    private long merged;

    private Dwells(ReadRequest request) {
        this.request = request;
        splitter = new Splitter(request.account());
    }

    static Reading assemble(List<Sheet> sheets, ReadRequest request) {
        Dwells dwells = new Dwells(request);
        dwells.classifyAmplitudes(sheets);
        List<String> states = StateCodes.encode(sheets, request);
        List<Piece> pieces = new ArrayList<>();
        sheets.forEach(sheet -> pieces.addAll(dwells.pieces(sheet)));
        if (dwells.timeUnits.size() > 1) {
            throw new InputException("some files count dwells in frames and others in seconds", "give --dt")
                    .in(sheets.get(0).file());
        }
        if (dwells.merged > 0) {
            request.account()
                    .warn("A state is followed by itself at " + Account.count(dwells.merged, "place")
                            + "; such dwells are added together.");
        }
        Layout layout = Layout.builder(Kind.DWELLS)
                .symbols(states)
                .timeUnit(dwells.timeUnits.iterator().next())
                .build();
        List<Trace> traces = pieces.stream()
                .map(piece -> piece.trace.withOrigin(piece.stretch.origin(piece.sheet, piece.start, layout)))
                .toList();
        return dwells.splitter.finish(
                Recording.of(layout, traces), sheets.get(0).file());
    }

    /** Gives the dwells of SCAN, which have an amplitude each, the states shut and open. */
    private void classifyAmplitudes(List<Sheet> sheets) {
        long openings = 0;
        for (Sheet sheet : sheets) {
            if (!sheet.has(Role.STATE)) {
                Column amplitudes = sheet.column(Role.AMPLITUDE);
                Column flags = sheet.find(Role.FLAGS);
                Column states = Column.of(
                        amplitudes.size(),
                        row -> flags != null && ((int) flags.get(row) & UNUSABLE) != 0
                                ? Double.NaN
                                : Math.abs(Math.signum(amplitudes.get(row))));
                sheet.put(Role.STATE, Heading.NONE, states, List.of("shut", "open"));
                openings +=
                        amplitudes.present().filter(amplitude -> amplitude != 0).count();
            }
        }
        if (openings > 0) {
            request.account().fact("openings", new Value.Whole(openings));
            request.account()
                    .assume(
                            "Every amplitude but 0 is the state open, so sublevels are not told apart; a dwell flagged as unusable is a gap. To keep sublevels, write a table of state and duration.");
        }
    }

    private List<Piece> pieces(Sheet sheet) {
        if (sheet.has(Role.END)) {
            sheet.put(Role.DURATION, sheet.heading(Role.TIME), untilEnd(sheet));
        }
        boolean listed = sheet.has(Role.DURATION);
        Column durations = listed ? sheet.column(Role.DURATION) : untilNextRow(sheet);
        double unit = unit(sheet, listed ? Role.DURATION : Role.TIME);
        boolean timed = sheet.has(Role.TIME)
                && !(listed && sheet.heading(Role.TIME).key().isEmpty());
        Continuity continuity =
                listed && timed ? byStartTimes(sheet, unit) : Continuity.ofLines(sheet, request.account());
        IntToDoubleFunction starts =
                timed ? writtenStarts(sheet, durations, unit) : summedStarts(sheet, durations, unit);
        Column written = sheet.column(Role.STATE);
        Column states = new Column();
        Column seconds = new Column();
        List<Piece> pieces = new ArrayList<>();
        for (Splitter.Stretch stretch : splitter.split(sheet, List.of(written, durations), continuity)) {
            int start = states.size();
            for (int row = stretch.start(); row < stretch.end(); row++) {
                double duration = durations.get(row) * unit;
                if (!(duration >= 0 && duration < 1e100)) {
                    throw new InputException(
                                    "the duration " + Account.brief(durations.get(row)) + " is negative or absurd",
                                    "correct it, or leave the cell empty to split the trace there")
                            .at(sheet.place(row));
                }
                if (row > stretch.start() && written.get(row) == written.get(row - 1)) {
                    seconds.set(states.size() - 1, seconds.get(states.size() - 1) + duration);
                    merged++;
                } else {
                    states.add(written.get(row));
                    seconds.add(duration);
                }
            }
            Trace trace = new ColumnTrace(stretch.name(), Kind.DWELLS, List.of(states, seconds), start, states.size());
            pieces.add(new Piece(trace, sheet, stretch, starts.applyAsDouble(stretch.start())));
        }
        return pieces;
    }

    /** When each dwell begins. The times mark the ends if their steps are mostly the later dwell's length. */
    private IntToDoubleFunction writtenStarts(Sheet sheet, Column durations, double unit) {
        TimeSteps steps = TimeSteps.of(sheet, request.options());
        double toSeconds = steps.unit().isPresent()
                ? 1
                : sheet.heading(Role.TIME).countsFrames()
                        ? request.options().interval().orElse(unit)
                        : unit;
        int judged = Math.min(steps.rows(), 1000);
        long asEnds = IntStream.range(1, judged)
                .filter(row -> Math.abs(steps.before(row) * toSeconds - durations.get(row) * unit)
                        < Math.abs(steps.before(row) * toSeconds - durations.get(row - 1) * unit))
                .count();
        boolean ends = 2 * asEnds > judged - 1;
        return row -> steps.time().get(row) * steps.scale() * toSeconds - (ends ? durations.get(row) * unit : 0);
    }

    /** The same from the dwells before, for rows that are asked for in rising order. */
    private static IntToDoubleFunction summedStarts(Sheet sheet, Column durations, double unit) {
        int known = sheet.rowsOnOneClock();
        return new IntToDoubleFunction() {
            private int summed;
            private double sum;

            @Override
            public double applyAsDouble(int row) {
                while (summed < row) {
                    sum += durations.get(summed++);
                }
                return row < known ? sum * unit : Double.NaN;
            }
        };
    }

    private double unit(Sheet sheet, Role role) {
        Heading heading = sheet.heading(role);
        OptionalDouble named = UnitNames.seconds(heading, request.options(), sheet.file());
        OptionalDouble frame = request.options().interval();
        boolean counted = heading.countsFrames() || heading.countsTicks();
        timeUnits.add(named.isEmpty() && counted && frame.isEmpty() ? "frame" : "s");
        if (named.isPresent()) {
            return named.getAsDouble();
        }
        if (counted) {
            return frame.orElse(1);
        }
        request.account().assume("The durations have no unit and are taken as seconds; if not, give --time-unit.");
        return 1;
    }

    /** An end is the dwell's last frame if most starts come exactly one after the end before. */
    private Column untilEnd(Sheet sheet) {
        Column start = sheet.column(Role.TIME);
        Column end = sheet.column(Role.END);
        long oneAfter = IntStream.range(1, start.size())
                .filter(row -> start.get(row) - end.get(row - 1) == 1)
                .count();
        int last = 2 * oneAfter > start.size() - 1 ? 1 : 0;
        request.account()
                .assume("Each dwell lasts from its start to its end" + (last == 1 ? ", both included" : "")
                        + "; --columns duration=... names another length.");
        return Column.of(start.size(), row -> end.get(row) - start.get(row) + last);
    }

    private Column untilNextRow(Sheet sheet) {
        request.account()
                .assume("Each state lasts until the time in the next row; the last has no end and is left out.");
        TimeSteps steps =
                new TimeSteps(sheet, sheet.column(Role.TIME), sheet.find(Role.TRACE), OptionalDouble.empty(), 1);
        return Column.of(
                steps.rows(),
                row -> row + 1 < steps.rows() && steps.before(row + 1) >= 0 ? steps.before(row + 1) : Double.NaN);
    }

    /** A dwell follows another if the time between them is the length of either, since a time may mark start or end. */
    private Continuity byStartTimes(Sheet sheet, double unit) {
        TimeSteps steps = TimeSteps.of(sheet, request.options());
        Column durations = sheet.column(Role.DURATION);
        double toSeconds = steps.unit().isPresent() ? 1 : unit;
        double rounding = steps.resolution() * toSeconds + TimeSteps.resolution(durations) * unit;
        int digits = steps.significantDigits(4);
        return row -> {
            double elapsed = steps.before(row) * toSeconds;
            double miss = Math.min(
                    Math.abs(elapsed - durations.get(row - 1) * unit), Math.abs(elapsed - durations.get(row) * unit));
            // Clampfit, for one, keeps its times in single precision.
            double single = Math.ulp((float) steps.time().get(row)) * steps.scale() * toSeconds;
            if (miss <= single
                    && single < rounding + durations.get(row - 1) * unit
                    && steps.isSingle(row)
                    && steps.isSingle(row - 1)) {
                return Continuity.Link.NEXT;
            }
            if (miss <= 0.9 * rounding + 1e-3 * elapsed && miss < 0.5 * elapsed + Double.MIN_VALUE) {
                return Continuity.Link.NEXT;
            }
            // In forms like 3.603e+01 the last place grows with the time, and can exceed a short dwell.
            double lastPlace = TimeSteps.lastPlace(steps.time().get(row), digits) * steps.scale() * toSeconds;
            if (lastPlace > 5 * rounding && miss < 0.999 * lastPlace + 1e-3 * elapsed) {
                return Continuity.Link.NEXT;
            }
            return elapsed < 0 ? Continuity.Link.RESTART : Continuity.Link.GAP;
        };
    }
}
