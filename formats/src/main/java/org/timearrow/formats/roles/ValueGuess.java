package org.timearrow.formats.roles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.timearrow.api.data.Kind;
import org.timearrow.formats.file.Account;

/** Gives roles to columns whose names say nothing, from the look of their values, or asks where that cannot tell. */
final class ValueGuess {
    private static final Pattern DERIVED = Pattern.compile("(auto|cross)?correlation|acf|psd|msd");
    private static final Pattern OTHER_AXIS =
            Pattern.compile("freq(uency)?|wave(length|number)|lag(time)?|timelag|bins?(cent(er|re)s?)?");

    private final Preview preview;
    private final Map<Role, Integer> roles;
    private final Set<Role> given;
    private final Account account;
    private final boolean oneTrace;
    private final List<Integer> free = new ArrayList<>();
    private final List<String> guesses = new ArrayList<>();

    /** Guesses are added to {@code roles}, never for a role that the user has {@code given}. */
    ValueGuess(Preview preview, Map<Role, Integer> roles, Set<Role> given, Account account, boolean oneTrace) {
        this.oneTrace = oneTrace;
        this.preview = preview;
        this.roles = roles;
        this.given = given;
        this.account = account;
    }

    /** Finds all roles that the kind needs, and the kind if it is not known. */
    Kind assign(Optional<Kind> asked) {
        roles.keySet().removeIf(role -> role != Role.TIME && role != Role.TRACE && !given.contains(role));
        collectFreeColumns();
        if (free.isEmpty() && !given.contains(Role.TRACE) && roles.remove(Role.TRACE) != null) {
            // With nothing else to read, a column called "trace" or "trajectory" is the data itself.
            collectFreeColumns();
        }
        boolean photons = asked.equals(Optional.of(Kind.PHOTONS));
        int spare = asked.isPresent() && asked.get() == Kind.FRET ? 2 : 1;
        if (free.size() > spare && isOpen(Role.TRACE) && shape(0).isBlockwise()) {
            take(Role.TRACE, 0);
        }
        findTime(photons);
        Kind kind = asked.orElseGet(this::kind);
        List<Role> wanted = rolesOf(kind);
        if (wanted.isEmpty() && kind != Kind.PHOTONS) {
            throw preview.fault("it is not clear which columns hold the " + kind.id() + " data", ask());
        }
        for (Role role : wanted) {
            take(role, 0);
        }
        if (kind == Kind.PHOTONS && !roles.containsKey(Role.TIME)) {
            throw preview.fault("no column holds rising arrival times", "name one, as in --columns time=1,detector=2");
        }
        report("The data is read as " + kind.id() + ", from the look of the values: ");
        return kind;
    }

    /** Looks among the columns left over for time and trace number, since ignoring them could join traces. */
    void findUnnamedIndices(Kind kind) {
        collectFreeColumns();
        free.removeIf(column -> preview.headings().get(column).role().isPresent());
        // Further to the right, a column that seldom changes is more likely a state.
        if (!free.isEmpty() && free.get(0) == 0 && isOpen(Role.TRACE) && shape(0).isBlockwise()) {
            take(Role.TRACE, 0);
        }
        if (kind.hasFrames() && !free.isEmpty() && isOpen(Role.TIME) && shape(0).isRising() && shape(0).isEven()) {
            take(Role.TIME, 0);
        }
        report("From the look of the values, ");

        if (kind.hasFrames()
                && !free.isEmpty()
                && isOpen(Role.TIME)
                && shape(0).isRising()
                && shape(0).values().length > 20) {
            account.warn("The rows are taken as evenly spaced, but " + preview.describe(free.get(0))
                    + " rises unevenly. If it is the time, add " + preview.option(Role.TIME, free.get(0)) + ".");
        }
        for (int column : free) {
            Shape shape = preview.shapes().get(column);
            if (isOpen(Role.TRACE)
                    && preview.headings().get(column).role().isEmpty()
                    && shape.isBlockwise()
                    && Arrays.stream(shape.values()).distinct().count() > 2) {
                account.warn(preview.describe(column) + " is not used, but looks like the number of a trace."
                        + " If it is, give " + preview.option(Role.TRACE, column) + ", or the traces may be joined.");
            }
        }
    }

