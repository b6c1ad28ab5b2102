package org.timearrow.report.verdict;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Dot;
import org.timearrow.report.chart.Marker;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Plot;
import org.timearrow.report.content.Grounds;
import org.timearrow.report.content.MeasuredData;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;
import org.timearrow.report.text.Rounding;

/** The evidence against the time scale, beside the response, the limits and the control. */
public final class ScaleEvidence {
    private static final Pen EVIDENCE = Pen.distinct(0);
    private static final Pen LEVEL = Pen.INK.dashed();
    private static final Pen CHOSEN = Pen.distinct(1).only(Marker.RING);

    private ScaleEvidence() {}

    public static List<Tag> of(MeasuredData data, double alpha) {
        Grounds grounds = data.grounds();
        if (grounds.scales().isEmpty()) {
            return List.of();
        }
        Layout layout = data.recording().layout();
        Tag facts = Tag.of("dl");
        BiConsumer<String, String> fact =
                (name, text) -> facts.add(Tag.of("dt", name), Tag.of("dd").thermal(text));
        fact.accept("Response", response(grounds) + ".");
        fact.accept(
                "Scale used",
                grounds.scale().stream()
                        .mapToObj(scale -> scale == 0 ? "The recording as it is." : time(scale, layout) + ".")
                        .findAny()
                        .orElse("None is shown to be free of the instrument's arrow."));
        String unit = " kB/" + layout.timeUnit();
        if (grounds.atLeast() > 0) {
            fact.accept("Limit", "At least " + Typography.limit(grounds.atLeast()) + unit + ", despite that response.");
        }
        if (grounds.atLeastIdeal() > 0) {
            fact.accept(
                    "If ideal",
                    "At least " + Typography.limit(grounds.atLeastIdeal()) + unit
                            + ", if the instrument has no arrow of its own.");
        }
        fact.accept(
                "Control",
                grounds.control()
                        .map(control -> "By itself " + control.finding().replace('-', ' ') + ". The sample has "
                                + (control.pExcess() < alpha ? "more" : "no clear excess") + " of the arrow ("
                                + Typography.evidence(control.pExcess()) + ").")
                        .orElse("None was given."));
        return List.of(
                Html.beside(
                        chart(grounds, layout, alpha),
                        List.of(
                                facts,
                                Html.note(
                                        "A filter, a lag or a dead time gives an equilibrium recording an arrow of time, but only a brief one. So the recording is tested at scales that double, "
                                                + coarsening(layout.kind())
                                                + ". Each point is the sign test at one scale alone; the verdict allows for having tried them all."))));
    }

    /** Such as "0.15 s, estimated from the data". */
    static String response(Grounds grounds) {
        String source = switch (grounds.responseSource()) {
            case "declared" -> "as declared";
            case "file" -> "as the files state";
            case "control" -> "as shown by the control";
            default -> "estimated from the data";
        };
        return grounds.response().stream()
                .mapToObj(seconds -> Typography.brief(seconds, 3) + " s, " + source)
                .findAny()
                .orElse(Character.toUpperCase(source.charAt(0)) + source.substring(1));
    }

    static String time(double time, Layout layout) {
        return Typography.brief(time, 3) + " " + layout.timeUnit()
                + (layout.timeUnit().equals("s") ? "" : "s");
    }

    /** What is done to such data at a scale. */
    static String coarsening(Kind kind) {
        if (kind == Kind.PHOTONS) {
            return "dropping photons that are closer than the scale";
        }
        return kind.hasSymbols()
                ? "removing events that are shorter than the scale"
                : "smoothing it with a symmetric Gaussian of that width";
    }

    private static Chart chart(Grounds grounds, Layout layout, double alpha) {
        List<Grounds.AtScale> scales = grounds.scales();
        double finest = scales.stream()
                .mapToDouble(Grounds.AtScale::scale)
                .filter(scale -> scale > 0)
                .min()
                .orElse(1);
        double factor = !layout.timeUnit().equals("s") || finest >= 0.01 ? 1 : finest >= 1e-5 ? 1e3 : 1e6;
        String unit = factor == 1 ? layout.timeUnit() : factor == 1e3 ? "ms" : "µs";
        List<String> names = scales.stream()
                .map(each -> each.scale() == 0 ? "raw" : Typography.brief(factor * each.scale(), 2))
                .toList();
        List<Dot> dots = IntStream.range(0, scales.size())
                .mapToObj(index -> new Dot(
                        index,
                        surprise(scales.get(index).pValue()),
                        Double.NaN,
                        Double.NaN,
                        false,
                        Typography.evidence(scales.get(index).pValue())))
                .toList();
        double highest = Math.max(
                2 * surprise(alpha), dots.stream().mapToDouble(Dot::value).max().orElseThrow());
        Plot plot = new Plot(
                "Evidence against time scale",
                Axis.names("time scale (" + unit + ")", names, 8),
                Axis.around("evidence, −log₁₀ p", 0, 1.04 * highest),
                Plot.HEIGHT);
        double used = grounds.scale().orElse(Double.POSITIVE_INFINITY);
        long within = scales.stream().filter(each -> each.scale() < used).count();
        if (within > 0) {
            plot.bands(Pen.GREY, List.of(new double[] {-0.5, (double) within - 0.5}))
                    .legend("may be the instrument's", Pen.GREY.swatch(0.2));
        }
        plot.level(LEVEL, surprise(alpha))
                .legend("p = " + Typography.brief(alpha, 3), LEVEL)
                .curve(EVIDENCE, dots);
        if (grounds.atLeast() > 0
                && within < scales.size()
                && scales.get((int) within).scale() == used) {
            plot.mark(CHOSEN, (double) within, dots.get((int) within).value()).legend("scale of the limit", CHOSEN);
        }
        return plot.finish();
    }

    private static double surprise(double p) {
        return -StrictMath.log10(Math.max(Rounding.SMALLEST_QUOTED_P, p));
    }
}
