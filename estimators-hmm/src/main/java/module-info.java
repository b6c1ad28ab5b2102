import org.jspecify.annotations.NullMarked;

/** Hidden Markov fits and the held-out bound with such a critic. */
@NullMarked
module org.timearrow.estimators.hmm {
    requires static org.jspecify;
    requires org.timearrow.api;
}