    /** Asks about a first column that is named as a measurement but is an axis, as in a histogram or a plotted curve. */
    void requireMeasured() {
        boolean first = roles.containsValue(0) && !Objects.equals(roles.get(Role.TRACE), 0);
        if (first
                && !roles.containsKey(Role.TIME)
                && preview.width() > 1
                && preview.shapes().get(0).isAxis()) {
            throw preview.fault(
                    preview.describe(0) + " rises in equal steps, so this looks like a histogram or a curve",
                    "name the recording itself; if that column is the time, give " + preview.option(Role.TIME, 0)
                            + ",signal=" + preview.reference(1) + "; if it was measured, give --kind");
        }
    }

    /** Asks about a state that changes in every row beside what may be its duration: those rows are no frames. */
    void requireFrames() {
        collectFreeColumns();
        Shape states = preview.shapes().get(Objects.requireNonNull(roles.get(Role.STATE)));
        for (int column : free) {
            Shape other = preview.shapes().get(column);
            if (states.listsChanges()
                    && other.isPositive()
                    && !other.isSymbolic()
                    && !other.isRising()
                    && !other.isBlockwise()) {
                throw preview.fault(
                        "the state changes in every row, so " + preview.describe(column) + " may be its duration",
                        "if so, give --columns duration=" + (column + 1)
                                + "; if the rows are frames, give --kind states");
            }
        }
    }

    /** Whether the columns, but for a time, are the donor and the acceptor of several molecules. */
    boolean seesPairs() {
        collectFreeColumns();
        List<Shape> shapes = free.stream()
                .map(preview.shapes()::get)
                .dropWhile(Shape::isRising)
                .filter(shape -> !shape.copies(preview.shapes().get(0)))
                .toList();
        return !oneTrace
                && !roles.containsKey(Role.TRACE)
                && Shape.arePairs(shapes)
                && !(shapes.size() == 4 && (isEfficiency(shapes, 2) || isEfficiency(shapes, 3)));
    }

    /** Whether the columns are traces of different lengths, whose names differ at most by a number. */
    boolean seesRaggedTraces() {
        collectFreeColumns();
        boolean alike = free.stream()
                        .map(column -> preview.headings().get(column).key().replaceAll("\\d", ""))
                        .distinct()
                        .count()
                == 1;
        return alike
                && !oneTrace
                && !roles.containsKey(Role.TRACE)
                && Shape.areRagged(free.stream().map(preview.shapes()::get).toList());
    }

    /** One trace in each column, or in each pair of donor and acceptor columns. */
    ColumnPlan sideBySide(Optional<Kind> asked) {
        collectFreeColumns();
        findTime(false);
        Integer time = roles.get(Role.TIME);
        // Each molecule may bring a copy of the times.
        free.removeIf(column -> time != null
                && preview.shapes().get(column).copies(preview.shapes().get(time)));
        boolean symbolic =
                free.stream().allMatch(column -> preview.shapes().get(column).isSymbolic());
        boolean pairs = Shape.arePairs(free.stream().map(preview.shapes()::get).toList());
        Kind kind = asked.orElse(symbolic ? Kind.STATES : pairs ? Kind.FRET : Kind.SIGNAL);
        if (asked.isEmpty() && kind == Kind.SIGNAL && free.size() % 2 == 0) {
            account.assume("Each column is a trace; if they are pairs of donor and acceptor, add --kind fret.");
        }
        boolean efficiencies = free.stream()
                .allMatch(column -> Math.abs(preview.shapes().get(column).mean()) <= 1);
        List<Role> each = switch (kind) {
            case STATES -> List.of(Role.STATE);
            case SIGNAL -> List.of(Role.SIGNAL);
            case ANGLE -> List.of(Role.ANGLE);
            case POSITION -> List.of(Role.X);
            case FRET -> efficiencies ? List.of(Role.FRET) : List.of(Role.DONOR, Role.ACCEPTOR);
            default -> List.of();
        };
        if (each.isEmpty() || free.isEmpty() || free.size() % each.size() != 0) {
            throw preview.fault("the columns cannot be read as " + kind.id() + " traces side by side", "check --kind");
        }
        List<Map<Role, Integer>> groups = new ArrayList<>();
        for (Iterator<Integer> columns = free.iterator(); columns.hasNext(); ) {
            Map<Role, Integer> group = new EnumMap<>(roles);
            each.forEach(role -> group.put(role, columns.next()));
            groups.add(group);
        }
        guesses.add("each trace has the columns " + each.stream().map(Role::id).toList());
        report("The data is read as " + kind.id() + ": ");
        return new ColumnPlan(kind, groups, asked.isEmpty());
    }

