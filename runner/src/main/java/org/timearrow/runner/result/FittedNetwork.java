package org.timearrow.runner.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.timearrow.api.Matrix;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Status;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.FittedCycle;

/** The network of states in the details of an estimate. Whatever the estimator did not state is empty. */
public record FittedNetwork(Row row) {
    /** The first fit among the rows that has rates, a reliable one if there is any. */
    public static Optional<FittedNetwork> among(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.guarantee() == Guarantee.MODEL_DEPENDENT)
                .map(FittedNetwork::new)
                .filter(fit -> fit.states() > 0 && fit.rates()[0].length == fit.states())
                .min(Comparator.comparing(fit -> fit.row().estimate().status() != Status.OK));
    }

    public Details details() {
        return new Details(row.estimate().details());
    }

    /** That of the data. */
    public Optional<Layout> layout() {
        return row.slot().job().source().layout();
    }

    public int states() {
        return rates().length;
    }

    /** Row = from. */
    public double[][] rates() {
        return details().get("rates").matrix();
    }

    /** P(symbol | state), as fitted or else as the scenario states it. */
    public double[][] errorMatrix() {
        double[][] fitted = details().get("error_matrix").matrix();
        return fitted.length > 0
                ? fitted
                : row.slot()
                        .job()
                        .source()
                        .context()
                        .errorMatrix()
                        .map(Matrix::toArray)
                        .orElse(fitted);
    }

    public List<FittedCycle> cycles() {
        return FittedCycle.all(details());
    }
}
