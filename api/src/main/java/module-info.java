import org.jspecify.annotations.NullMarked;

/** The interfaces that a timearrow plug-in implements, and the values they exchange. */
@NullMarked
module org.timearrow.api {
    requires static org.jspecify;

    exports org.timearrow.api;
    exports org.timearrow.api.data;
    exports org.timearrow.api.estimate;
    exports org.timearrow.api.file;
    exports org.timearrow.api.process;
}
