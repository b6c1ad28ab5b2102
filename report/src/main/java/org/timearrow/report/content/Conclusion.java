package org.timearrow.report.content;

import java.util.List;

/**
 * The verdict on measured data.
 *
 * @param finding as in results.json, such as "not-detected"
 */
public record Conclusion(String finding, String sentence, List<String> warnings) {
    public Conclusion {
        warnings = List.copyOf(warnings);
    }

    public boolean isIrreversible() {
        return finding.equals("irreversible");
    }
}
