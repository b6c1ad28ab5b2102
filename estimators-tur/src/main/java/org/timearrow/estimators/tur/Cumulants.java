package org.timearrow.estimators.tur;

/** The mean and the variance of a current's sum over a long time, each divided by that time. */
record Cumulants(double mean, double variance) {
    /** 2 mean² / variance, in 1 / time. */
    double precision() {
        return mean == 0 ? 0 : 2 * mean * mean / variance;
    }
}
