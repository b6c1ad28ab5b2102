import org.jspecify.annotations.NullMarked;

/** Burst search, bleaching and the guards against false arrows of time. */
@NullMarked
module org.timearrow.cleaning {
    requires static org.jspecify;
    requires org.timearrow.api;
}
