package org.timearrow.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.timearrow.api.InputException;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.roles.UnitNames;

/** The headers of molecular dynamics programs. Their rows are snapshots, so the exposure is 0. */
final class SimulationHeads {
    private static final Pattern LABEL = Pattern.compile(
            "\\s*@\\s*(xaxis\\s+label|yaxis\\s+label|s\\d{1,4}\\s+legend|legend\\s+string\\s+\\d{1,4})\\s+\"+(.*?)\"+[\\s,;]*");
    private static final Pattern FIELDS = Pattern.compile("\\s*#!\\s*FIELDS[\\s,;]+(.*)");
    private static final Pattern PERIODIC = Pattern.compile("\\s*#!\\s*SET\\s+min_(\\S+)\\s+-pi[\\s,;]*");
    private static final Pattern COORDINATE = Pattern.compile(".+\\.[xyz]");

    private SimulationHeads() {}

    /** The .xvg files of GROMACS name their axes and curves in commands for xmgrace. */
    static Optional<TableHead> gromacs(TableHead head, List<String> top, ReadRequest request) {
        Map<String, String> labels = new HashMap<>();
        for (String line : top) {
            Matcher label = LABEL.matcher(line.length() > 500 ? "" : line);
            if (label.matches()) {
                String number = label.group(1).replaceAll("\\D", "");
                labels.put(
                        number.isEmpty() ? label.group(1).substring(0, 1) : number,
                        label.group(2).replace("\\xm\\f{}", "\u00b5").replace("\\8m\\4", "\u00b5"));
            }
        }
        if (!labels.containsKey("x")) {
            if (!FileBytes.extension(head.preview().file()).equals("xvg")
                    || !head.preview().headings().get(0).text().isEmpty()
                    || !head.preview().shapes().get(0).isRising()) {
                return Optional.empty();
            }
            labels.put("x", "Time (ps)");
            request.account()
                    .assume("The first column is taken as picoseconds, GROMACS's default; if not, give --time-unit.");
        }
        Heading time = Heading.of(labels.getOrDefault("x", ""));
        if (!time.role().equals(Optional.of(Role.TIME))
                && request.options().columns().isEmpty()) {
            throw new InputException(
                            "the curve runs along " + Account.quote(time.text()) + ", so it is no time series",
                            "name a file whose first column is the time")
                    .in(head.preview().file());
        }
        Heading axis = Heading.of(labels.getOrDefault("y", ""));
        List<Heading> headings = new ArrayList<>(List.of(time));
        for (int curve = 0; curve < head.width() - 1; curve++) {
            Heading legend = Heading.of(labels.getOrDefault(Integer.toString(curve), ""));
            // A legend names a group of atoms, and the axis the quantity.
            boolean lone = head.width() == 2
                    && (axis.role().isPresent() || legend.text().isEmpty());
            Heading heading = lone
                    ? axis
                    : legend.unit().isEmpty() && !axis.unit().contains("(") ? legend.withUnit(axis.unit()) : legend;
            boolean angle = UnitNames.fullTurn(heading.unit()).isPresent();
            headings.add(
                    angle
                            ? Role.ANGLE.heading(heading.text(), heading.unit())
                            : heading.key().isEmpty() ? Role.SIGNAL.heading(heading.text(), heading.unit()) : heading);
        }
        return Optional.of(head.known(headings, Stated.NOTHING.exposing(0), false));
    }

    /** PLUMED names its columns in a line "#! FIELDS", and gives the range of each periodic variable. */
    static Optional<TableHead> plumed(TableHead head, List<String> top, ReadRequest request) {
        List<String> names = top.stream()
                .map(FIELDS::matcher)
                .filter(Matcher::matches)
                .findFirst()
                .map(fields -> List.of(fields.group(1).strip().split("[\\s,;]+", 0)))
                .orElse(List.of());
        if (names.size() != head.width()) {
            return Optional.empty();
        }
        if (!names.get(0).equals("time") && request.options().columns().isEmpty()) {
            throw new InputException(
                            "the first field is " + Account.quote(names.get(0)) + ", so this is no time series",
                            "name a file that PRINT wrote")
                    .in(head.preview().file());
        }
        Set<String> periodic = top.stream()
                .map(PERIODIC::matcher)
                .filter(Matcher::matches)
                .map(set -> set.group(1))
                .collect(Collectors.toSet());
        List<String> variables = names.stream()
                .skip(1)
                .filter(name -> !name.matches(".*[._](r?bias|force2|work|rct)"))
                .toList();
        List<Heading> headings = new ArrayList<>();
        for (String name : names) {
            if (name.equals("time")) {
                headings.add(Role.TIME.heading(
                        name,
                        head.stated().timeUnit().isEmpty()
                                ? "ps"
                                : head.stated().timeUnit()));
            } else if (periodic.contains(name)) {
                headings.add(Role.ANGLE.heading(name, "rad"));
            } else if (COORDINATE.matcher(name).matches()) {
                headings.add(new Heading(name, name.substring(name.length() - 1), ""));
            } else {
                // Names are the user's own labels, so "d" is no donor.
                headings.add(
                        variables.contains(name) && variables.stream().noneMatch(COORDINATE.asMatchPredicate())
                                ? Role.SIGNAL.heading(name, "")
                                : new Heading(name, "plumed" + Heading.of(name).key(), ""));
            }
        }
        if (head.stated().timeUnit().isEmpty()
                && request.options().secondsPerTimeUnit().isEmpty()) {
            request.account().assume("The times are taken as picoseconds, PLUMED's default; if not, give --time-unit.");
        }
        return Optional.of(head.known(headings, Stated.NOTHING.exposing(0), false));
    }
}
