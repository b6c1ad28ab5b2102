package org.timearrow.runner.export;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.estimate.Status;
import org.timearrow.numerics.hidden.FittedModel;
import org.timearrow.numerics.hidden.Viterbi;
import org.timearrow.report.content.MoleculeRow;
import org.timearrow.runner.molecules.ChannelNames;
import org.timearrow.runner.molecules.MoleculeList;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.text.Wording;

/**
 * One data set, ready to be written.
 *
 * @param condition its name in a comparison; otherwise empty
 * @param decoder that of the first fit which has a model, a reliable one if there is any
 */
record Tabulated(String condition, Layout layout, List<MoleculeRow> molecules, Optional<Viterbi> decoder) {
    /** Receives the samples of a stretch in their order. */
    interface Sink {
        /** The function names the state of a sample; the name is empty if it has none. */
        void accept(Chunk chunk, int from, int to, IntFunction<String> state);
    }

    static Tabulated of(String condition, Outcome outcome) {
        Layout layout = ChannelNames.withUnits(outcome.plan().measurement().orElseThrow());
        Optional<FittedModel> model = outcome.rows().stream()
                .filter(any -> layout.kind() != Kind.DWELLS)
                .map(Row::estimate)
                .sorted(Comparator.comparing(estimate -> estimate.status() != Status.OK))
                .flatMap(estimate -> FittedModel.of(estimate.details(), layout).stream())
                .findFirst();
        return new Tabulated(condition, layout, MoleculeList.of(outcome).rows(), model.map(Viterbi::new));
    }

    boolean hasStates() {
        return decoder.isPresent() || layout.kind() == Kind.STATES || layout.kind() == Kind.DWELLS;
    }

    /** The name of a trace, on one line and distinct across conditions. */
    String name(MoleculeRow molecule, int part) {
        String name =
                (condition.isEmpty() ? "" : condition + "/") + molecule.name() + (part > 1 ? " part " + part : "");
        return Wording.printable(name).replace('\n', ' ');
    }

    /** Streams a cleaned piece with its states. */
    void idealise(Trace piece, Sink sink) {
        if (decoder.isPresent()) {
            decoder.get()
                    .decode(
                            piece,
                            (chunk, states, from, to) ->
                                    sink.accept(chunk, from, to, at -> Integer.toString(states[at])));
            return;
        }
        try (TraceReader reader = piece.open()) {
            Chunk chunk = Chunk.of(layout, (int) Math.max(1, Math.min(piece.length(), 4096)));
            for (int count = reader.read(chunk); count > 0; count = reader.read(chunk)) {
                sink.accept(
                        chunk, 0, count, at -> hasStates() ? layout.symbols().get(chunk.symbols()[at]) : "");
            }
        }
    }
}
