package org.timearrow.formats.assembly;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.data.Layout;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.roles.ColumnPlan;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.store.Efficiency;
import org.timearrow.formats.store.Values;

/** Prepares the columns of FRET and position data, and says which of them become channels. */
final class Channels {
    private Channels() {}

    /** The efficiency, then the intensities that all sheets have. */
    static List<Role> ofFret(List<Sheet> sheets, Account account) {
        for (Sheet sheet : sheets) {
            for (Role role : EnumSet.range(Role.DONOR, Role.FRET)) {
                if (sheet.has(role) && sheet.column(role).present().findAny().isEmpty() && isOptional(role, sheet)) {
                    sheet.remove(role);
                }
            }
            subtract(sheet, Role.DONOR, Role.DONOR_BACKGROUND, account);
            subtract(sheet, Role.ACCEPTOR, Role.ACCEPTOR_BACKGROUND, account);
            subtract(sheet, Role.DIRECT_ACCEPTOR, Role.DIRECT_ACCEPTOR_BACKGROUND, account);
            if (sheet.has(Role.DONOR) && sheet.has(Role.ACCEPTOR)) {
                completeEfficiency(sheet, account);
            }
        }
        List<Role> roles = new ArrayList<>(List.of(Role.FRET));
        for (List<Role> group : List.of(List.of(Role.DONOR, Role.ACCEPTOR), List.of(Role.DIRECT_ACCEPTOR))) {
            long having = sheets.stream()
                    .filter(sheet -> group.stream().allMatch(sheet::has))
                    .count();
            if (having == sheets.size()) {
                roles.addAll(group);
            } else if (having > 0) {
                account.warn("Only some files have the " + group.get(0).id() + " intensity, so it is not used.");
            }
        }
        return roles;
    }

    private static boolean isOptional(Role role, Sheet sheet) {
        return role == Role.FRET
                ? sheet.has(Role.DONOR) && sheet.has(Role.ACCEPTOR)
                : (role != Role.DONOR && role != Role.ACCEPTOR) || sheet.has(Role.FRET);
    }

    private static void subtract(Sheet sheet, Role role, Role background, Account account) {
        if (sheet.has(role)
                && sheet.has(background)
                && sheet.column(background).present().anyMatch(level -> level != 0)) {
            Column raw = sheet.column(role);
            Column level = sheet.column(background);
            sheet.put(role, sheet.heading(role), Column.of(raw.size(), row -> raw.get(row) - level.get(row)));
            account.assume("The files' background columns are subtracted from their raw intensities.");
        }
    }

    private static void completeEfficiency(Sheet sheet, Account account) {
        Column donor = sheet.column(Role.DONOR);
        Column acceptor = sheet.column(Role.ACCEPTOR);
        Column written = sheet.find(Role.FRET);
        account.assume(
                written == null
                        ? "The efficiency is acceptor / (donor + acceptor), uncorrected; --columns fret=... names another."
                        : "The efficiency is the files' own; --columns fret=none computes it from the intensities.");
        if (written != null) {
            double scale = isPercentage(sheet) ? 0.01 : 1;
            sheet.put(
                    Role.FRET,
                    sheet.heading(Role.FRET),
                    Column.of(
                            donor.size(),
                            row -> Efficiency.clamped(scale * written.get(row), donor.get(row) + acceptor.get(row))));
        }
    }

    /** The values of a channel that has been prepared. */
    static Values of(Sheet sheet, Role role) {
        return role == Role.FRET && !sheet.has(role)
                ? new Efficiency(sheet.column(Role.DONOR), sheet.column(Role.ACCEPTOR))
                : sheet.column(role);
    }

    private static boolean isPercentage(Sheet sheet) {
        return sheet.has(Role.FRET)
                && (sheet.heading(Role.FRET).unit().equals("%")
                        || sheet.column(Role.FRET)
                                        .present()
                                        .filter(value -> value > Efficiency.HIGHEST)
                                        .count()
                                > sheet.rows() / 2);
    }

    /** The coordinates in use. Programs fill an unused one with a constant. */
    static List<Role> ofPosition(List<Sheet> sheets, Account account) {
        List<Role> roles = new ArrayList<>(List.of(Role.X));
        for (Role role : List.of(Role.Y, Role.Z)) {
            if (sheets.stream()
                    .anyMatch(sheet -> sheet.has(role) && StateCodes.distinct(sheet.column(role), 1).length > 1)) {
                roles.add(role);
            } else if (sheets.stream().anyMatch(sheet -> sheet.has(role))) {
                account.assume("The " + role.id() + " coordinate never changes and is left out.");
            }
        }
        for (Sheet sheet : sheets) {
            if (!roles.stream().allMatch(sheet::has)) {
                throw new InputException(
                                "the file lacks a coordinate that others have",
                                "name those to use, as in --columns x=x,y=y")
                        .in(sheet.file());
            }
        }
        return roles;
    }

    /** Names the channels of a vector, which all sheets must have in the same order. */
    static void ofVector(List<Sheet> sheets, Layout.Builder layout) {
        List<ColumnPlan.Signal> first = List.copyOf(sheets.get(0).signals().keySet());
        List<String> names = first.stream().map(ColumnPlan.Signal::name).toList();
        for (Sheet sheet : sheets) {
            if (!sheet.signals().keySet().stream()
                    .map(ColumnPlan.Signal::name)
                    .toList()
                    .equals(names)) {
                throw new InputException(
                                "the file has other signals than "
                                        + sheets.get(0).file(),
                                "name those to use, as in --set signals=[NAME,NAME]")
                        .in(sheet.file());
            }
        }
        layout.channels(names)
                .odd(first.stream()
                        .filter(ColumnPlan.Signal::odd)
                        .map(ColumnPlan.Signal::name)
                        .toList());
    }

    /** Refuses files that give one quantity in different units. */
    static void requireOneUnit(List<Sheet> sheets, Role role) {
        String first = "";
        for (Sheet sheet : sheets) {
            String unit =
                    sheet.heading(role).unit().replaceAll("[\u00b5\u03bc]", "u").replaceAll("(?i)microns?", "um");
            first = first.isEmpty() ? unit : first;
            if (!unit.isEmpty() && !unit.equalsIgnoreCase(first)) {
                throw new InputException(
                                "the " + role.id() + " is in " + unit + " here but in " + first + " in another file",
                                "convert one of them, or analyse them separately")
                        .in(sheet.file());
            }
        }
    }
}
