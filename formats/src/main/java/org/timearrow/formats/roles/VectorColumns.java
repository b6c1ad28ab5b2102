package org.timearrow.formats.roles;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Kind;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;

/** Chooses the columns of a vector: those that the user names, or else all with numbers but for time and trace. */
final class VectorColumns {
    /** Moments and their inverses grow as the square and the cube of this. */
    private static final int MOST_SIGNALS = 128;

    private static final Pattern VELOCITY =
            Pattern.compile("(v|p|vel|velocity|momentum)[xyz\\d]*|[xyz](dot|vel|velocity)");

    private final Preview preview;
    private final ReadRequest request;
    private final Map<Role, Integer> roles;
    private final Set<Role> given;

    /** The roles are those that the user has {@code given}, and time and trace as far as their names tell. */
    VectorColumns(Preview preview, ReadRequest request, Map<Role, Integer> roles, Set<Role> given) {
        this.preview = preview;
        this.request = request;
        this.roles = roles;
        this.given = given;
    }

    static boolean areWanted(ReadOptions options) {
        return options.kind().equals(Optional.of(Kind.VECTOR))
                || !options.odd().isEmpty()
                || !options.signals().isEmpty();
    }

    ColumnPlan plan() {
        Kind asked = request.options().kind().orElse(Kind.VECTOR);
        if (asked != Kind.VECTOR && asked != Kind.POSITION) {
            throw preview.fault("odd and signals are for a vector, not for " + asked.id(), "leave out --kind");
        }
        if (roles.containsKey(Role.FORCE) || roles.containsKey(Role.TRAP)) {
            throw preview.fault(
                    "a force or a trap goes with a position, not with a vector",
                    "give --columns x=NAME,force=NAME alone for the heat, or --kind vector alone for a bound");
        }
        List<Integer> odd = request.options().odd().stream().map(this::resolve).toList();
        List<Integer> chosen = Stream.concat(
                        roles.entrySet().stream()
                                .filter(entry -> !isIndex(entry.getKey()))
                                .map(Map.Entry::getValue),
                        request.options().signals().stream().map(this::resolve))
                .toList();
        roles.keySet().removeIf(role -> !isIndex(role));
        List<Integer> columns = chosen.isEmpty()
                ? all()
                : Stream.concat(chosen.stream(), odd.stream()).distinct().toList();
        Stream.concat(columns.stream(), odd.stream())
                .filter(column -> !columns.contains(column)
                        || roles.containsValue(column)
                        || preview.shapes().get(column).named())
                .findFirst()
                .ifPresent(column -> {
                    throw preview.fault(
                            preview.describe(column) + " holds times, trace numbers or no numbers",
                            "leave it out of signals and odd");
                });
        if (columns.isEmpty() || columns.size() > MOST_SIGNALS) {
            throw preview.fault(
                    "a vector has 1 to " + MOST_SIGNALS + " columns of numbers, and here are " + columns.size(),
                    "choose some with --set signals=[NAME,NAME]; if each column is a trace, give --set traces=columns without --kind vector");
        }
        List<ColumnPlan.Signal> signals = columns.stream()
                .map(column -> new ColumnPlan.Signal(column, name(column), odd.contains(column)))
                .toList();
        if (chosen.isEmpty()) {
            request.account()
                    .assume("The signals are "
                            + Account.list(
                                    columns.stream().map(preview::describe).toList(), ", ")
                            + "; --set signals=[NAME,NAME] chooses others.");
        }
        columns.stream()
                .filter(column ->
                        odd.isEmpty() && VELOCITY.matcher(preview.key(column)).matches())
                .findFirst()
                .ifPresent(column -> request.account()
                        .warn("If " + preview.describe(column) + " is a velocity, give --set odd=["
                                + preview.reference(column) + "], or equilibrium will look driven."));
        roles.put(Role.SIGNAL, columns.get(0));
        return new ColumnPlan(Kind.VECTOR, List.of(roles), false, signals);
    }

    private static boolean isIndex(Role role) {
        return role == Role.TIME || role == Role.TRACE;
    }

    /** A column that was given a role may go by that too. */
    private int resolve(String wanted) {
        return roles.entrySet().stream()
                .filter(entry -> given.contains(entry.getKey())
                        && entry.getKey().id().equals(wanted)
                        && preview.headings().stream()
                                .noneMatch(heading -> heading.key().equals(wanted)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> preview.resolve(wanted.strip()));
    }

    /** A frame number beside the time, or a row number, would be a signal that never comes back. */
    private List<Integer> all() {
        new ValueGuess(preview, roles, given, request.account(), true).findUnnamedIndices(Kind.VECTOR);
        return IntStream.range(0, preview.width())
                .filter(column -> {
                    Shape shape = preview.shapes().get(column);
                    boolean counts = (shape.isWhole() && shape.isRising() && shape.isEven())
                            || preview.headings()
                                    .get(column)
                                    .role()
                                    .filter(VectorColumns::isIndex)
                                    .isPresent();
                    return !roles.containsValue(column) && !shape.named() && !shape.isEmpty() && !counts;
                })
                .boxed()
                .toList();
    }

    /** Distinct, also where headings repeat or are missing. */
    private String name(int column) {
        String text = preview.headings().get(column).text();
        boolean unique = !text.isEmpty()
                && preview.headings().stream()
                                .filter(other -> other.text().equals(text))
                                .count()
                        == 1;
        return unique ? text : (text + " column " + (column + 1)).strip();
    }
}
