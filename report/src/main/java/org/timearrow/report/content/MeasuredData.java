package org.timearrow.report.content;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.data.Recording;

/**
 * A measured data set and what it shows.
 *
 * @param recording after cleaning
 * @param assumptions sentences on what was guessed in reading
 * @param cleaning sentences on what was then taken out
 * @param temperature in kelvin
 */
public record MeasuredData(
        Recording recording,
        List<String> assumptions,
        List<String> cleaning,
        Conclusion conclusion,
        Grounds grounds,
        List<MoleculeRow> molecules,
        Optional<ArrowSpread> spread,
        OptionalDouble temperature) {
    public MeasuredData {
        assumptions = List.copyOf(assumptions);
        cleaning = List.copyOf(cleaning);
    }
}
