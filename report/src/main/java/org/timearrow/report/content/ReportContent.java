package org.timearrow.report.content;

import java.util.List;
import java.util.Optional;
import org.timearrow.api.Value;

/**
 * A finished run, as the report sees it.
 *
 * @param summary what was read or simulated, in one sentence
 * @param alpha the p-value below which a test counts as positive
 * @param rows in the order of the scenario; at least one, except in a plan
 * @param leaderboard empty unless the scenario has cases
 * @param measured absent for a simulation
 * @param scenario the text of scenario.yaml
 * @param provenance as in results.json
 */
public record ReportContent(
        String name,
        String summary,
        double alpha,
        List<ResultRow> rows,
        List<Standing> leaderboard,
        Optional<MeasuredData> measured,
        String scenario,
        Value.Mapping provenance) {
    public ReportContent {
        rows = List.copyOf(rows);
        leaderboard = List.copyOf(leaderboard);
    }
}
