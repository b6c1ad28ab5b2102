package org.timearrow.report.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.Matrix;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Diagram;
import org.timearrow.report.chart.Diagram.Arrow;
import org.timearrow.report.chart.Diagram.State;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.FittedCycle;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.estimates.Panels;
import org.timearrow.report.markup.Table;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;
import org.timearrow.report.text.Thermal;

/** The network that an estimator recovered: its rates, its net fluxes and its cycles. */
public final class NetworkCharts {
    private static final int MOST_STATES = 30;
    private static final int MOST_CYCLES = 12;

    /** A net flux below this share of the traffic on its edge is a rounding error. */
    private static final double BALANCED = 1e-9;

    private static final Pen RATE = Pen.distinct(0).line(2);
    private static final Pen FLUX = Pen.distinct(1).line(2);
    private static final Pen DOUBTED = Pen.GREY.dashed();

    private final ResultRow row;
    private final Details details;
    private final double[][] rates;
    private final double[] occupancy;
    private final String perTime;

    private NetworkCharts(ResultRow row, double[][] rates) {
        this.row = row;
        this.rates = rates;
        details = Details.of(row);
        perTime = "(1" + row.unit().substring(row.unit().indexOf('/')) + ")";
        double[] stated = details.get("occupancy").numbers();
        double[] steady =
                stated.length == rates.length || !hasSteadyState(rates) ? stated : Generators.stationary(rates);
        boolean valid = steady.length == rates.length
                && Arrays.stream(steady).allMatch(share -> share >= 0)
                && Math.abs(Arrays.stream(steady).sum() - 1) < 1e-3;
        occupancy = valid ? steady : new double[0];
    }

    /** An inversion can give negative rates, and rates of absurd size underflow. */
    private static boolean hasSteadyState(double[][] rates) {
        return IntStream.range(0, rates.length)
                        .boxed()
                        .flatMapToDouble(from -> IntStream.range(0, rates.length)
                                .filter(to -> to != from)
                                .mapToDouble(to -> rates[from][to]))
                        .allMatch(rate -> rate == 0 || (rate > 1e-30 && rate < 1e30))
                && Generators.isIrreducible(rates);
    }

    /** The temperature is in kelvin; the misfits are sentences on where a model misses the data. */
    public static List<Tag> of(
            List<ResultRow> examined, double alpha, OptionalDouble temperature, List<String> misfits) {
        List<Tag> content = new ArrayList<>();
        for (ResultRow row : examined) {
            double[][] rates = Details.of(row).get("rates").matrix();
            if (rates.length > MOST_STATES) {
                content.add(
                        Html.note(Panels.name(row) + " has too many states to draw; its rates are in results.json."));
            } else if (rates.length > 1 && rates[0].length == rates.length) {
                content.addAll(new NetworkCharts(row, rates).content(alpha, temperature));
            }
        }
        if (!content.isEmpty()) {
            content.addAll(0, misfits.stream().map(Html::warning).toList());
            content.add(
                    0,
                    Html.note(
                            "A fitted network is only as right as its model, and the verdict never rests on it."
                                    + " Beside each state stands its share of the time. At equilibrium every net flux would be zero."));
        }
        return content;
    }

    private List<Tag> content(double alpha, OptionalDouble temperature) {
        String name = Panels.name(row)
                + (row.estimate().status() == Status.OK
                        ? ""
                        : " (" + row.estimate().status().id() + ")");
        List<Chart> charts = new ArrayList<>();
        List<Arrow> jumps = arrows((from, to) -> rates[from][to], (from, to) -> RATE);
        charts.add(new Diagram(
                        name + ": rates " + perTime
                                + (levelUnit() == 1 ? "" : ", levels / " + Typography.brief(levelUnit(), 1)),
                        states())
                .finish(jumps, true));
        if (occupancy.length > 0) {
            List<Arrow> fluxes = arrows(this::netFlux, (from, to) -> isEstablished(from, to, alpha) ? FLUX : DOUBTED);
            Diagram diagram =
                    new Diagram(name + (fluxes.isEmpty() ? ": no net flux" : ": net flux " + perTime), states());
            fluxes.stream()
                    .map(Arrow::pen)
                    .distinct()
                    .forEach(pen -> diagram.legend(pen.equals(FLUX) ? "net flux" : "not established", pen));
            charts.add(diagram.finish(fluxes, false));
        }
        List<FittedCycle> cycles = FittedCycle.all(details);
        List<Tag> content =
                new ArrayList<>(List.of(Html.figures(charts), Html.folded("Rates of " + name, rateTable(jumps))));
        if (!cycles.isEmpty()) {
            Tag table = cycleTable(cycles.subList(0, Math.min(cycles.size(), MOST_CYCLES)), temperature);
            Tag rest = Html.note(
                    cycles.size() > MOST_CYCLES ? Html.rest(cycles.size() - MOST_CYCLES, "weaker cycle") : "");
            content.addAll(
                    row.estimate().status() == Status.OK
                            ? List.of(table, rest)
                            : List.of(Html.folded("Cycles of " + name, table, rest)));
        }

        return content;
    }

