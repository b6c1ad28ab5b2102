import org.jspecify.annotations.NullMarked;

/** Contract tests that a plug-in author inherits. */
@NullMarked
module org.timearrow.testkit {
    requires static org.jspecify;
    requires org.timearrow.api;
}
