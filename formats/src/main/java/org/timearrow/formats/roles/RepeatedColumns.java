package org.timearrow.formats.roles;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.timearrow.api.data.Kind;

/** Finds traces that stand side by side under repeated names, such as donor, acceptor, donor.1, acceptor.1. */
final class RepeatedColumns {
    private final Map<Role, List<Integer>> columns = new EnumMap<>(Role.class);

    /** Sorts the columns by role, but for the roles that the user has settled. */
    RepeatedColumns(Preview preview, Set<Role> given) {
        for (int column = 0; column < preview.width(); column++) {
            Optional<Role> role = preview.headings().get(column).unnumbered().role();
            if (role.isPresent() && !given.contains(role.get())) {
                columns.computeIfAbsent(role.get(), unused -> new ArrayList<>()).add(column);
            }
        }
    }

    /** Whether there are several pairs of donor and acceptor, and no column that numbers traces below one another. */
    boolean arePairs() {
        return count(Role.DONOR) > 1 && count(Role.DONOR) == count(Role.ACCEPTOR) && count(Role.TRACE) != 1;
    }

    boolean areTracks() {
        return count(Role.X) == count(Role.Y) && (count(Role.X) > 1 || count(Role.X) * count(Role.LIKELIHOOD) == 1);
    }

    /** For each trace the shared columns, and its own of each role that all traces have. */
    List<Map<Role, Integer>> groups(Kind kind, Map<Role, Integer> shared) {
        Set<Role> roles = kind == Kind.FRET
                ? EnumSet.range(Role.DONOR, Role.FRET)
                : EnumSet.of(Role.X, Role.Y, Role.Z, Role.LIKELIHOOD);
        int traces = count(roles.iterator().next());
        roles.add(Role.TIME);
        List<Map<Role, Integer>> groups = new ArrayList<>();
        for (int trace = 0; trace < traces; trace++) {
            Map<Role, Integer> group = new EnumMap<>(shared);
            for (Role role : roles) {
                if (count(role) == traces) {
                    group.put(role, columns.getOrDefault(role, List.of()).get(trace));
                }
            }
            groups.add(group);
        }
        return groups;
    }

    private int count(Role role) {
        return columns.getOrDefault(role, List.of()).size();
    }
}
