package org.timearrow.formats.roles;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.Account;

/** The headings and first values of a table's columns, from which their roles are decided. */
public record Preview(Path file, List<Heading> headings, List<Shape> shapes) {
    int width() {
        return headings.size();
    }

    boolean hasNames() {
        return headings.stream().anyMatch(heading -> !heading.key().isEmpty());
    }

    /** A column as the user would name it. */
    public String describe(int column) {
        String text = headings.get(column).text();
        return text.isEmpty() ? "column " + (column + 1) : Account.quote(text);
    }

    /** The option that gives the column this role. */
    String option(Role role, int column) {
        return "--columns " + role.id() + "=" + reference(column);
    }

    /** The same for each of some columns, with the name wherever a number has to stand for it. */
    String options(Role role, List<Integer> columns) {
        return Account.list(
                columns.stream()
                        .map(column -> option(role, column)
                                + (headings.get(column).text().isEmpty()
                                                || reference(column)
                                                        .equals(headings.get(column)
                                                                .text())
                                        ? ""
                                        : " for " + describe(column)))
                        .toList(),
                " or ");
    }

    /** The name of a column if that can be typed as it is, or else its number. */
    String reference(int column) {
        String text = headings.get(column).text();
        boolean usable = text.matches("(?i)(?!none$)[a-z][\\w.]*")
                && headings.stream().filter(other -> other.text().equals(text)).count() == 1;
        return usable ? text : Integer.toString(column + 1);
    }

    /** The key of a column. That of a repeated name, which pandas and R number as in "force.1", is the first one's. */
    String key(int column) {
        Heading heading = headings.get(column);
        int dot = heading.text().lastIndexOf('.');
        if (dot < 0 || !heading.text().substring(dot + 1).matches("\\d+")) {
            return heading.key();
        }
        String first = heading.text().substring(0, dot);
        return headings.stream()
                .filter(other -> other.text().equals(first))
                .findFirst()
                .orElse(heading)
                .key();
    }

    InputException fault(String problem, String remedy) {
        String columns = IntStream.range(0, Math.min(width(), 12))
                .mapToObj(this::describe)
                .collect(Collectors.joining(", "));
        String found = hasNames()
                ? "the columns are " + columns + (width() > 12 ? ", ..." : "")
                : Account.count(width(), "column") + ", no header";
        return new InputException(problem + " (" + found + ")", remedy).in(file);
    }

    /** The column that the user means by a header name or a number from 1. */
    int resolve(String wanted) {
        String key = Heading.of(wanted).key();
        List<Predicate<Heading>> tests = List.of(
                heading -> heading.text().equals(wanted),
                heading -> heading.text().equalsIgnoreCase(wanted),
                heading -> !key.isEmpty() && heading.key().equals(key));
        if (wanted.matches("[1-9]\\d{0,8}") && Integer.parseInt(wanted) <= width()) {
            return Integer.parseInt(wanted) - 1;
        }
        for (Predicate<Heading> test : tests) {
            int[] found = IntStream.range(0, width())
                    .filter(column -> test.test(headings.get(column)))
                    .toArray();
            if (found.length == 1) {
                return found[0];
            }
            if (found.length > 1) {
                throw fault("several columns are called " + Account.quote(wanted), "give --columns a number from 1");
            }
        }
        throw fault("there is no column " + Account.quote(wanted), "give --columns a header name or a number from 1");
    }
}
