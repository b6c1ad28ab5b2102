package org.timearrow.estimators.smooth;

import java.util.Arrays;
import java.util.Locale;

/** The sets of features that a critic may use. Small ones find a weak arrow of time; large ones measure a strong one. */
enum Family {
    DRIFT(Group.DRIFT),
    ROTATION(Group.AREA),
    INCREMENTS(Group.DRIFT, Group.TURN, Group.SHAPE),
    LINEAR(Group.DRIFT, Group.TURN, Group.AREA, Group.GRADIENT),
    FIELD(Group.DRIFT, Group.TURN, Group.AREA, Group.GRADIENT, Group.SHAPE, Group.FIELD),
    FINE_FIELD(Group.values());

    /** Features that are taken or left together. */
    enum Group {
        DRIFT,
        AREA,
        TURN,
        SHAPE,
        GRADIENT,
        FIELD,
        FINE_FIELD
    }

    private final int mask;

    @SuppressWarnings("EnumOrdinal") // The mask is never stored.
    Family(Group... groups) {
        mask = Arrays.stream(groups).mapToInt(group -> 1 << group.ordinal()).sum();
    }

    @SuppressWarnings("EnumOrdinal")
    boolean has(Group group) {
        return (mask & (1 << group.ordinal())) != 0;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
