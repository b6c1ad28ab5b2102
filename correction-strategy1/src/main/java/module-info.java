import org.jspecify.annotations.NullMarked;

/** Recovery of the generator through a known error matrix. */
@NullMarked
module org.timearrow.correction.strategyone {
    requires static org.jspecify;
    requires org.timearrow.api;
}
