package org.timearrow.report.content;

import java.util.List;
import java.util.Optional;

/**
 * The verdict on measured data.
 *
 * @param finding as in results.json, such as "not-detected"
 * @param hiddenDriving the evidence of driving that looks the same backwards, if that was found
 */
public record Conclusion(String finding, String sentence, List<String> warnings, Optional<String> hiddenDriving) {
    public Conclusion(String finding, String sentence, List<String> warnings) {
        this(finding, sentence, warnings, Optional.empty());
    }

    public Conclusion {
        warnings = List.copyOf(warnings);
    }

    public boolean isIrreversible() {
        return finding.equals("irreversible");
    }
}
