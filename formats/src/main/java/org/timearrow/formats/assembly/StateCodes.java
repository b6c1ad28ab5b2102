package org.timearrow.formats.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.roles.Shape;
import org.timearrow.formats.store.Column;

/** Numbers the states of all sheets alike: numbers in rising order, then names in alphabetical order. */
final class StateCodes {
    static final int MOST_STATES = 4096;

    /** More whole numbers than this are a measurement unless the user says otherwise. */
    private static final int MOST_GUESSED = 250;

    /** The values met last are remembered in so many slots, which spares most rows a search. */
    private static final int SLOTS = 256;

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d+)?");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");
    private static final Comparator<String> ORDER = Comparator.<String>comparingDouble(
                    name -> NUMBER.matcher(name).matches() ? Double.parseDouble(name) : Double.POSITIVE_INFINITY)
            .thenComparing(name -> DIGITS.matcher(name)
                    .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group()))
            .thenComparing(Comparator.naturalOrder());

    private StateCodes() {}

    /** Replaces each state by its index in the returned names, and the unassigned one by NaN. */
    static List<String> encode(List<Sheet> sheets, ReadRequest request) {
        Set<String> found = new TreeSet<>(ORDER);
        List<double[]> values = new ArrayList<>();
        for (Sheet sheet : sheets) {
            double[] own = distinct(sheet.column(Role.STATE), MOST_STATES);
            Arrays.stream(own).forEach(value -> found.add(sheet.label(Role.STATE, value)));
            values.add(own);
            if (found.size() > MOST_STATES) {
                throw new InputException(
                                "there are more different states than the limit of " + MOST_STATES,
                                "if the values are measurements, give --kind signal")
                        .in(sheet.file());
            }
        }
        dropUnassigned(found, sheets.get(0).file(), request);
        List<String> names = List.copyOf(found);
        if (names.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count() < names.size()) {
            request.account().warn("Some states differ only in letter case, and count as different states.");
        }
        for (int i = 0; i < sheets.size(); i++) {
            recode(sheets.get(i), values.get(i), names);
        }

        return names;
    }

    private static void dropUnassigned(Set<String> found, Path file, ReadRequest request) {
        Optional<String> given = request.settings().find(Sheets.UNASSIGNED);
        if (given.isEmpty() && found.equals(Set.of("-1", "1"))) {
            throw new InputException(
                            "the only states are -1 and 1, and -1 usually means unassigned",
                            "give --set unassigned=none if it is a state, or --set unassigned=-1 if not")
                    .in(file);
        }
        String unassigned = given.orElse("-1");
        if (!unassigned.equals("none") && found.remove(unassigned) && given.isEmpty()) {
            request.account()
                    .assume("State -1 is taken as unassigned and splits a trace; --set unassigned=none keeps it.");
        }
        if (found.isEmpty()) {
            throw new InputException("no row has a state", "check the file, and the choice of --columns").in(file);
        }
    }

    /**
     * Whether the values number the states of a network, however many: they are all the whole numbers from 0 or 1 on, and
     * each is followed by few others, again and again. Noisy counts are followed by many.
     */
    static boolean formNetwork(List<Column> columns) {
        BitSet states = new BitSet();
        BitSet links = new BitSet();
        long steps = 0;
        for (Column column : columns) {
            int before = -1;
            for (int row = 0; row < column.size(); row++) {
                double value = column.get(row);
                int state = Double.isNaN(value) ? -1 : (int) value;
                if (state < -1 || state >= MOST_GUESSED || (state != value && !Double.isNaN(value))) {
                    return false;
                }
                if (state >= 0) {
                    states.set(state);
                    if (before >= 0 && before != state) {
                        links.set(before * MOST_GUESSED + state);
                        steps++;
                    }
                }
                before = state;
            }
        }
        int count = states.cardinality();
        return count > Shape.MOST_GUESSED_STATES
                && states.nextClearBit(1) == states.length()
                && links.cardinality() <= 6 * count
                && steps >= 5L * links.cardinality();
    }

    /** The different values in rising order; the search stops at one more than the limit. */
    static double[] distinct(Column column, int limit) {
        double[] recent = emptySlots();
        Set<Double> seen = new HashSet<>();
        for (int row = 0; row < column.size(); row++) {
            double value = column.get(row);
            if (recent[slot(value)] != value && !Double.isNaN(value)) {
                recent[slot(value)] = value;
                seen.add(value + 0.0);
                if (seen.size() > limit) {
                    break;
                }
            }
        }
        return seen.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    private static double[] emptySlots() {
        double[] slots = new double[SLOTS];
        Arrays.fill(slots, Double.NaN);
        return slots;
    }

    /** The low bits of the exponent and the high bits of the fraction, in which small whole numbers differ. */
    private static int slot(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 47) & (SLOTS - 1);
    }

    private static void recode(Sheet sheet, double[] values, List<String> names) {
        double[] codes = new double[values.length];

        for (int i = 0; i < values.length; i++) {
            int index = Collections.binarySearch(names, sheet.label(Role.STATE, values[i]), ORDER);
            codes[i] = index < 0 ? Double.NaN : index;
        }
        if (Arrays.equals(codes, values)) {
            return;
        }
        double[] recent = emptySlots();
        double[] recentCodes = new double[SLOTS];
        Column column = sheet.column(Role.STATE);
        for (int row = 0; row < column.size(); row++) {
            double value = column.get(row);
            if (!Double.isNaN(value)) {
                if (recent[slot(value)] != value) {
                    recent[slot(value)] = value;
                    recentCodes[slot(value)] = codes[Arrays.binarySearch(values, value + 0.0)];
                }
                column.set(row, recentCodes[slot(value)]);
            }
        }
    }
}
