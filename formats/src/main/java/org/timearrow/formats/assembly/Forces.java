package org.timearrow.formats.assembly;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;

/** Turns a column of forces, or of the trap's centre, into the force along x in kBT for each unit of x. */
final class Forces {
    /** In pN nm/K. */
    private static final double BOLTZMANN = 0.01380649;

    private static final double ROOM_TEMPERATURE = 298.15;

    private final ReadRequest request;
    private final Role role;

    private Forces(ReadRequest request, Role role) {
        this.request = request;
        this.role = role;
    }

    /** That of each sheet, or of none. */
    static Map<Sheet, Column> of(List<Sheet> sheets, ReadRequest request) {
        Role role = sheets.stream().anyMatch(sheet -> sheet.has(Role.TRAP)) ? Role.TRAP : Role.FORCE;
        if (role != Role.TRAP && request.options().stiffness().isPresent()) {
            request.account()
                    .warn(
                            "--stiffness is not used, since no column gives the centre of the trap; name one with --columns x=NAME,trap=NAME.");
        }
        if (sheets.stream().noneMatch(sheet -> sheet.has(role))) {
            return Map.of();
        }
        Forces forces = new Forces(request, role);
        Optional<String> lack =
                sheets.stream().flatMap(sheet -> forces.lack(sheet).stream()).findFirst();
        if (lack.isPresent()) {
            request.account().warn("The " + role.id() + " is not used, so the heat is not known: " + lack.get() + ".");
            return Map.of();
        }
        return sheets.stream().collect(Collectors.toMap(sheet -> sheet, forces::column));
    }

    private Optional<String> lack(Sheet sheet) {
        if (!sheet.has(role)) {
            return Optional.of(sheet.file() + " has none");
        }
        if (role == Role.TRAP && request.options().stiffness().isEmpty()) {
            return Optional.of("give its stiffness in pN/nm with --stiffness");
        }
        if (isThermal(sheet)) {
            return Optional.empty();
        }
        return Stream.of(Role.X, role)
                .filter(each -> Double.isNaN(size(sheet, each)))
                .findFirst()
                .map(each -> "the " + each.id() + " is in "
                        + Account.quote(sheet.heading(each).unit()) + "; convert it to "
                        + (each == Role.FORCE ? "pN" : "nm"));
    }

    private boolean isThermal(Sheet sheet) {
        return role == Role.FORCE
                && sheet.heading(role)
                        .unit()
                        .matches("(?i)k_?B?T/(length|"
                                + Pattern.quote(sheet.heading(Role.X).unit()) + ")");
    }

    private Column column(Sheet sheet) {
        Column given = sheet.column(role);
        request.account()
                .assume(
                        role == Role.TRAP
                                ? "The force on the bead is the stiffness times (trap − x); --columns trap=none leaves it out."
                                : "The force is taken to act on the bead along x; --columns force=none leaves it out.");
        if (isThermal(sheet)) {
            return given;
        }
        if (sheet.heading(Role.X).unit().isEmpty()
                || (role == Role.FORCE && sheet.heading(role).unit().isEmpty())) {
            request.account()
                    .warn(
                            "The heat takes lengths without a unit as nm, and such forces as pN; if they are not, state their units in the header, as in 'x (um)'.");
        }
        if (request.options().temperature().isEmpty()) {
            request.account()
                    .assume("The temperature is taken as " + ROOM_TEMPERATURE + " K; --temperature overrides that.");
        }
        double nanometres = size(sheet, Role.X);
        double perPiconewton =
                nanometres / (BOLTZMANN * request.options().temperature().orElse(ROOM_TEMPERATURE));
        double size = role == Role.TRAP && sheet.heading(role).unit().isEmpty() ? nanometres : size(sheet, role);
        if (role == Role.FORCE) {
            return Column.of(given.size(), row -> perPiconewton * size * given.get(row));
        }
        Column x = sheet.column(Role.X);
        double stiffness = request.options().stiffness().orElseThrow();
        return Column.of(
                given.size(), row -> perPiconewton * stiffness * (size * given.get(row) - nanometres * x.get(row)));
    }

    /** The unit of a column in pN or nm; NaN if it is not known. */
    private static double size(Sheet sheet, Role role) {
        String unit =
                sheet.heading(role).unit().replaceAll("[\u00b5\u03bc]", "u").toLowerCase(Locale.ROOT);
        if (role == Role.FORCE) {
            return switch (unit) {
                case "fn" -> 1e-3;
                case "", "pn" -> 1;
                case "nn" -> 1e3;
                case "n" -> 1e12;
                default -> Double.NaN;
            };
        }
        return switch (unit) {
            case "", "nm" -> 1;
            case "um", "micron", "microns" -> 1e3;
            case "mm" -> 1e6;
            case "m" -> 1e9;
            default -> Double.NaN;
        };
    }
}
