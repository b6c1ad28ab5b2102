package org.timearrow.formats.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.table.TableFormat;
import org.timearrow.formats.text.Dialect;

/** Excel's .xlsx. A sheet is written out as text and read as a table, so its rows are the lines in messages. */
public final class WorkbookFormat extends LabFormat {
    private static final Parameter<String> SHEET = Parameter.text(
                    "sheet", "The sheet to read, or all; the only one with data if left out")
            .optional();

    /** For the service loader. */
    public WorkbookFormat() {}

    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public String description() {
        return "Excel .xlsx workbooks, read like delimited text";
    }

    @Override
    public boolean givesWay() {
        return true;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(SHEET), new TableFormat().parameters().stream())
                .toList();
    }

    @Override
    public Match match(Path file) throws IOException {
        // Excel keeps a lock file beside a workbook that is open.
        return FileBytes.extension(file).matches("xls[xm]?")
                        && !FileBytes.name(file).startsWith("~$")
                        && FileBytes.head(file, 2).equals("PK")
                ? Match.LIKELY
                : Match.NO;
    }

    @Override
    protected Reading read(List<Path> files, ReadRequest request) throws IOException {
        try (Unpacked unpacked = new Unpacked()) {
            List<Workbook.Page> chosen = new ArrayList<>();
            for (Path file : files) {
                unpacked.open(
                        file,
                        (archive, place) -> chosen.addAll(
                                choose(new Workbook(archive, place, unpacked).pages(), place, request, unpacked)));
            }
            // Text that was pasted into one column still has its own delimiter.
            boolean tabs = chosen.stream().allMatch(Workbook.Page::hasColumns)
                    && request.settings().find(Dialect.DELIMITER).isEmpty();
            return unpacked.read(
                    new TableFormat(),
                    chosen.stream().map(Workbook.Page::text).toList(),
                    request.options(),
                    tabs ? request.settings().with(Dialect.DELIMITER, "tab") : request.settings());
        }
    }

    private static List<Workbook.Page> choose(
            List<Workbook.Page> pages, Path place, ReadRequest request, Unpacked unpacked) {
        Optional<String> wanted = request.settings().find(SHEET);
        List<Workbook.Page> filled =
                pages.stream().filter(page -> page.rows() > 0).toList();
        long most = filled.stream().mapToLong(Workbook.Page::numericRows).max().orElse(0);
        // Notes and settings fill a few rows, with few numbers.
        List<Workbook.Page> tables = filled.stream()
                .filter(page -> page.numericRows() >= Math.min(most, 20) || page.rows() >= 100)
                .toList();
        List<Workbook.Page> named = pages.stream()
                .filter(page -> wanted.equals(Optional.of(page.name())))
                .toList();
        if (filled.isEmpty()) {
            throw new InputException("the workbook is empty", "remove it, or save the data again");
        }
        if (wanted.isEmpty()
                ? tables.size() > 1
                : named.isEmpty() && !wanted.get().equals("all")) {
            throw new InputException(
                    wanted.map(name -> "there is no sheet " + Account.quote(name))
                            .orElse("several sheets hold data"),
                    "choose one with "
                            + Account.list(
                                    tables.stream()
                                            .map(page -> Account.option("--set", SHEET.name(), page.name()))
                                            .toList(),
                                    " or ")
                            + "; if they are traces of one experiment, give --set sheet=all");
        }
        List<Workbook.Page> chosen = named.isEmpty() ? tables : named;
        List<String> others = filled.stream()
                .filter(page -> !chosen.contains(page))
                .map(page -> Account.quote(page.name()))
                .toList();
        if (!others.isEmpty()) {
            unpacked.remark("Sheets of " + place + " that are not read: " + Account.list(others, ", ")
                    + ". Choose with --set sheet.");
        }
        if (chosen.stream().anyMatch(Workbook.Page::hasTimes)) {
            unpacked.remark(
                    "Cells that are formatted as times or dates are read as seconds; format them as numbers if they are not.");
        }
        return chosen;
    }
}
