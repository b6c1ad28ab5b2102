package org.timearrow.estimators.hmm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.timearrow.api.Value;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.estimators.hmm.emission.SymbolEmission;
import org.timearrow.estimators.hmm.fit.Curvature;
import org.timearrow.estimators.hmm.fit.DetailedBalance;
import org.timearrow.estimators.hmm.fit.HiddenMarkovFit;
import org.timearrow.estimators.hmm.fit.Likelihood;
import org.timearrow.estimators.hmm.fit.StateSearch;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.numerics.counting.ExposureBlur;
import org.timearrow.numerics.linear.Cycles;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.text.Figures;

/** Turns a fit into an estimate: the entropy production with its interval, the model, and any doubts. */
final class FitReport {
    private static final double NORMAL_975 = 1.959964;

    private static final double SIGNIFICANT = 0.05;

    private final Likelihood likelihood;
    private final HiddenMarkovFit fit;
    private final HiddenMarkovFit reversible;
    private final Curvature curvature;
    private final double unit;

    FitReport(Likelihood likelihood, HiddenMarkovFit fit, HiddenMarkovFit reversible) {
        this.likelihood = likelihood;
        this.fit = fit;
        this.reversible = reversible;
        curvature = new Curvature(likelihood, fit);
        unit = likelihood.emissionModel().timeUnit();
    }

    Estimate.Builder estimate(Recording recording) {
        Doubts doubts = new Doubts(fit, curvature.errors(FitReport::logRates));
        Estimate.Builder estimate = fit.states() < StateSearch.CYCLE ? withoutCycle() : withCycle(doubts);
        describe(estimate, doubts);
        if (!recording.layout().kind().hasSymbols() && likelihood.emissionModel() instanceof SymbolEmission few) {
            estimate.detail("values", Value.of(few.errors().levels()));
        }
        if (!fit.converged()) {
            estimate.unreliable("The fit did not converge in " + Figures.count(fit.iterations(), "iteration") + ".");
        } else if (!curvature.isMaximum()) {
            estimate.unreliable("The fit is not identifiable: the likelihood has no clear maximum. Try fewer states.");
        }
        if (fit.states() > 1) {
            doubts.unusedState().or(doubts::unidentifiable).ifPresent(estimate::unreliable);
            doubts.oneWay().ifPresent(estimate::unreliable);
            if (recording.layout().kind().hasFrames() && !fit.model().discrete()) {
                doubts.tooFast().or(() -> blur(recording, doubts)).ifPresent(estimate::unreliable);
            }
        }
        return estimate;
    }

    /** The model of a signal includes the exposure, up to a point; that of symbols does not. */
    private Optional<String> blur(Recording recording, Doubts doubts) {
        Layout layout = recording.layout();
        return likelihood.emissionModel() instanceof SymbolEmission
                ? ExposureBlur.doubt(recording, generator(fit.model()))
                : doubts.tooBlurred(layout.exposure() / layout.interval());
    }

    /** The data have no say in this zero, so it has no interval. */
    private Estimate.Builder withoutCycle() {
        Estimate.Builder zero = Estimate.of(0).pValue(1);
        return fit.states() == 1
                ? zero.unreliable("The fit found a single state, so its entropy production is 0 by construction. Any "
                        + "transitions are too fast for the sampling, or lost in the noise.")
                : zero.warning("A model with two states has no cycle, so its entropy production is 0 by construction. "
                        + "States that the data do not resolve may still produce entropy.");
    }

