package org.timearrow.report.data;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Status;
import org.timearrow.numerics.hidden.FittedModel;
import org.timearrow.numerics.hidden.Viterbi;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.markup.Typography;

/** The states of the samples: decoded with a fitted model, or else as the files name them. */
public final class StatePaths {
    private final Layout layout;
    private final Optional<ResultRow> fit;
    private final Optional<FittedModel> model;
    private final Optional<Viterbi> decoder;

    /** Takes the model from the first row that has one, a reliable row if there is any. */
    public StatePaths(Layout layout, List<ResultRow> rows) {
        this.layout = layout;
        fit = rows.stream()
                .filter(row -> FittedModel.of(row.estimate().details(), layout).isPresent())
                .min(Comparator.comparing(row -> row.estimate().status() != Status.OK));
        model = fit.flatMap(row -> FittedModel.of(row.estimate().details(), layout));
        decoder = model.filter(any -> layout.kind() != Kind.DWELLS).map(Viterbi::new);
    }

    public Optional<FittedModel> model() {
        return model;
    }

    /** The row that the model comes from. */
    public Optional<ResultRow> fit() {
        return fit;
    }

    /** The name of the estimator that fitted the model, if one did. */
    public String label() {
        return fit.map(row -> Typography.shortened(row.label(), 24)).orElse("");
    }

    /** Whether the states are the model's, and not the files'. */
    public boolean areDecoded() {
        return decoder.isPresent();
    }

    /** The names of the states; none if the samples have no states. */
    public List<String> names() {
        if (areDecoded()) {
            return IntStream.range(0, model.orElseThrow().states())
                    .mapToObj(Integer::toString)
                    .toList();
        }
        return layout.kind() == Kind.PHOTONS ? List.of() : layout.symbols();
    }

    /** The state of each sample, for data that has {@link #names}. */
    public int[] of(Chunk chunk) {
        return decoder.map(viterbi -> viterbi.decode(chunk)).orElse(chunk.symbols());
    }
}
