import org.jspecify.annotations.NullMarked;

/** Readers of lab files. */
@NullMarked
module org.timearrow.formats {
    requires static org.jspecify;
    requires ch.randelshofer.fastdoubleparser;
    requires io.jhdf;
    requires java.xml;
    requires org.timearrow.api;
    requires tools.jackson.core;

    uses org.timearrow.api.TraceFormat;

    provides org.timearrow.api.TraceFormat with
            org.timearrow.formats.archive.WorkbookFormat,
            org.timearrow.formats.archive.ZipFormat,
            org.timearrow.formats.array.MatFormat,
            org.timearrow.formats.array.NpyFormat,
            org.timearrow.formats.channel.AbfFormat,
            org.timearrow.formats.channel.ScanFormat,
            org.timearrow.formats.file.UnsupportedFormat,
            org.timearrow.formats.hdf5.Hdf5Format,
            org.timearrow.formats.hdf5.PhotonHdf5Format,
            org.timearrow.formats.hdf5.SmdHdf5Format,
            org.timearrow.formats.json.OpenFretFormat,
            org.timearrow.formats.json.SmdJsonFormat,
            org.timearrow.formats.movie.TracesFormat,
            org.timearrow.formats.movie.TrackMateFormat,
            org.timearrow.formats.table.BurstsFormat,
            org.timearrow.formats.table.DwtFormat,
            org.timearrow.formats.table.TableFormat,
            org.timearrow.formats.tcspc.PtuFormat,
            org.timearrow.formats.tcspc.SpcFormat;
}
