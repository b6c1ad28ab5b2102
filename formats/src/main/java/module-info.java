import org.jspecify.annotations.NullMarked;

/** Readers of lab files. */
@NullMarked
module org.timearrow.formats {
    requires static org.jspecify;
    requires ch.randelshofer.fastdoubleparser;
    requires io.jhdf;
    requires org.timearrow.api;
    requires tools.jackson.core;

    provides org.timearrow.api.TraceFormat with
            org.timearrow.formats.array.MatFormat,
            org.timearrow.formats.array.NpyFormat,
            org.timearrow.formats.hdf5.PhotonHdf5Format,
            org.timearrow.formats.hdf5.SmdHdf5Format,
            org.timearrow.formats.json.SmdJsonFormat,
            org.timearrow.formats.table.BurstsFormat,
            org.timearrow.formats.table.DwtFormat,
            org.timearrow.formats.table.TableFormat,
            org.timearrow.formats.tcspc.PtuFormat,
            org.timearrow.formats.tcspc.SpcFormat;
}