    /** Each reading that the columns left allow, with all the options that it takes. */
    private String ask() {
        List<Integer> numbers = free.stream()
                .filter(column -> !preview.shapes().get(column).named())
                .toList();
        List<String> readings = new ArrayList<>();
        if (!numbers.isEmpty()) {
            readings.add("to read one column as a signal give "
                    + preview.options(
                            Role.SIGNAL,
                            numbers.subList(0, Math.min(numbers.size(), preview.hasNames() ? numbers.size() : 4))));
        }
        if (numbers.size() > 1) {
            String first = preview.reference(numbers.get(0));
            String second = preview.reference(numbers.get(1));
            readings.add("if " + preview.describe(numbers.get(0)) + " and " + preview.describe(numbers.get(1))
                    + " are coordinates, --columns x=" + first + ",y=" + second);
            if (numbers.size() == 3) {
                readings.add("if all three are, --columns x=" + first + ",y=" + second + ",z="
                        + preview.reference(numbers.get(2)));
            }
            readings.add("if they are intensities" + (numbers.size() > 3 ? " of the only molecule" : "")
                    + ", --columns donor=" + first + ",acceptor=" + second);
            readings.add("if all are simultaneous signals of one system, --kind vector");
        }
        if (!oneTrace && numbers.size() > 3 && numbers.size() % 2 == 0) {
            readings.add(
                    "if each pair of columns is the donor and acceptor of a molecule, --kind fret --set traces=columns");
        }
        if (!oneTrace && free.size() > 1) {
            readings.add("if each column is a trace, --set traces=columns; if each row is, --set traces=rows");
        }
        Integer time = roles.get(Role.TIME);
        if (time != null
                && preview.headings().get(time).role().isEmpty()
                && !preview.shapes().get(time).isEven()) {
            readings.add(
                    "in each case add " + preview.option(Role.TIME, time) + " if that is the time, which is uneven");
        }
        readings.add("otherwise name the role of each column with --columns, or the kind of data with --kind");
        return String.join("; ", readings);
    }

    private void collectFreeColumns() {
        free.clear();
        IntStream.range(0, preview.width())
                .filter(column -> !roles.containsValue(column)
                        && !preview.shapes().get(column).isEmpty())
                .forEach(free::add);
    }

    private void findTime(boolean photons) {
        // A row number may stand before the time, or beside a time column that is known already.
        boolean timeFollows = free.size() > 2 && shape(1).isRising() && shape(1).isEven();
        if (free.size() > 1 && (timeFollows || !isOpen(Role.TIME)) && isCounter(shape(0))) {
            free.remove(0);
        }
        if (!isOpen(Role.TIME) || free.size() < (photons ? 1 : 2)) {
            return;
        }
        if (shape(0).isRising()) {
            take(Role.TIME, 0);
        } else if (free.size() == 2 && shape(0).isSymbolic() && shape(1).isRising() && !shape(1).isSymbolic()) {
            take(Role.TIME, 1);
        }
    }

    private static boolean isCounter(Shape shape) {
        return shape.isWhole() && shape.isRising() && shape.isEven();
    }

