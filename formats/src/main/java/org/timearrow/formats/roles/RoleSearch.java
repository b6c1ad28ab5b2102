package org.timearrow.formats.roles;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Kind;
import org.timearrow.formats.file.ReadRequest;

/** Works out one {@link ColumnPlan}. */
final class RoleSearch {
    /** The order of preference: what was measured comes before what was derived from it. */
    private static final List<Kind> KINDS =
            List.of(Kind.DWELLS, Kind.FRET, Kind.POSITION, Kind.ANGLE, Kind.SIGNAL, Kind.STATES, Kind.PHOTONS);

    /** They mean something only beside a position. */
    private static final List<Role> LOADS = List.of(Role.FORCE, Role.TRAP);

    private final Preview preview;
    private final ReadRequest request;
    private final Map<Role, Integer> roles = new EnumMap<>(Role.class);
    private final Set<Role> given = EnumSet.noneOf(Role.class);
    private final ColumnPlan.Hint hint;

    RoleSearch(Preview preview, ReadRequest request, ColumnPlan.Hint hint) {
        this.preview = preview;
        this.request = request;
        this.hint = hint;
    }

    ColumnPlan plan() {
        request.options().columns().forEach((role, wanted) -> give(Role.of(role), wanted));
        if (VectorColumns.areWanted(request.options())) {
            Stream.of(Role.TIME, Role.TRACE).forEach(this::findByName);
            return new VectorColumns(preview, request, roles, given).plan();
        }
        Optional<Kind> asked = request.options().kind().or(this::kindOfGivenColumns);
        boolean chosenByUser = kindOfGivenColumns().isPresent();
        boolean sideBySide = hint.sideBySide() && !chosenByUser;
        Optional<ColumnPlan> repeated = chosenByUser ? Optional.empty() : repeatedColumns(asked, sideBySide);
        if (repeated.isPresent()) {
            return repeated.get();
        }
        for (Role role : sideBySide ? EnumSet.of(Role.TIME) : EnumSet.complementOf(EnumSet.copyOf(LOADS))) {
            findByName(role);
        }
        dropNeedlessEnd();
        if (asked.isEmpty() && xHoldsStates()) {
            roles.remove(Role.X);
        }
        Optional<Kind> kind = asked.or(this::kindOfNamedColumns).or(hint::kind);
        ValueGuess guess = new ValueGuess(preview, roles, given, request.account(), hint.oneTrace());
        if (sideBySide) {
            return guess.sideBySide(kind);
        }
        boolean named = kind.isPresent() && isComplete(kind.get());
        if (!named && !chosenByUser && kind.orElse(Kind.FRET) == Kind.FRET && guess.seesPairs()) {
            return guess.sideBySide(Optional.of(Kind.FRET));
        }
        if (!named && kind.isEmpty() && guess.seesRaggedTraces()) {
            request.account()
                    .assume("The columns end at different rows, so each is a trace; --columns chooses otherwise.");
            return guess.sideBySide(kind);
        }
        Kind chosen = named ? kind.orElseThrow() : guess.assign(kind);
        if (named && chosen == Kind.STATES && request.options().kind().isEmpty() && !roles.containsKey(Role.TIME)) {
            guess.requireFrames();
        }
        if (named) {
            guess.findUnnamedIndices(chosen);
        }
        if (named && asked.isEmpty() && chosen.hasFrames()) {
            guess.requireMeasured();
        }
        if (chosen == Kind.POSITION) {
            requireLinks();
        } else if (chosen == Kind.SIGNAL && asked.isEmpty()) {
            requireNoDurations();
        }
        if (chosen != Kind.POSITION && LOADS.stream().anyMatch(this::isGiven)) {
            throw preview.fault(
                    "a force or a trap needs the position of the bead",
                    "name that too, as in --columns x=NAME,force=NAME");
        }
        roles.keySet().retainAll(rolesOf(chosen));
        dropRivalsOfGivenColumns();
        if (chosen == Kind.POSITION) {
            findLoad();
        }
        return new ColumnPlan(chosen, List.of(roles), !named && kind.isEmpty());
    }

    /** The force or the trap, whichever the user names; else the trap if its stiffness is known. */
    private void findLoad() {
        if (LOADS.stream().allMatch(this::isGiven)) {
            throw preview.fault(
                    "the force follows from the trap, so only one can be used", "leave one out of --columns");
        }
        for (Role role : request.options().stiffness().isPresent() ? List.of(Role.TRAP, Role.FORCE) : LOADS) {
            if (LOADS.stream().noneMatch(roles::containsKey) && !given.contains(role)) {
                IntStream.range(0, preview.width())
                        .filter(column -> rank(role, column) >= 0
                                && !roles.containsValue(column)
                                && !preview.shapes().get(column).named()
                                && !preview.shapes().get(column).isEmpty())
                        .findFirst()
                        .ifPresent(column -> roles.put(role, column));
            }
        }
    }

