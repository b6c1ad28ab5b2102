package org.timearrow.formats.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.timearrow.api.InputException;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.Reading;

/** Knows the formats that labs use and that are not read, so that a refusal can name them and say how to export them. */
public final class UnsupportedFormat extends LabFormat {
    /** A format, with patterns for its first bytes and its extension. */
    private record Known(String name, String start, String extension, String export) {}

    private static final String ANY = ".*";
    private static final List<Known> KNOWN = List.of(
            new Known(
                    "a LabVIEW TDMS file",
                    "TDS[mh].*\0.*",
                    ANY,
                    "export it as CSV or HDF5, with the TDM add-in for Excel or with npTDMS"),
            new Known("a HEKA file", "DAT[12A]\0.*", ANY, "export the traces from Patchmaster as ASCII or as MATLAB"),
            new Known("a HEKA file", ".*\0.*", "pul|pgf", "export the traces from Patchmaster as ASCII or as MATLAB"),
            new Known(
                    "an Igor file", ".*\0.*", "ibw|pxp|bwav", "save the waves from Igor as delimited text or as HDF5"),
            new Known(
                    "a QuB data file", ".*\0.*", "qdf", "save the data from QuB as text, or its idealisation as .dwt"),
            new Known(
                    "a workbook in the .xls format or with a password",
                    "\u00d0\u00cf\u0011\u00e0.*",
                    "xls[xm]?",
                    "save it as .xlsx without a password, or as CSV"),
            new Known(
                    "a workbook of another kind than .xlsx", "PK.*", "ods|xlsb|numbers", "save it as .xlsx or as CSV"),
            new Known("a NetCDF file of version 3", "CDF[\1\2\5].*", ANY, "convert it with nccopy -k nc4"));

    /** For the service loader. */
    public UnsupportedFormat() {}

    @Override
    public String id() {
        return "unsupported";
    }

    @Override
    public String description() {
        return "Says how to export what is not read: TDMS, HEKA, Igor, .qdf, .xls, NetCDF 3";
    }

    @Override
    public boolean givesWay() {
        return true;
    }

    private static Optional<Known> find(Path file) throws IOException {
        String start = FileBytes.head(file, 64);
        return KNOWN.stream()
                .filter(known ->
                        FileBytes.extension(file).matches(known.extension) && start.matches("(?s)" + known.start))
                .findFirst();
    }

    @Override
    public Match match(Path file) throws IOException {
        return find(file).isPresent() ? Match.LIKELY : Match.NO;
    }

    @Override
    protected Reading read(List<Path> files, ReadRequest request) throws IOException {
        throw find(files.get(0))
                .map(known ->
                        new InputException("this is " + known.name + ", which timearrow does not read", known.export))
                .orElseGet(() -> new InputException("this format reads nothing", "leave out --set format"))
                .in(files.get(0));
    }
}
