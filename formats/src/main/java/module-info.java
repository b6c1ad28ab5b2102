import org.jspecify.annotations.NullMarked;

/** Readers of lab files. */
@NullMarked
module org.timearrow.formats {
    requires static org.jspecify;
    requires ch.randelshofer.fastdoubleparser;
    requires org.timearrow.api;

    provides org.timearrow.api.TraceFormat with
            org.timearrow.formats.table.TableFormat;
}
