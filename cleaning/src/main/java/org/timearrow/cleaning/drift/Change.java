package org.timearrow.cleaning.drift;

/** By how much an observable is larger late in the traces than early. */
record Change(int observable, double size) {
    private static final double NOTICEABLE = 0.15;

    /**
     * Whether it could pass for an arrow of time. Averaging reveals changes too small for that: an estimator sees the
     * net change once in each trace, against the full spread of the samples.
     */
    boolean matters(Observables observables, int traces) {
        double spread = observables.spread(observable);
        return spread > 0 && Math.abs(size) > Math.min(NOTICEABLE, 1.5 / Math.sqrt(traces)) * spread;
    }

    String describe(Observables observables) {
        return observables.name(observable) + (size > 0 ? " rises" : " falls");
    }
}