    private Kind kind() {
        Integer time = roles.get(Role.TIME);
        boolean arrivals = time != null
                && !preview.hasNames()
                && !preview.shapes().get(time).isEven()
                && preview.shapes().get(time).values().length > 2;
        if (arrivals
                && !free.isEmpty()
                && free.size() <= 2
                && shape(0).isWhole()
                && shape(free.size() - 1).isWhole()) {
            if (free.size() == 1
                    && shape(0).listsChanges()
                    && !preview.shapes().get(Objects.requireNonNull(time)).isWhole()) {
                throw preview.fault(
                        "the second value changes in every row, which a detector's number would not",
                        "give --kind dwells if the rows are changes of state, or --kind photons");
            }
            if (preview.shapes().get(Objects.requireNonNull(time)).skipsFrames()) {
                throw preview.fault(
                        "the times could be those of photons, or of frames with many missing", "give --kind");
            }
            return Kind.PHOTONS;
        }
        if (free.size() == 1) {
            return shape(0).isSymbolic() ? Kind.STATES : Kind.SIGNAL;
        }
        if (free.size() == 2 && shape(0).isSymbolic() != shape(1).isSymbolic() && !areCounts()) {
            int symbols = shape(0).isSymbolic() ? 0 : 1;
            if (shape(symbols).alwaysChanges() && shape(1 - symbols).isPositive()) {
                return Kind.DWELLS;
            }
            if (time != null || symbols == 1) {
                return Kind.SIGNAL;
            }
        }
        if (!preview.hasNames() && free.size() >= 2 && free.size() <= 5 && looksLikeIntensities()) {
            return Kind.FRET;
        }
        throw preview.fault("it is not clear what the columns hold", ask());
    }

    /** Donor and acceptor have a positive sum, and their steps are noise or mirror each other; a track's are not. */
    private boolean looksLikeIntensities() {
        Shape donor = shape(0);
        Shape acceptor = shape(1);
        boolean noisy = donor.stepCorrelation(donor, 1) < -0.2 && acceptor.stepCorrelation(acceptor, 1) < -0.2;
        double total = donor.mean() + acceptor.mean();
        return (areCounts() || !(donor.isSymbolic() || acceptor.isSymbolic()))
                && Math.min(donor.mean(), acceptor.mean()) > -0.2 * total
                && total
                        > 0.2
                                * Arrays.stream(donor.values())
                                        .filter(Double::isFinite)
                                        .map(Math::abs)
                                        .average()
                                        .orElse(0)
                // Shot noise is more than this, even with a million photons in a frame.
                && donor.stepSize() + acceptor.stepSize() > 1e-3 * total
                && (noisy || donor.stepCorrelation(acceptor, 0) < -0.3)
                && (free.size() < 4 || isEfficiency(shape(2)) || isEfficiency(shape(3)));
    }

    /** Whether the first two free columns are photon counts, which can be as small as the numbers of states. */
    private boolean areCounts() {
        return free.size() > 1 && shape(0).isCounts() && shape(1).isCounts();
    }

    private boolean isEfficiency(Shape column) {
        return isEfficiency(List.of(shape(0), shape(1), column), 2);
    }

    /** Whether a column is the efficiency that the first two give. */
    private static boolean isEfficiency(List<Shape> columns, int index) {
        Shape column = columns.get(index);
        double[] donor = columns.get(0).values();
        double[] acceptor = columns.get(1).values();
        long agreeing = IntStream.range(0, donor.length)
                .filter(row -> Math.abs(acceptor[row] / (donor[row] + acceptor[row]) - column.values()[row]) < 0.02)
                .count();
        return agreeing > donor.length / 2;
    }