    private Tag rateTable(List<Arrow> jumps) {
        double[][] errors = details.get("rate_errors").matrix();
        boolean known = errors.length == rates.length && errors[0].length == rates.length;
        return new Table<>(jumps)
                .name("Jump", jump -> jump.from() + " → " + jump.to())
                .number(
                        "Rate " + perTime,
                        jump -> Typography.withError(jump.size(), known ? errors[jump.from()][jump.to()] : Double.NaN))
                .toTag();
    }

    private Tag cycleTable(List<FittedCycle> cycles, OptionalDouble temperature) {
        double molar = Thermal.kilojoulesPerMole(1, temperature.orElse(Double.NaN));
        double watts = row.input()
                .layout()
                .map(layout -> Thermal.watts(1, layout, temperature).orElse(Double.NaN))
                .orElse(Double.NaN);
        return new Table<>(cycles)
                .prose("Cycle", cycle -> Typography.shortened(cycle.route(" → "), 200))
                .number(
                        "Flux " + perTime.replace("(1", "(cycles"),
                        cycle -> Typography.withError(cycle.flux(), cycle.fluxError()))
                .number(
                        "Affinity (kBT per cycle)",
                        cycle -> Typography.withError(cycle.affinity(), cycle.affinityError()))
                .number(
                        "Affinity (kJ/mol)",
                        cycle -> Typography.withError(molar * cycle.affinity(), molar * cycle.affinityError()))
                .number("Power (W)", cycle -> Typography.number(watts * cycle.flux() * cycle.affinity(), 2))
                .toTag();
    }

    private double netFlux(int from, int to) {
        double forward = occupancy[from] * rates[from][to];
        double net = forward - occupancy[to] * rates[to][from];
        return net > BALANCED * Math.abs(forward) ? net : 0;
    }

    /** Any fit has net fluxes. One counts if the estimate is sound and above 0, and it exceeds two of its own errors. */
    private boolean isEstablished(int from, int to, double alpha) {
        Estimate estimate = row.estimate();
        boolean driven = row.input().exact()
                || (estimate.pValue().isPresent()
                        ? estimate.pValue().getAsDouble() < alpha
                        : estimate.low().orElse(0) > 0);
        return driven
                && estimate.status() == Status.OK
                && details.get("edges").items().stream()
                        .filter(edge -> edge.number("from") == from && edge.number("to") == to)
                        .noneMatch(edge -> netFlux(from, to) < 2 * edge.number("flux_stderr"));
    }

    private List<Arrow> arrows(ToDoubleBiFunction<Integer, Integer> size, BiFunction<Integer, Integer, Pen> pen) {
        List<Arrow> arrows = new ArrayList<>();
        for (int from = 0; from < rates.length; from++) {
            for (int to = 0; to < rates.length; to++) {
                double amount = size.applyAsDouble(from, to);
                if (from != to && amount > 0 && Double.isFinite(amount)) {
                    arrows.add(new Arrow(from, to, amount, pen.apply(from, to)));
                }
            }
        }
        return arrows;
    }

    private List<State> states() {
        double most = Arrays.stream(occupancy).max().orElse(0);
        return IntStream.range(0, rates.length)
                .mapToObj(state -> new State(
                        Integer.toString(state),
                        Stream.of(appearance(state), most > 0 ? Typography.percent(occupancy[state]) : "")
                                .filter(part -> !part.isEmpty())
                                .toList(),
                        most > 0 ? occupancy[state] / most : 1))
                .toList();
    }

    private double levelUnit() {
        return Typography.commonUnit(Arrays.stream(details.get("levels").numbers())
                .map(Math::abs)
                .max()
                .orElse(1));
    }

    /** What a state looks like in the data: its level, its share of the second of two colours, or the symbol that it mostly shows. */
    private String appearance(int state) {
        double[] levels = details.get("levels").numbers();
        if (levels.length == rates.length) {
            double size = Arrays.stream(levels).map(Math::abs).max().orElseThrow();
            double[] sorted = Arrays.stream(levels).sorted().toArray();
            // Levels that lie close on a large offset need further digits.
            double span = Math.max(sorted[sorted.length - 1] - sorted[0], 1e-3 * size);
            int digits = size > 0 && Double.isFinite(span)
                    ? 2 + (int) Math.max(0, Math.rint(StrictMath.log10(size / span)))
                    : 2;
            return "level " + Typography.number(levels[state] / levelUnit(), digits);
        }
        List<String> symbols = row.input().layout().map(Layout::symbols).orElse(List.of());
        double[][] fitted = details.get("error_matrix").matrix();
        double[][] errors = fitted.length > 0
                ? fitted
                : row.input().errorMatrix().map(Matrix::toArray).orElse(fitted);
        if (errors.length != rates.length || errors[0].length != symbols.size()) {
            return "";
        }
        if (symbols.size() == 2 && row.input().layout().orElseThrow().kind() == Kind.PHOTONS) {
            return "ratio " + Typography.number(errors[state][1], 2);
        }
        int commonest = IntStream.range(0, symbols.size())
                .boxed()
                .max(Comparator.comparingDouble(symbol -> errors[state][symbol]))
                .orElseThrow();
        String symbol = symbols.get(commonest);
        return symbol.equals(Integer.toString(state)) ? "" : "mostly " + Typography.shortened(symbol, 12);
    }
}
