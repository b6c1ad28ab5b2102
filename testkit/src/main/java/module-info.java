import org.jspecify.annotations.NullMarked;

/** Contract tests that a plug-in author inherits. Later releases may add checks. */
@NullMarked
open module org.timearrow.testkit {
    requires static org.jspecify;
    requires transitive org.junit.jupiter.api;
    requires transitive org.timearrow.api;
    requires com.tngtech.archunit;
    requires org.timearrow.numerics;

    exports org.timearrow.testkit;
}
