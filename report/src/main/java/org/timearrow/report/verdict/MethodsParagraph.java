package org.timearrow.report.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Status;
import org.timearrow.numerics.heldout.Units;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.FittedCycle;
import org.timearrow.report.content.Grounds;
import org.timearrow.report.content.MeasuredData;
import org.timearrow.report.content.MoleculeRow;
import org.timearrow.report.content.ReportContent;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.data.StatePaths;
import org.timearrow.report.data.TraceCharts;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;
import org.timearrow.report.text.Thermal;

/** A paragraph for a methods section, with its references. Each sentence stands there only if that step was taken. */
public final class MethodsParagraph {
    private static final String NOISY_SERIES =
            "T. R. Gingrich, O. A. Igoshin, A. B. Kolomeisky and D. E. Makarov, Thermodynamic inference from noisy single-molecule time series.";
    private static final String DIVERGENCE =
            "X. Nguyen, M. J. Wainwright and M. I. Jordan, Estimating divergence functionals and the likelihood ratio by convex risk minimization, IEEE Trans. Inf. Theory 56, 5847 (2010).";
    private static final String CYCLES =
            "J. Schnakenberg, Network theory of microscopic and macroscopic behavior of master equation systems, Rev. Mod. Phys. 48, 571 (1976).";

    private final ReportContent run;
    private final MeasuredData data;
    private final Grounds grounds;
    private final Layout layout;
    private final List<String> sentences = new ArrayList<>();
    private final List<String> references = new ArrayList<>();

    private MethodsParagraph(ReportContent run) {
        this.run = run;
        data = run.measured().orElseThrow();
        grounds = data.grounds();
        layout = data.recording().layout();
    }

    /** Takes the rows whose fits may be quoted. */
    public static List<Tag> of(ReportContent run, StatePaths paths, List<ResultRow> fits) {
        MethodsParagraph methods = new MethodsParagraph(run);
        methods.preparation();
        methods.test();
        methods.finding();
        methods.limit();
        methods.model(paths, fits);
        methods.otherEstimates(fits);
        return List.of(
                Html.note("Written from what this run did. Check it, and add how the data were recorded."),
                Tag.of("p").styled("methods").thermal(String.join(" ", methods.sentences)),
                Tag.of("ol")
                        .styled("note")
                        .add(methods.references.stream()
                                .map(source -> Tag.of("li", source))
                                .toList()));
    }

    private String cite(String source) {
        if (!references.contains(source)) {
            references.add(source);
        }
        return " [" + (references.indexOf(source) + 1) + "]";
    }

    private void preparation() {
        String sample = TraceCharts.sampleName(layout.kind());
        long read = data.molecules().stream().mapToLong(MoleculeRow::samples).sum();
        String timing = layout.kind().hasFrames() && layout.timeUnit().equals("s")
                ? "; frame interval " + time(layout.interval()) + ", exposure " + time(layout.exposure())
                        + (layout.exposureAssumed() ? ", assumed" : "")
                : "";
        sentences.add("The data (" + Figures.count(data.molecules().size(), "trace") + ", "
                + Figures.count(read, sample) + timing + ") were analysed with timearrow "
                + new Details(run.provenance()).get("version").value() + ".");
        long kept = data.recording().samples();
        // What tells the user which option to give is no part of a method.
        data.cleaning().stream()
                .flatMap(note -> Arrays.stream(note.split("(?<=\\.) (?=\\p{Lu})")))
                .map(sentence -> sentence.replaceFirst(";[^;]*--.*", "."))
                .filter(sentence -> !sentence.contains("--"))
                .map(Html::sentence)
                .forEach(sentences::add);
        if (kept < read && sentences.stream().noneMatch(said -> said.contains(Figures.count(kept, sample)))) {
            sentences.add("This left " + Figures.count(kept, sample) + " in "
                    + Figures.count(data.recording().traces().size(), "unbroken piece") + ".");
        }
    }

    private void test() {
        if (grounds.scales().isEmpty()) {
            return;
        }
        sentences.add(
                "Time-reversal symmetry was tested by a sign test: in a reversible stationary process each independent trace or block is as likely as its own reverse, so features that change sign under reversal were compared with their distribution under random reversals.");
        if (grounds.scales().size() > 1) {
            sentences.add("The recording was tested as it is and at coarser time scales, up to "
                    + time(grounds.scales().get(grounds.scales().size() - 1).scale()) + ", "
                    + ScaleEvidence.coarsening(layout.kind())
                    + ", and the p-value allows for all features and scales tried.");
        }
        if (grounds.response().isPresent()) {
            sentences.add(
                    grounds.response().getAsDouble() == 0
                            ? "The instrument was taken to add no arrow of time (response "
                                    + ScaleEvidence.response(grounds) + ")."
                            : "The instrument's response time was taken as " + ScaleEvidence.response(grounds)
                                    + "; an arrow of time at finer scales did not count"
                                    + (grounds.control().isPresent() ? " unless it exceeded the control's." : "."));
        } else {
            grounds.scale()
                    .ifPresent(scale -> sentences.add(
                            "An arrow of time at scales below " + time(scale) + " was attributed to the instrument."));
        }
        grounds.control()
                .ifPresent(control -> sentences.add(
                        "A control at equilibrium was processed alike, and the sample was tested for having more of the same arrow ("
                                + Typography.evidence(control.pExcess()) + ")."));
    }

