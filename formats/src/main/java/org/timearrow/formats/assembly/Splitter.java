package org.timearrow.formats.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.Value;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.TraceOrigin;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.store.Values;

/** Cuts sheets into unbroken stretches, and counts the traces and gaps that it meets. */
final class Splitter {
    /** The rows from {@code first} on that belong to one molecule. */
    record Molecule(String name, int first) {}

    /** Rows from {@code start} up to but excluding {@code end}. */
    record Stretch(String name, Molecule molecule, int start, int end) {
        /** Where the rows come from. The time of the first is NaN if it is not known. */
        TraceOrigin origin(Sheet sheet, double time, Layout layout) {
            TraceOrigin origin =
                    TraceOrigin.of(molecule.name).in(sheet.file()).fromSample((long) start - molecule.first);
            return Double.isFinite(time) ? origin.startingAt(time, layout) : origin;
        }
    }

    private final Account account;
    private long traces;
    private long rows;
    private long missing;
    private long strays;
    private long gaps;
    private long restarts;
    private String firstGap = "";
    private String firstRestart = "";

    Splitter(Account account) {
        this.account = account;
    }

    /** The stretches in which rows follow one another and all the columns have a value. */
    List<Stretch> split(Sheet sheet, List<? extends Values> values, Continuity continuity) {
        Column trace = sheet.find(Role.TRACE);
        Values[] needed = Stream.<Values>concat(
                        values.stream(),
                        Stream.of(Role.TRACE, Role.TIME).filter(sheet::has).map(sheet::column))
                .filter(Values::hasHoles)
                .toArray(Values[]::new);
        List<Stretch> stretches = new ArrayList<>();
        int size = sheet.rows();
        while (sheet.isPadded() && size > 1 && Double.isNaN(sheet.measured().get(size - 1))) {
            size--;
        }
        int start = -1;
        Set<String> names = new HashSet<>();
        Molecule molecule = new Molecule("", 0);
        boolean begun = false;
        boolean flawless = trace == null && needed.length == 0 && continuity.equals(Continuity.UNBROKEN);
        for (int row = 0; row < (flawless ? Math.min(size, 1) : size); row++) {
            boolean opens = row == 0 || (trace != null && Double.compare(trace.get(row), trace.get(row - 1)) != 0);
            Continuity.Link link = opens ? Continuity.Link.RESTART : continuity.before(row);
            boolean complete = isComplete(needed, row);
            if (link == Continuity.Link.NEXT && complete && start >= 0) {
                continue;
            }
            close(stretches, sheet, molecule, start, row);
            if (link == Continuity.Link.RESTART) {
                String name = sheet.traceName(row);
                molecule = new Molecule(names.add(name) ? name : name + " from row " + (row + 1), row);
                traces += trace != null && Double.isNaN(trace.get(row)) ? 0 : 1;
                firstRestart = !opens && restarts++ == 0 ? sheet.place(row) : firstRestart;
                begun = false;
            }
            firstGap = complete && begun && gaps++ == 0 ? sheet.place(row) : firstGap;
            begun |= complete;
            boolean stray = trace != null && Double.isNaN(trace.get(row));
            strays += stray ? 1 : 0;
            missing += complete || stray ? 0 : 1;
            start = complete ? row : -1;
        }
        close(stretches, sheet, molecule, start, size);
        rows += size;
        return stretches;
    }

    private static boolean isComplete(Values[] columns, int row) {
        for (Values column : columns) {
            if (Double.isNaN(column.get(row))) {
                return false;
            }
        }
        return true;
    }

    private static void close(List<Stretch> stretches, Sheet sheet, Molecule molecule, int start, int end) {
        if (start >= 0) {
            boolean whole = sheet.has(Role.TRACE)
                    ? start == 0
                            || sheet.column(Role.TRACE).get(start - 1)
                                    != sheet.column(Role.TRACE).get(start)
                    : start == 0;
            stretches.add(new Stretch(
                    sheet.traceName(start) + (whole ? "" : " from row " + (start + 1)), molecule, start, end));
        }
    }

    Reading finish(Recording recording, Path firstFile) {
        if (recording.traces().isEmpty()) {
            throw new InputException("no row has all its values", "check the file, and the choice of --columns")
                    .in(firstFile);
        }
        account.fact("gaps", new Value.Whole(gaps));
        if (missing > 0) {
            account.fact("missing", new Value.Whole(missing));
        }
        if (strays > 0) {
            account.assume("Left out, as they belong to no trace: " + Account.count(strays, "row")
                    + ". --columns trace=... names another column.");
        }
        if (gaps > 0) {
            account.warn("Traces are split at " + Account.count(gaps, "gap") + " (a missing value or a jump in time),"
                    + " the first before " + firstGap + ".");
        }
        if (restarts > 0) {
            account.warn("The time goes back at " + Account.count(restarts, "place") + ", first at " + firstRestart
                    + "; a new trace starts at each.");
        }
        return account.of(recording, traces, rows - strays);
    }
}
