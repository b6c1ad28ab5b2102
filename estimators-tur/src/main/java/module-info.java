import org.jspecify.annotations.NullMarked;

/** The thermodynamic uncertainty relation. */
@NullMarked
module org.timearrow.estimators.tur {
    requires static org.jspecify;
    requires org.timearrow.api;
}