    private void finding() {
        String level = "level " + Typography.brief(run.alpha(), 3);
        String evidence = " ("
                + (grounds.pValue().isPresent()
                        ? Typography.evidence(grounds.pValue().getAsDouble()) + ", "
                        : "") + level + ")";
        sentences.add(
                switch (data.conclusion().finding()) {
                    case "irreversible" -> "The recording was irreversible" + evidence + ".";
                    case "not-detected" ->
                        "No irreversibility was detected" + evidence + ", which does not establish equilibrium.";
                    default -> "The analysis was inconclusive.";
                });
        data.conclusion()
                .hiddenDriving()
                .ifPresent(found -> sentences.add(
                        "Driving that looks the same backwards was tested for separately. " + Html.sentence(found)));
    }

    private void limit() {
        if (!(grounds.atLeast() > 0)) {
            return;
        }
        List<ResultRow> bounds = run.rows().stream()
                .filter(row -> row.guarantee() == Guarantee.LOWER_BOUND
                        && row.estimate().value().isPresent()
                        && row.isAsRecorded())
                .toList();
        // Only the shared driver's bounds, which count their units, are known to be of this kind.
        boolean heldOut =
                bounds.stream().allMatch(row -> Double.isFinite(Details.of(row).number("units")));
        String labels =
                Html.sentence(bounds.stream().map(ResultRow::label).distinct().collect(Collectors.joining(", ")));
        sentences.add(
                heldOut
                        ? "The entropy production rate is at least the divergence between windows of the recording and their reverses, divided by the time that they cover"
                                + cite(NOISY_SERIES)
                                + ". That divergence was bounded from below by a variational estimate"
                                + cite(DIVERGENCE) + ", learnt and scored on separate data in " + Units.FOLDS
                                + " folds (" + labels + ")."
                        : "The entropy production rate was bounded from below (" + labels + ").");
        double scale = grounds.scale().orElse(0);
        sentences.add("The one-sided 95 % lower limit" + (scale > 0 ? " at the scale of " + time(scale) : "")
                + (bounds.size() > 1 ? ", with a Bonferroni correction for the bounds tried," : "")
                + " was " + Typography.limit(grounds.atLeast()) + " kB/" + layout.timeUnit()
                + Thermal.watts(grounds.atLeast(), layout, data.temperature()).stream()
                        .mapToObj(watts -> ", or " + Typography.limit(watts) + " W at "
                                + Typography.brief(data.temperature().orElseThrow(), 5) + " K")
                        .findAny()
                        .orElse("")
                + ".");
    }

    private void model(StatePaths paths, List<ResultRow> fits) {
        paths.fit()
                .ifPresent(row -> sentences.add("A hidden Markov model with "
                        + paths.model().orElseThrow().states() + " states"
                        + (Details.of(row).get("candidates").items().isEmpty()
                                ? ""
                                : ", a number chosen by an information criterion,")
                        + " was fitted without imposing detailed balance (" + paths.label()
                        + "); the finding does not rest on it."
                        + (row.estimate().status() == Status.OK && fits.contains(row)
                                ? ""
                                : " It did not describe the data reliably.")
                        + (paths.areDecoded()
                                ? " State paths were decoded by the Viterbi algorithm, with the fitted rates brought into detailed balance."
                                : "")));
        KeyFigures.drivenFit(fits, run.alpha())
                .filter(any -> data.conclusion().isIrreversible())
                .ifPresent(row -> {
                    FittedCycle cycle = FittedCycle.all(Details.of(row)).get(0);
                    sentences.add("In the fit of " + Typography.shortened(row.label(), 60) + ", the main cycle"
                            + cite(CYCLES) + " had an affinity of "
                            + Typography.withError(cycle.affinity(), cycle.affinityError()) + " kBT and a net flux of "
                            + Typography.withError(cycle.flux(), cycle.fluxError()) + " cycles/" + layout.timeUnit()
                            + " (± standard error).");
                });
    }

    private void otherEstimates(List<ResultRow> fits) {
        fits.stream()
                .filter(row -> row.guarantee() == Guarantee.MODEL_DEPENDENT
                        && row.estimate().status() == Status.OK)
                .filter(row -> row.estimate().standardError().isPresent()
                        && data.conclusion().isIrreversible())
                .forEach(row -> sentences.add("Under its own assumptions, " + Typography.shortened(row.label(), 60)
                        + " put the entropy production at "
                        + Typography.withError(
                                row.estimate().value().orElseThrow(),
                                row.estimate().standardError().orElseThrow())
                        + " kB/" + layout.timeUnit() + "."));
    }

    private String time(double time) {
        return ScaleEvidence.time(time, layout);
    }
}