    /** The roles of the first free columns, after dropping those that do not suit the kind; none if unclear. */
    private List<Role> rolesOf(Kind kind) {
        if (kind == Kind.DWELLS || kind == Kind.PHOTONS) {
            return eventRoles(kind);
        }
        Predicate<Integer> symbolic = column -> preview.shapes().get(column).isSymbolic();
        if (free.size() > 1
                && !(kind == Kind.FRET && free.size() <= 4 && areCounts())
                && free.stream().anyMatch(symbolic)
                && !free.stream().allMatch(symbolic)) {
            Predicate<Integer> unsuited = kind == Kind.STATES ? symbolic.negate() : symbolic;

            free.removeIf(unsuited);
        }
        int count = free.size();
        return switch (kind) {
            case FRET -> given.contains(Role.DONOR) || given.contains(Role.ACCEPTOR) ? List.of() : fretRoles();
            case POSITION ->
                count > 3 || given.contains(Role.Y)
                        ? List.of()
                        : List.of(Role.X, Role.Y, Role.Z).subList(0, count);
            case STATES -> count == 1 ? List.of(Role.STATE) : List.of();
            case ANGLE -> count == 1 ? List.of(Role.ANGLE) : List.of();
            default -> count == 1 ? List.of(Role.SIGNAL) : List.of();
        };
    }

    private List<Role> fretRoles() {
        if (free.size() < 2 || free.size() > 4) {
            return free.size() == 1 ? List.of(Role.FRET) : List.of();
        }
        List<Role> found = new ArrayList<>(List.of(Role.DONOR, Role.ACCEPTOR));
        for (int index = 2; index < free.size(); index++) {
            boolean ratio = Math.abs(shape(index).mean()) < 0.01 * (shape(0).mean() + shape(1).mean());
            Role role = ratio || isEfficiency(shape(index)) ? Role.FRET : Role.DIRECT_ACCEPTOR;
            if (found.contains(role) || (role == Role.FRET && !isEfficiency(shape(index)))) {
                break;
            }
            found.add(role);
        }
        return found;
    }

    private List<Role> eventRoles(Kind kind) {
        Role symbol = kind == Kind.DWELLS ? Role.STATE : Role.DETECTOR;
        Role number = kind == Kind.DWELLS ? Role.DURATION : Role.NANOTIME;
        if (roles.containsKey(symbol) || roles.containsKey(number)) {
            return free.size() == 1 ? List.of(roles.containsKey(symbol) ? number : symbol) : List.of();
        }
        if (free.size() == 1 && roles.containsKey(Role.TIME)) {
            return List.of(kind == Kind.DWELLS || shape(0).isSymbolic() ? symbol : number);
        }
        if (free.size() == 2) {
            return shape(0).isSymbolic() || !shape(1).isSymbolic() ? List.of(symbol, number) : List.of(number, symbol);
        }
        if (!free.isEmpty()) {
            throw preview.fault("it is not clear which column holds the " + symbol.id(), ask());
        }
        return List.of();
    }

    private boolean isOpen(Role role) {
        return !roles.containsKey(role) && !given.contains(role);
    }

    private Shape shape(int freeIndex) {
        return preview.shapes().get(free.get(freeIndex));
    }

    private void take(Role role, int freeIndex) {
        int column = free.remove(freeIndex);
        if (role == Role.TIME) {
            requireClock(column);
        }
        roles.put(role, column);
        guesses.add(preview.describe(column) + " is the " + role.id());
    }

    /** A spectrum or a correlation function has a rising first column too. An f that counts may stand for frame. */
    private void requireClock(int column) {
        Heading heading = preview.headings().get(column);
        boolean frequency = UnitNames.hertz(heading.unit()).isPresent()
                || (heading.key().equals("f") && !isCounter(preview.shapes().get(column)));
        boolean derived =
                preview.width() == 2 && DERIVED.matcher(preview.key(1)).matches();
        if (frequency || derived || OTHER_AXIS.matcher(heading.key()).matches()) {
            throw preview.fault(
                    "the rows run along " + preview.describe(column) + ", so this is no time series",
                    "name the recording itself; only if that column does place the rows in time, give "
                            + preview.option(Role.TIME, column));
        }
    }

    private void report(String opening) {
        if (!guesses.isEmpty()) {
            account.assume(opening + String.join(", ", guesses) + ". Change that with --kind or --columns.");
        }
    }
}
