import org.jspecify.annotations.NullMarked;

/** Turns finished results into one HTML page. It knows nothing of scenarios, plans or plug-ins. */
@NullMarked
@SuppressWarnings("module") // The runner is compiled later.
module org.timearrow.report {
    requires static org.jspecify;
    requires transitive org.timearrow.api;
    requires org.timearrow.numerics;
    requires commons.math3;

    exports org.timearrow.report to
            org.timearrow.runner;
    exports org.timearrow.report.content to
            org.timearrow.runner;
    exports org.timearrow.report.text to
            org.timearrow.runner;
}
