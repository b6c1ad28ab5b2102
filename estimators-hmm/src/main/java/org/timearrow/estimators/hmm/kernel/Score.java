package org.timearrow.estimators.hmm.kernel;

/**
 * What one pass over the data says about a model: the objective, which is the log-likelihood plus a weak prior, its
 * gradient, and for each parameter the gain that turns the gradient into the EM step. A parameter of gain 0 is idle.
 */
public final class Score {
    /** The prior is worth half an event of each kind. It keeps every rate, and so the entropy production, finite. */
    private static final double PRIOR_EVENTS = 0.5;

    public final double[] gradient;
    public final double[] gain;

    /** The expected number of events behind each rate or probability, without the prior. */
    public final double[] events;

    public double logLikelihood;
    public double logPrior;

    /** The log-likelihood that emission distributions of free shape would add. */
    public double misfit;

    public Score(int parameters) {
        gradient = new double[parameters];
        gain = new double[parameters];
        events = new double[parameters];
    }

    /** The objective, or negative infinity for a model too extreme to evaluate. */
    public double objective() {
        double sum = logLikelihood + logPrior;
        for (int k = 0; k < gradient.length; k++) {
            sum += 0 * (gradient[k] + gain[k]);
        }
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    /**
     * Scores a log rate, under a log-logistic prior centred on 1.
     *
     * @param extra any further gradient
     */
    public void rate(int index, double rate, double count, double time, double extra) {
        logPrior += PRIOR_EVENTS * Math.log(rate / ((1 + rate) * (1 + rate)));
        events[index] = count;
        compare(index, count + PRIOR_EVENTS, rate * (time + 2 * PRIOR_EVENTS / (1 + rate)), extra);
    }

    /**
     * Scores consecutive log weights, under a Dirichlet prior that is worth at most two events in all.
     *
     * @param extra any further gradient with respect to the log of each probability
     */
    public void shares(int from, double[] probabilities, double[] counts, double[] extra) {
        double prior = PRIOR_EVENTS * Math.min(1, 4.0 / counts.length);
        double total = 0;
        double extraTotal = 0;
        for (int k = 0; k < counts.length; k++) {
            total += counts[k] + prior;
            extraTotal += extra[k];
        }
        for (int k = 0; k < counts.length; k++) {
            double p = probabilities[k];
            logPrior += prior * Math.log(p);
            events[from + k] = counts[k];
            compare(from + k, counts[k] + prior, total * p, extra[k] - extraTotal * p);
        }
    }

    /** EM multiplies a rate or weight by observed / expected. */
    private void compare(int index, double observed, double expected, double extra) {
        double base = expected + Math.max(-extra, 0);
        gradient[index] = observed + extra - expected;
        double excess = gradient[index] / base;
        gain[index] =
                Math.abs(excess) < 1e-6 ? 1 / base : Math.log((observed + Math.max(extra, 0)) / base) / gradient[index];
    }
}
