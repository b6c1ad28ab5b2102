package org.timearrow.report.content;

import java.util.List;

/**
 * Where the molecules' arrows come from, and whether they differ.
 *
 * @param label that of the bound whose critic it is
 * @param asRecorded whether that saw the recording unsmoothed, with any arrow of the instrument's
 * @param pAlike the p-value for all molecules being alike
 * @param pSteady that for each having the same arrow in all its periods
 */
public record ArrowSpread(String label, boolean asRecorded, double pAlike, double pSteady, List<Period> periods) {
    /** A part of a long recording; the times count what was analysed of its molecule. */
    public record Period(String molecule, double from, double to, double arrow, double error) {}
}
