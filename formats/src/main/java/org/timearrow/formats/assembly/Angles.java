package org.timearrow.formats.assembly;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.roles.UnitNames;
import org.timearrow.formats.store.Column;

/** Turns angles into unwrapped radians. */
final class Angles {
    private static final double RADIANS = 2 * Math.PI;
    private static final double DEGREES = 360;

    /** Angles that span more turns than this cannot have been wrapped; the excess allows for added noise. */
    private static final double WRAPPED_SPAN = 1.5;

    private Angles() {}

    static void unwrap(List<Sheet> sheets, ReadRequest request) {
        DoubleSummaryStatistics all = sheets.stream()
                .flatMapToDouble(sheet -> sheet.column(Role.ANGLE).present())
                .summaryStatistics();
        double span = all.getMax() - all.getMin();
        OptionalDouble guessed = OptionalDouble.empty();
        boolean mixedUnits = sheets.stream()
                        .map(sheet -> sheet.heading(Role.ANGLE).unit())
                        .distinct()
                        .count()
                > 1;
        long wraps = 0;
        long doubtful = 0;
        for (Sheet sheet : sheets) {
            Heading heading = sheet.heading(Role.ANGLE);
            OptionalDouble stated = UnitNames.fullTurn(request.settings()
                    .find(Sheets.ANGLE_UNIT)
                    .orElse(heading.unit().isEmpty() ? heading.key() : heading.unit()));
            if (stated.isEmpty() && guessed.isEmpty()) {
                guessed = OptionalDouble.of(guessTurn(sheets, span, request.account()));
            }
            double turn = stated.isPresent() ? stated.getAsDouble() : guessed.getAsDouble();
            DoubleSummaryStatistics own = sheet.column(Role.ANGLE).present().summaryStatistics();
            boolean wrapped = (mixedUnits ? own.getMax() - own.getMin() : span) < WRAPPED_SPAN * turn;
            if (wrapped) {
                wraps += steps(sheet).filter(step -> step > turn / 2).count();
                doubtful += steps(sheet)
                        .filter(step -> Math.abs(step / turn - 0.5) < 0.08)
                        .count();
            }
            convert(sheet.column(Role.ANGLE), turn, wrapped);
        }
        if (wraps > 0) {
            request.account()
                    .assume("The angles are unwrapped, each step taken as the shorter way round; --set angle-unit"
                            + " says how large a turn is.");
        }
        if (doubtful > 0.01 * all.getCount()) {
            request.account()
                    .warn(doubtful + " steps of the angle are close to half a turn, so their direction is in doubt.");
        }
    }

    /** The sizes of the steps within traces. */
    private static DoubleStream steps(Sheet sheet) {
        Column angle = sheet.column(Role.ANGLE);
        Column trace = sheet.find(Role.TRACE);
        return IntStream.range(1, angle.size())
                .filter(row -> trace == null || trace.get(row) == trace.get(row - 1))
                .mapToDouble(row -> Math.abs(angle.get(row) - angle.get(row - 1)))
                .filter(Double::isFinite);
    }

    private static double guessTurn(List<Sheet> sheets, double span, Account account) {
        DoubleSummaryStatistics steps =
                sheets.stream().flatMapToDouble(Angles::steps).summaryStatistics();
        if (span > 0.9 && span <= 1 && steps.getMax() > 0.85) {
            throw new InputException(
                            "the angles have no unit and might be wrapped turns",
                            "give --set angle-unit=turns, radians or degrees")
                    .in(sheets.get(0).file());
        }
        boolean degrees =
                span >= WRAPPED_SPAN * RADIANS && (steps.getMax() > DEGREES / 2 || steps.getAverage() > Math.PI);
        account.assume("The angles have no unit and are taken as " + (degrees ? "degrees" : "radians")
                + ", from their range and steps; if not, give --set angle-unit.");
        return degrees ? DEGREES : RADIANS;
    }

    private static void convert(Column angle, double turn, boolean wrapped) {
        double previous = Double.NaN;
        double turns = 0;
        for (int row = 0; row < angle.size(); row++) {
            double value = angle.get(row);
            if (wrapped && Double.isFinite(value - previous)) {
                turns -= Math.rint((value - previous) / turn);
            }
            previous = value;
            angle.set(row, (value + turns * turn) * (RADIANS / turn));
        }
    }
}