    private Optional<ColumnPlan> repeatedColumns(Optional<Kind> asked, boolean sideBySide) {
        RepeatedColumns repeated = new RepeatedColumns(preview, given);
        Kind kind = repeated.arePairs() ? Kind.FRET : Kind.POSITION;
        if (asked.orElse(kind) != kind || !(repeated.arePairs() || (sideBySide && repeated.areTracks()))) {
            return Optional.empty();
        }
        findByName(Role.TIME);
        List<Map<Role, Integer>> groups = repeated.groups(kind, roles);
        request.account()
                .assume("Each repetition of the columns is read as a trace; --columns chooses the columns of one.");
        return Optional.of(new ColumnPlan(kind, groups, false));
    }

    /** Spots that share a frame and have no track are many particles, and reading them in turn would invent jumps. */
    private void requireLinks() {
        boolean shared = IntStream.range(0, preview.width()).anyMatch(column -> {
            Shape frames = preview.shapes().get(column);
            return rank(Role.TIME, column) >= 0
                    && frames.isWhole()
                    && frames.repeats()
                    && !frames.isRising()
                    && !frames.isConstant()
                    && !frames.isEmpty();
        });
        if (shared && !roles.containsKey(Role.TRACE)) {
            throw preview.fault(
                    "several spots share each frame, and they are not linked into tracks",
                    "link them with a tracking program, or name the column of track numbers with --columns trace=NAME");
        }
    }

    /** A list of events with their lengths and amplitudes is no signal. */
    private void requireNoDurations() {
        IntStream.range(0, preview.width())
                .filter(column -> rank(Role.DURATION, column) >= 0
                        && !preview.key(column).equals("lifetime")
                        && !preview.shapes().get(column).isConstant()
                        && !roles.containsKey(Role.TIME))
                .findFirst()
                .ifPresent(column -> {
                    throw preview.fault(
                            "the rows have durations but no states",
                            "if they are dwells, name the column of their states with --columns state=NAME; if they are frames, give --kind signal");
                });
    }

    /** R calls any vector "x", and so does many a theorist a state. */
    private boolean xHoldsStates() {
        Integer x = roles.get(Role.X);
        return x != null
                && !roles.containsKey(Role.Y)
                && preview.headings().get(x).text().equalsIgnoreCase("x")
                && preview.shapes().get(x).hopsAmongFew();
    }

    private void give(Role role, String wanted) {
        given.add(role);
        if (!wanted.equalsIgnoreCase("none")) {
            int column = preview.resolve(wanted.strip());
            if (roles.containsValue(column)) {
                throw preview.fault(preview.describe(column) + " is given two roles", "correct --columns");
            }
            roles.put(role, column);
        }
    }

    private void findByName(Role role) {
        if (given.contains(role) || role == Role.LIKELIHOOD) {
            return;
        }
        List<Integer> found = IntStream.range(0, preview.width())
                .filter(column -> rank(role, column) >= 0 && !roles.containsValue(column))
                .boxed()
                .sorted(Comparator.comparing((Integer column) -> role == Role.TIME && isNoClock(column))
                        .thenComparingInt(column -> rank(role, column)))
                .toList();
        if (role == Role.TIME && found.size() > 1 && !isNoClock(found.get(0))) {
            found.stream()
                    .filter(column ->
                            preview.shapes().get(column).isConstant() && rank(role, column) < rank(role, found.get(0)))
                    .forEach(column -> request.account()
                            .warn("The times in " + preview.describe(column) + " are all the same, so "
                                    + preview.describe(found.get(0)) + " is used."));
        }
        if (found.size() > 1
                && rank(role, found.get(0)) == rank(role, found.get(1))
                && role != Role.TIME
                && role != Role.END) {
            throw preview.fault(
                    "several columns could be the " + role.id(),
                    "choose one with " + preview.options(role, found)
                            + (hint.oneTrace() || role == Role.TRACE
                                    ? ""
                                    : "; if they are different traces, give --set traces=columns"));
        }
        if (!found.isEmpty()) {
            roles.put(role, found.get(0));
        }
    }

    /** A time in pixels, or one that stands still beside rising frames, gives way to any other. */
    private boolean isNoClock(int column) {
        Shape times = preview.shapes().get(column);
        boolean othersMove = IntStream.range(0, preview.width())
                .anyMatch(other -> Role.TIME.rank(preview.key(other)) >= 0
                        && !preview.shapes().get(other).isConstant());
        return preview.headings().get(column).hasForeignUnit() || times.isEmpty() || (times.isConstant() && othersMove);
    }

