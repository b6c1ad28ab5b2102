package org.timearrow.formats.assembly;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.roles.UnitNames;
import org.timearrow.formats.store.Column;

/** The steps of one sheet's time column, in seconds where the unit is known. */
record TimeSteps(Sheet sheet, Column time, @Nullable Column trace, OptionalDouble unit, double scale) {
    private static final int VALUES_PROBED = 500;

    /** Each time so many rows have been judged, one more is passed over between them. */
    private static final int STRIDE_GROWTH = 5000;

    static TimeSteps of(Sheet sheet, ReadOptions options) {
        OptionalDouble unit = UnitNames.seconds(sheet.heading(Role.TIME), options, sheet.file());
        return new TimeSteps(sheet, sheet.column(Role.TIME), sheet.find(Role.TRACE), unit, unit.orElse(1));
    }

    int rows() {
        return time.size();
    }

    /** The time since the row before; NaN if either lacks one or they belong to different traces. */
    double before(int row) {
        boolean sameTrace = trace == null || trace.get(row) == trace.get(row - 1);
        return sameTrace ? (time.get(row) - time.get(row - 1)) * scale : Double.NaN;
    }

    /** The last decimal place to which the times are written. */
    double resolution() {
        return resolution(time) * scale;
    }

    /** The most significant digits of any time, taken as {@code fewest} to 15. */
    int significantDigits(int fewest) {
        int digits = fewest;
        for (int row = 0; row < rows() && digits < 15; row += 1 + row / STRIDE_GROWTH) {
            double value = time.get(row);
            while (digits < 15 && Math.abs(Math.IEEEremainder(value / lastPlace(value, digits), 1)) > 1e-6) {
                digits++;
            }
        }
        return digits;
    }

    /** Whether a time is a number of single precision, as far as six decimals or fourteen digits show. */
    boolean isSingle(int row) {
        double value = time.get(row);
        return Math.abs((float) value - value) <= Math.max(1e-14 * Math.abs(value), 5e-7);
    }

    /** The worth of the last of so many significant digits. */
    static double lastPlace(double value, int digits) {
        return Math.pow(10, Math.floor(Math.log10(Math.abs(value))) + 1 - digits);
    }

    static double resolution(Column column) {
        double place = 1;
        for (int row = 0; row < Math.min(column.size(), VALUES_PROBED); row++) {
            double value = column.get(row);
            while (place > 1e-15 && Math.abs(value / place - Math.rint(value / place)) > 1e-6) {
                place /= 10;
            }
        }
        return place;
    }
}
