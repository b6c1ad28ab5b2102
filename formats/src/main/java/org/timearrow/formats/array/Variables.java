package org.timearrow.formats.array;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.file.ColumnRole;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Role;

/** Chooses the variables of one file that are read, and names those that are not. */
final class Variables {
    static final Parameter<String> VARIABLE = Parameter.text(
                    "variable",
                    "The variable or field to read, with * for the part in which the names of traces differ; the only one, or those with known names, if left out")
            .optional();

    /** So few numbers beside a hundred times as many are parameters. */
    private static final int MOST_PARAMETERS = 8;

    private static final Pattern INDEX = Pattern.compile("[({](\\d+)[)}]");
    private static final Pattern SERIES = Pattern.compile(
            "(?i)(?<=^|\\.)((?:trace|track|traj|trajectory|mol|molecule|particle|sweep)[ _-]?|)(\\d+)(?=\\.|$)");

    private final Path file;
    private final ReadRequest request;
    private final List<Variable> all;
    private final List<Variable> chosen;
    private final Optional<Variable> lengths;

    Variables(Path file, List<Array> arrays, ReadRequest request) {
        this.file = file;
        this.request = request;
        List<Array> filled = arrays.stream()
                .filter(array -> array.rank() > 0 && array.shape()[0] > 0)
                .toList();
        if (filled.isEmpty()) {
            throw new InputException("the file holds no samples", "remove it, or export the data again").in(file);
        }
        Optional<String> wanted = request.settings()
                .find(VARIABLE)
                .map(name -> name.replaceFirst("^/", "").replace('/', '.'));
        all = wanted.isEmpty() ? gatherSeries(filled) : gather(filled, wildcard(wanted.get()));
        chosen = withTime(choose(wanted.map(this::matching).orElse(all)));
        lengths = all.stream()
                .filter(variable -> !chosen.contains(variable)
                        && chosen.stream().allMatch(data -> data.elements().size() == 1)
                        && Arrays.stream(data().largest().shape()).anyMatch(variable::givesLengthsOf))
                .findFirst();
        List<Variable> unread = all.stream()
                .filter(variable -> !chosen.contains(variable) && !lengths.equals(Optional.of(variable)))
                .toList();
        if (!unread.isEmpty()) {
            request.account()
                    .assume("Only the variables " + names(chosen) + " are read, not " + names(unread)
                            + "; choose with --set variable.");
        }
    }

    List<Variable> all() {
        return all;
    }

    List<Variable> chosen() {
        return chosen;
    }

    /** The first variable read that is no time, if there is one. */
    Variable data() {
        return chosen.stream()
                .filter(variable -> !variable.isTime())
                .findFirst()
                .orElse(chosen.get(0));
    }

    /** The lengths of traces that are stored one after another. */
    Optional<Variable> lengths() {
        return lengths;
    }

    /** Takes names such as trace_1 and trace_2 as the elements of one variable. */
    private static List<Variable> gatherSeries(List<Array> arrays) {
        List<Variable> plain = gather(arrays, wildcard(""));
        List<Variable> series = gather(arrays, SERIES);
        return series.size() < plain.size() ? series : plain;
    }

    private static Pattern wildcard(String name) {
        int star = name.indexOf('*');
        return Pattern.compile(
                star < 0
                        ? "(?!)"
                        : "^(" + Pattern.quote(name.substring(0, star)) + ")([^.]*?)(?="
                                + Pattern.quote(name.substring(star + 1)) + "(\\.|$))");
    }

    /** Groups the arrays; the second group of the pattern is the part of a name that tells elements apart. */
    private static List<Variable> gather(List<Array> arrays, Pattern series) {
        Map<String, Map<String, Array>> variables = new LinkedHashMap<>();
        for (Array array : arrays) {
            String place = Stream.concat(
                            series.matcher(array.variable()).results().map(found -> found.group(2)),
                            INDEX.matcher(array.name()).results().map(found -> found.group(1)))
                    .collect(Collectors.joining(","));
            String name = series.matcher(array.variable()).replaceAll("$1*");
            // Two names may differ only where the pattern does not look, and then neither may be lost.
            if (variables.computeIfAbsent(name, unused -> new LinkedHashMap<>()).putIfAbsent(place, array) != null) {
                variables.put(array.name() + " (" + variables.size() + ")", Map.of(place, array));
            }
        }
        return variables.entrySet().stream()
                .map(entry -> new Variable(entry.getKey(), entry.getValue()))
                .toList();
    }

    private List<Variable> matching(String name) {
        List<Variable> whole = all.stream()
                .filter(variable ->
                        variable.name().equals(name) || variable.name().startsWith(name + "."))
                .toList();
        List<Variable> found = whole.isEmpty()
                ? all.stream()
                        .filter(variable -> variable.name().endsWith("." + name))
                        .toList()
                : whole;
        if (found.isEmpty()) {
            throw unclear(
                    "there is no variable " + Account.quote(name),
                    all.stream().map(Variable::name).toList());
        }
        return found;
    }