    private int rank(Role role, int column) {
        String key = preview.key(column);
        if (key.equals("id")
                && hasKey("ia")
                && preview.headings().stream().noneMatch(heading -> Role.DONOR.rank(heading.key()) >= 0)) {
            // I_D beside I_A is the donor's intensity.
            return role == Role.DONOR ? 0 : -1;
        }
        // An id may number the rows rather than the traces.
        return key.equals("id") && !preview.shapes().get(column).repeats() ? -1 : role.rank(key);
    }

    private boolean hasKey(String key) {
        return preview.headings().stream().anyMatch(heading -> heading.key().equals(key));
    }

    /** An end gives a dwell its length only beside a start, and where no duration does. */
    private void dropNeedlessEnd() {
        Integer time = roles.get(Role.TIME);
        if (time == null || !preview.headings().get(time).key().contains("start") || roles.containsKey(Role.DURATION)) {
            roles.remove(Role.END);
        }
    }

    private Optional<Kind> kindOfGivenColumns() {
        Set<Role> measured = EnumSet.noneOf(Role.class);
        measured.addAll(roles.keySet());
        measured.removeAll(Set.of(Role.TIME, Role.TRACE));
        if (measured.isEmpty() || measured.equals(Set.of(Role.STATE))) {
            boolean dwells = preview.headings().stream()
                    .anyMatch(heading -> heading.role().equals(Optional.of(Role.DURATION)));
            return measured.isEmpty() ? Optional.empty() : Optional.of(dwells ? Kind.DWELLS : Kind.STATES);
        }
        return KINDS.stream()
                .filter(kind -> rolesOf(kind).containsAll(measured))
                .findFirst()
                .or(() -> KINDS.stream().filter(this::isComplete).findFirst());
    }

    private Optional<Kind> kindOfNamedColumns() {
        // A state beside photons is their idealisation: frames would come at even times.
        boolean arrivals = isComplete(Kind.PHOTONS)
                && !preview.shapes()
                        .get(Objects.requireNonNull(roles.get(Role.TIME)))
                        .isEven();
        List<Kind> possible = KINDS.stream()
                .filter(kind -> isComplete(kind) && !(arrivals && kind == Kind.STATES))
                .toList();
        if (possible.size() > 1 && !possible.equals(List.of(Kind.DWELLS, Kind.STATES))) {
            request.account()
                    .assume("The columns allow the kinds "
                            + possible.stream().map(Kind::id).collect(Collectors.joining(", "))
                            + "; the first is used. Choose another with --kind.");
        }
        return possible.stream().findFirst();
    }

    private boolean isComplete(Kind kind) {
        return switch (kind) {
            case STATES -> roles.containsKey(Role.STATE);
            case DWELLS ->
                (roles.containsKey(Role.STATE) || roles.containsKey(Role.AMPLITUDE))
                        && (roles.containsKey(Role.DURATION)
                                || roles.containsKey(Role.END)
                                || (roles.containsKey(Role.TIME)
                                        && request.options().kind().equals(Optional.of(kind))));
            case SIGNAL, VECTOR -> roles.containsKey(Role.SIGNAL);
            case FRET ->
                roles.containsKey(Role.FRET) || (roles.containsKey(Role.DONOR) && roles.containsKey(Role.ACCEPTOR));
            case POSITION -> roles.containsKey(Role.X);
            case ANGLE -> roles.containsKey(Role.ANGLE);
            case PHOTONS -> roles.containsKey(Role.TIME) && roles.containsKey(Role.DETECTOR);
        };
    }

    /** Someone who names the intensities or some coordinates means those, and not others that the header offers. */
    private void dropRivalsOfGivenColumns() {
        if (isGiven(Role.DONOR) && isGiven(Role.ACCEPTOR) && !given.contains(Role.FRET)) {
            roles.remove(Role.FRET);
        }
        if (isGiven(Role.X)) {
            roles.keySet().removeIf(role -> (role == Role.Y || role == Role.Z) && !given.contains(role));
        }
    }

    private boolean isGiven(Role role) {
        return given.contains(role) && roles.containsKey(role);
    }

    private static Set<Role> rolesOf(Kind kind) {
        Set<Role> all = EnumSet.of(Role.TIME, Role.TRACE);
        all.addAll(
                switch (kind) {
                    case STATES -> EnumSet.of(Role.STATE);
                    case DWELLS -> EnumSet.of(Role.STATE, Role.DURATION, Role.END, Role.AMPLITUDE, Role.FLAGS);
                    case SIGNAL, VECTOR -> EnumSet.of(Role.SIGNAL);
                    case FRET -> EnumSet.range(Role.DONOR, Role.FRET);
                    case POSITION -> EnumSet.of(Role.X, Role.Y, Role.Z, Role.FORCE, Role.TRAP);
                    case ANGLE -> EnumSet.of(Role.ANGLE);
                    case PHOTONS -> EnumSet.of(Role.DETECTOR, Role.NANOTIME);
                });
        return all;
    }
}
