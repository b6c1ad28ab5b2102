import org.jspecify.annotations.NullMarked;

/** The parts from which providers are built, the built-in ones and plug-ins alike. */
@NullMarked
@SuppressWarnings("module") // The targets of the qualified export are compiled later.
module org.timearrow.numerics {
    requires static org.jspecify;
    requires transitive org.timearrow.api;
    requires commons.math3;

    exports org.timearrow.numerics.counting;
    exports org.timearrow.numerics.heldout;
    exports org.timearrow.numerics.linear;
    exports org.timearrow.numerics.process;
    exports org.timearrow.numerics.random;
    exports org.timearrow.numerics.text;
    exports org.timearrow.numerics.hidden to
            org.timearrow.report,
            org.timearrow.runner;
    exports org.timearrow.numerics.simulation to
            org.timearrow.fixtures,
            org.timearrow.runner;
}
