import org.jspecify.annotations.NullMarked;

/** Readers of lab files. */
@NullMarked
module org.timearrow.formats {
    requires static org.jspecify;
    requires org.timearrow.api;
}
