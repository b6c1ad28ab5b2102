package org.timearrow.runner.report;

import org.timearrow.runner.output.TerminalSummary;
import org.timearrow.runner.result.Outcome;

/** The content of report.html. */
public final class Report {
    private Report() {}

    public static String of(Outcome outcome) {
        String text = TerminalSummary.of(outcome).replace("&", "&amp;").replace("<", "&lt;");
        return "<!doctype html>\n<meta charset=\"utf-8\">\n<title>timearrow</title>\n<pre>" + text + "</pre>\n";
    }
}
