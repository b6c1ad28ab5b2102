package org.timearrow.runner.molecules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.report.content.ArrowSpread;
import org.timearrow.report.content.Details;
import org.timearrow.report.text.Rounding;
import org.timearrow.runner.plan.DataSource;
import org.timearrow.runner.result.EstimateFields;
import org.timearrow.runner.result.Row;

/** How the held-out critic of one bound is spread over the molecules. It describes, and has no say in the verdict. */
public record CriticShares(Row row) {
    /** The detail in which the driver of the bounds leaves them. It is long, so it goes to molecules.csv alone. */
    public static final String DETAIL = "molecules";

    /** Above this p-value of its bound, a critic may have learnt nothing but noise. */
    private static final double SUGGESTIVE = 0.05;

    private static final double REMARKABLE = 0.01;

    /** A molecule's critic in each unit of time, with its standard error. */
    record Share(double arrow, double error) {
        static final Share UNKNOWN = new Share(Double.NaN, Double.NaN);
    }

    /** Takes the bound with the clearest arrow, if possible one that was computed beyond the instrument's reach. */
    public static Optional<CriticShares> among(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.guarantee() == Guarantee.LOWER_BOUND)
                .map(CriticShares::new)
                .filter(shares -> shares.column("trace").length > 0)
                .min(Comparator.comparing((CriticShares shares) -> !shares.seesArrow() || shares.isAsRecorded())
                        .thenComparing(shares -> !shares.seesArrow())
                        .thenComparing(CriticShares::isPatchy)
                        .thenComparingDouble(shares -> -shares.clarity()));
    }

    /** The same estimate without that detail. */
    public static Estimate without(Estimate estimate) {
        if (!(estimate.details().entries().get(DETAIL) instanceof Value.Mapping own
                && own.entries().containsKey("p_alike"))) {
            return estimate;
        }
        Map<String, Value> details = new LinkedHashMap<>(estimate.details().entries());
        details.remove(DETAIL);
        return EstimateFields.parse(EstimateFields.of(estimate).with("details", new Value.Mapping(details)))
                .orElseThrow();
    }

    private Details details() {
        return new Details(row.estimate().details()).get(DETAIL);
    }

    private double[] column(String name) {
        return details().get(name).numbers();
    }

    private boolean seesArrow() {
        return row.estimate().pValue().orElse(1) < SUGGESTIVE;
    }

    private boolean isAsRecorded() {
        return !(new Details(row.estimate().details()).number("scale") > 0);
    }

    /** Whether the critic of some fold is 0 throughout, and so says nothing of that fold's molecules. */
    private boolean isPatchy() {
        double[] arrows = column("arrow");
        return Arrays.stream(arrows).filter(arrow -> arrow == 0).count() > arrows.length / 8;
    }

    /** The value in standard errors. The p-values level off where all molecules agree. */
    private double clarity() {
        double error = row.estimate().standardError().orElse(0);
        return error > 0 ? row.estimate().value().orElse(0) / error : 0;
    }

    private MoleculeKey key(double trace) {
        return MoleculeKey.of(((DataSource.Recorded) row.slot().job().source().subject())
                .recording()
                .traces()
                .get((int) trace));
    }

    Map<MoleculeKey, Share> byMolecule() {
        double[] traces = column("trace");
        double[] arrows = column("arrow");
        double[] errors = column("stderr");
        Map<MoleculeKey, Share> shares = new HashMap<>();
        for (int index = 0; index < Math.min(traces.length, Math.min(arrows.length, errors.length)); index++) {
            shares.put(key(traces[index]), new Share(arrows[index], errors[index]));
        }
        return shares;
    }

    ArrowSpread spread(Function<MoleculeKey, String> names) {
        return new ArrowSpread(
                row.label(),
                isAsRecorded(),
                details().number("p_alike"),
                details().number("p_steady"),
                details().get("periods").items().stream()
                        .map(period -> new ArrowSpread.Period(
                                names.apply(key(period.number("trace"))),
                                period.number("from"),
                                period.number("to"),
                                period.number("arrow"),
                                period.number("stderr")))
                        .toList());
    }

    /** A sentence if the molecules differ more than chance allows, and one if the arrow changes along time. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        double alike = details().number("p_alike");
        double steady = details().number("p_steady");
        if (seesArrow() && alike < REMARKABLE) {
            remarks.add(
                    "The molecules differ in their arrow of time more than chance allows (" + evidence(alike)
                            + "): some may be idle, or show it less well. Rates and limits are averages over all; molecules.csv gives each one's share.");
        }
        if (seesArrow() && steady < REMARKABLE) {
            remarks.add("The arrow of time changes along the recording more than chance allows (" + evidence(steady)
                    + "). Rates and limits are averages over the whole time; the report shows its course.");
        }
        return remarks;
    }

    private static String evidence(double p) {
        return p < Rounding.SMALLEST_QUOTED_P
                ? "p < " + Rounding.number(Rounding.SMALLEST_QUOTED_P, 1)
                : "p = " + Rounding.number(p, 2);
    }
}
