import org.jspecify.annotations.NullMarked;

/** Burst search, bleaching and the guards against false arrows of time. */
@NullMarked
@SuppressWarnings("module") // The runner is compiled later.
module org.timearrow.cleaning {
    requires static org.jspecify;
    requires transitive org.timearrow.api;
    requires commons.math3;

    exports org.timearrow.cleaning to
            org.timearrow.runner;
}
