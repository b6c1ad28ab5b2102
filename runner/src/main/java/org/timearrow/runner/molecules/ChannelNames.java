package org.timearrow.runner.molecules;

import java.util.Set;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.report.content.Details;
import org.timearrow.runner.data.Measurement;

/** The names of a recording's channels, with the units that its files state. */
public final class ChannelNames {
    /** Those that are read as they are written; angles, for one, are converted. */
    private static final Set<String> UNCONVERTED = Set.of("signal", "x", "y", "z");

    private ChannelNames() {}

    /** The cleaned recording's layout, with channels like "x (nm)". */
    public static Layout withUnits(Measurement measurement) {
        Layout layout = measurement.recording().layout();
        if (layout.kind() == Kind.VECTOR) {
            return layout;
        }
        Details units = new Details(measurement.data().reading().facts()).get("units");
        return layout.toBuilder()
                .channels(layout.channels().stream()
                        .map(name ->
                                UNCONVERTED.contains(name) && units.get(name).value() instanceof Value.Text unit
                                        ? name + " (" + unit + ")"
                                        : name)
                        .toList())
                .build();
    }
}
