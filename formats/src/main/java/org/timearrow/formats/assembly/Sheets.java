package org.timearrow.formats.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.ColumnPlan;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.roles.Shape;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.store.ColumnTrace;
import org.timearrow.formats.store.Values;

/** Collects the sheets of all files, and assembles one recording from them. */
public final class Sheets {
    /** The state that stands for none. */
    public static final Parameter<String> UNASSIGNED = Parameter.text(
                    "unassigned", "The state that marks a sample as unassigned, or none; -1 if left out")
            .optional();

    /** Overrides the unit of angles. */
    public static final Parameter<String> ANGLE_UNIT = Parameter.choice(
                    "angle-unit",
                    "The unit of angles; found from the header or the values if left out",
                    "radians",
                    "degrees",
                    "turns")
            .optional();

    /** The confidence below which a tracked position is left out. */
    public static final Parameter<Double> LIKELIHOOD = Parameter.number(
                    "likelihood", "Leaves out positions whose likelihood, as DeepLabCut gives it, is lower")
            .atLeast(0)
            .atMost(1)
            .optional();

    private final ReadRequest request;
    private final List<Sheet> sheets = new ArrayList<>();
    private Kind kind = Kind.SIGNAL;
    private Stated stated = Stated.NOTHING;

    /** Starts without sheets. */
    public Sheets(ReadRequest request) {
        this.request = request;
    }

    /** Adds a sheet, which must be of the same kind as the others and have the same stated timing. */
    public void add(Sheet sheet, Kind sheetKind, Stated sheetStated) {
        Stated own = sheetStated.unless(request.options());

        if (!sheets.isEmpty() && !own.equals(stated)) {
            throw new InputException(
                            "the time step or exposure stated here differs from that in "
                                    + sheets.get(0).file(),
                            "analyse the files separately, or give --dt and --exposure for all")
                    .in(sheet.file());
        }
        sheet.complete(sheetStated);
        kind = sheetKind;
        stated = own;
        sheets.add(sheet);
    }

    /** Reads guessed states as a signal after all, if their later values are not a few whole numbers. */
    private void reconsiderStates() {
        if (kind != Kind.STATES || sheets.stream().anyMatch(sheet -> sheet.hasLabels(Role.STATE))) {
            return;
        }
        double[] values = sheets.stream()
                .flatMapToDouble(sheet ->
                        Arrays.stream(StateCodes.distinct(sheet.column(Role.STATE), Shape.MOST_GUESSED_STATES)))
                .toArray();
        if (!new Shape(values, false).isSymbolic()
                && !StateCodes.formNetwork(
                        sheets.stream().map(sheet -> sheet.column(Role.STATE)).toList())) {
            kind = Kind.SIGNAL;
            sheets.forEach(sheet -> sheet.put(Role.SIGNAL, sheet.heading(Role.STATE), sheet.column(Role.STATE)));
            request.account()
                    .assume(
                            "Further down the values are too varied for states, so they are read as a signal after all; --kind states overrides that.");
        }
    }

    /** Reads a guessed signal as states after all, if its values are many numbered states with few links each. */
    private void reconsiderSignal() {
        if (kind == Kind.SIGNAL
                && StateCodes.formNetwork(
                        sheets.stream().map(sheet -> sheet.column(Role.SIGNAL)).toList())) {
            kind = Kind.STATES;
            sheets.forEach(sheet -> sheet.put(Role.STATE, sheet.heading(Role.SIGNAL), sheet.column(Role.SIGNAL)));
            request.account()
                    .assume(
                            "The values are consecutive whole numbers with few neighbours each, so they are read as states after all; --kind signal overrides that.");
        }
    }

    /** Sorts, converts and splits the sheets, of which there is at least one. */
    public Reading assemble() {
        if (kind == Kind.POSITION) {
            sheets.forEach(sheet -> Tracks.dropDoubtful(sheet, request));
        }
        sheets.forEach(sheet -> RowOrder.restore(sheet, kind, request));
        if (kind == Kind.DWELLS) {
            return Dwells.assemble(sheets, request);
        }
        SheetTiming timing = new SheetTiming(sheets, request, stated);
        Layout.Builder described = Layout.builder(kind);
        List<Role> roles = prepareValues(described);
        timing.describe(described, kind);
        Map<Sheet, Column> forces = Forces.of(sheets, request);
        Layout layout = described.hasForce(!forces.isEmpty()).build();
        Splitter splitter = new Splitter(request.account());
        List<Trace> traces = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<Values> columns = Stream.<Values>concat(
                            roles.stream().map(role -> Channels.of(sheet, role)), sheet.signals().values().stream())
                    .toList();
            Optional<Column> force = Optional.ofNullable(forces.get(sheet));
            List<Values> needed =
                    Stream.<Values>concat(columns.stream(), force.stream()).toList();
            IntToDoubleFunction times = timing.times(sheet, layout.interval());
            Optional<Column> uneven = layout.uneven() ? Optional.of(Column.of(sheet.rows(), times)) : Optional.empty();
            for (Splitter.Stretch stretch : splitter.split(sheet, needed, timing.continuity(sheet))) {
                traces.add(new ColumnTrace(stretch.name(), kind, columns, uneven, force, stretch.start(), stretch.end())
                        .withOrigin(stretch.origin(sheet, times.applyAsDouble(stretch.start()), layout)));
            }
        }
        return splitter.finish(Recording.of(layout, traces), sheets.get(0).file());
    }

    /** The same, with a second look at a kind that the plan only guessed. */
    public Reading assemble(ColumnPlan plan) {
        if (plan.tentative()) {
            reconsiderSignal();
            reconsiderStates();
        }
        return assemble();
    }

    private List<Role> prepareValues(Layout.Builder layout) {
        if (kind == Kind.STATES) {
            layout.symbols(StateCodes.encode(sheets, request));
            return List.of(Role.STATE);
        }
        if (kind == Kind.VECTOR) {
            Channels.ofVector(sheets, layout);
            return List.of();
        }
        List<Role> roles = switch (kind) {
            case FRET -> Channels.ofFret(sheets, request.account());
            case POSITION -> Channels.ofPosition(sheets, request.account());
            case ANGLE -> List.of(Role.ANGLE);
            default -> List.of(Role.SIGNAL);
        };
        if (kind == Kind.ANGLE) {
            Angles.unwrap(sheets, request);
        } else {
            roles.forEach(role -> Channels.requireOneUnit(sheets, role));
        }
        layout.channels(roles.stream().map(Role::id).toList());
        return roles;
    }
}