    /** Near equilibrium σ is the square of a current, so its root is the nearly normal quantity. */
    private Estimate.Builder withCycle(Doubts doubts) {
        double root = rootEntropyProduction(fit.model());
        double error = curvature.errors(model -> new double[] {rootEntropyProduction(model)})[0];
        // At exact balance the root has a kink and no slope; one jump too many is then the scale of the error.
        error = Math.max(error, 1 / Math.sqrt(duration()));
        int cycles = DetailedBalance.cycles(fit.states());
        double ratio =
                Math.max(0, 2 * (fit.score().objective() - reversible.score().objective()));
        double pValue = Double.isFinite(ratio) ? Gamma.regularizedGammaQ(cycles / 2.0, ratio / 2) : 1;
        double lowRoot = pValue > SIGNIFICANT ? 0 : Math.max(0, root - NORMAL_975 * error);
        // Noise in every further cycle adds to the square, whichever its sign.
        double low = Math.max(0, lowRoot * lowRoot - (cycles - 1) * error * error);
        Estimate.Builder estimate = Estimate.of(root * root)
                .standardError(error * Math.sqrt(4 * root * root + 2 * error * error))
                .interval(low, Math.pow(root + NORMAL_975 * error, 2))
                .pValue(pValue)
                .detail(
                        "reversible",
                        Value.Mapping.EMPTY
                                .with("log_likelihood", reversible.score().logLikelihood)
                                .with("likelihood_ratio", ratio)
                                .with("degrees_of_freedom", cycles)
                                .with("converged", Value.of(reversible.converged()))
                                .with("rates", Value.of(generator(reversible.model()))));
        if (pValue < SIGNIFICANT && arrowOfTime() < ratio / 2) {
            estimate.unreliable(
                    "The driven model fits about as well backwards in time: it wins by the shape of the dwell times, which a dead time or a filter can cause too. Only hmm-bound can show an arrow of time.");
        }
        if (pValue < SIGNIFICANT && Cycles.basis(fit.model().rates()).stream().noneMatch(doubts::determines)) {
            estimate.unreliable(
                    "The fitted driving rests on a jump that is too rare to measure, so its interval does not hold.");
        }
        if (!reversible.converged()) {
            estimate.warning("The reversible model did not converge, so the p-value may be too small.");
        }
        return estimate;
    }

    /** How much likelier the data are forwards than backwards: twice the likelihood ratio, if direction is its source. */
    private double arrowOfTime() {
        List<char[]> backwards = likelihood.tokens().pieces().parallelStream()
                .map(likelihood.emissionModel()::reversed)
                .toList();
        return fit.score().logLikelihood - likelihood.on(backwards).score(fit.model()).logLikelihood;
    }

    private void describe(Estimate.Builder estimate, Doubts doubts) {
        double[] logRateErrors = doubts.logRateErrors();
        HiddenModel model = fit.model();
        int states = model.states();
        double[][] rates = generator(model);
        double[][] errors = new double[states][states];
        for (int k = 0; k < logRateErrors.length; k++) {
            errors[k / states][k % states] = Math.abs(rates[k / states][k % states]) * logRateErrors[k];
        }
        estimate.detail("states", states)
                .detail("rates", Value.of(rates))
                .detail("rate_errors", Value.of(errors))
                .detail("occupancy", Value.of(model.occupancy()));
        new FluxDetails(model, curvature, this::generator, doubts::determines).addTo(estimate);
        likelihood.emissionModel().describe(model, estimate);
        estimate.detail("log_likelihood", fit.score().logLikelihood)
                .detail("converged", Value.of(fit.converged()))
                .detail("iterations", fit.iterations())
                .detail("samples", (double) likelihood.tokens().samples());
    }

    /** The time observed, from the jumps that the fit expects in it. */
    private double duration() {
        double jumps = 0;
        for (int k = 0; k < fit.states() * fit.states(); k++) {
            jumps += k / fit.states() == k % fit.states() ? 0 : fit.jumps(k / fit.states(), k % fit.states());
        }
        return Math.max(1, jumps) * Generators.meanDwell(generator(fit.model()));
    }

    private double[][] generator(HiddenModel model) {
        return Matrices.scale(Generators.fromRates(model.rates()), 1 / unit);
    }

    private double rootEntropyProduction(HiddenModel model) {
        return Math.sqrt(Generators.entropyProduction(model.rates()) / unit);
    }

    private static double[] logRates(HiddenModel model) {
        return Arrays.stream(Generators.fromRates(model.rates()))
                .flatMapToDouble(Arrays::stream)
                .map(rate -> rate == 0 ? 0 : Math.log(Math.abs(rate)))
                .toArray();
    }
}
