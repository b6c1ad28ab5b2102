import org.jspecify.annotations.NullMarked;

/** The order-k estimator and the held-out bound on word counts. */
@NullMarked
module org.timearrow.estimators.markov {
    requires static org.jspecify;
    requires org.timearrow.api;
}