    private List<Variable> choose(List<Variable> offered) {
        if (offered.size() == 1) {
            return offered;
        }
        Collection<String> asked = request.options().columns().values();
        long most = offered.stream().mapToLong(Variable::size).max().orElseThrow();
        List<Variable> large = offered.stream()
                .filter(variable ->
                        variable.size() > MOST_PARAMETERS || 100 * variable.size() > most || variable.isTime())
                .toList();
        Set<Role> roles = large.stream()
                .flatMap(variable -> variable.heading().role().stream())
                .collect(Collectors.toSet());
        // On its own, D is as likely a diffusion coefficient as a donor, and A an amplitude. In "traj_s" the s is no
        // unit.
        boolean pair = roles.containsAll(Set.of(Role.DONOR, Role.ACCEPTOR)) || !asked.isEmpty();
        List<Variable> named = large.stream()
                .filter(variable -> asked.contains(variable.heading().text())
                        || variable.holdsPositions()
                        || variable.heading()
                                .role()
                                .filter(role -> pair || (role != Role.DONOR && role != Role.ACCEPTOR))
                                .filter(role -> role != Role.TRACE
                                        || variable.heading().unit().isEmpty())
                                .isPresent())
                .toList();
        if (named.stream().allMatch(Variable::isTime)) {
            List<Variable> others = large.stream()
                    .filter(variable -> !variable.isTime()
                            && large.stream()
                                    .noneMatch(data -> !data.equals(variable)
                                            && variable.givesLengthsOf(
                                                    data.largest().shape()[0])))
                    .toList();
            if (others.size() != 1) {
                throw unclear(
                        "it is not clear which of the variables to read",
                        (others.isEmpty() ? offered : others)
                                .stream().map(Variable::name).toList());
            }
            return others;
        }
        List<Variable> data =
                named.stream().filter(variable -> !variable.isTime()).toList();
        List<String> parents = data.stream().map(Variable::parent).distinct().toList();
        if (parents.size() > 1
                && data.stream()
                                .map(variable -> variable.heading().key())
                                .distinct()
                                .count()
                        < data.size()) {
            throw unclear(
                    "several groups hold variables of the same name",
                    data.stream()
                            .map(variable -> variable.parent().isEmpty() ? variable.name() : variable.parent())
                            .distinct()
                            .toList());
        }
        boolean ownTime = named.stream().anyMatch(variable -> variable.isTime() && parents.contains(variable.parent()));
        return named.stream()
                .filter(variable -> !variable.isTime() || !ownTime || parents.contains(variable.parent()))
                .toList();
    }

    /** Adds the times that stand beside a variable and fit it. */
    private List<Variable> withTime(List<Variable> data) {
        Variable first = data.get(0);
        if (data.stream().anyMatch(Variable::isTime)
                || request.options().columns().containsKey(ColumnRole.TIME)) {
            return data;
        }
        Stream<Variable> times = all.stream()
                .filter(time -> time.isTime()
                        && time.parent().equals(first.parent())
                        && time.largest().rank() == 1
                        && first.elements().entrySet().stream().allMatch(element -> {
                            Array own = time.elements()
                                    .getOrDefault(
                                            element.getKey(), time.elements().get(""));
                            return own != null
                                    && Arrays.stream(element.getValue().shape())
                                            .anyMatch(length -> length == own.shape()[0]);
                        }));
        return Stream.concat(data.stream(), times).toList();
    }

    /** A refusal that offers each of the names. */
    InputException unclear(String problem, List<String> names) {
        List<String> series = names.stream()
                .filter(name -> name.matches("[^*]*\\D\\d+"))
                .map(name -> name.replaceFirst("\\d+$", "*"))
                .toList();
        String together = series.stream()
                .filter(name -> Collections.frequency(series, name) > 1)
                .findFirst()
                .map(name ->
                        "; if " + name + " are traces of one kind, give " + Account.option("--set", "variable", name))
                .orElse("");
        return new InputException(
                        problem,
                        "choose one with "
                                + Account.list(
                                        names.stream()
                                                .map(name -> Account.option("--set", "variable", shortest(name)))
                                                .toList(),
                                        " or ")
                                + together + "; or give several their roles, as in --columns x=NAME,y=NAME")
                .in(file);
    }

    /** The last part of a name, if no other name has that part. */
    private String shortest(String name) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        return all.stream()
                                .filter(variable -> ("." + variable.name() + ".").contains("." + last + "."))
                                .map(Variable::name)
                                .toList()
                                .equals(List.of(name))
                        && !last.contains("*")
                ? last
                : name;
    }

    static String names(List<Variable> variables) {
        return Account.list(
                variables.stream()
                        .map(variable -> "'" + variable.name().replaceAll("\\p{Cc}", " ") + "'")
                        .toList(),
                ", ");
    }
}
