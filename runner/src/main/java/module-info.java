import org.jspecify.annotations.NullMarked;

/** Command line, scenarios, execution, results and report. */
@NullMarked
module org.timearrow.runner {
    requires static org.jspecify;
    requires org.timearrow.api;
}
