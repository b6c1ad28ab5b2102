package org.timearrow.formats.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.timearrow.api.Parameter;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.assembly.Sheets;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.grid.Grids;
import org.timearrow.formats.photon.PhotonSource;
import org.timearrow.formats.photon.Photons;
import org.timearrow.formats.roles.ColumnPlan;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.text.Dialect;

/** Delimited text of any kind of data, with or without a header. */
public final class TableFormat extends LabFormat {
    /** For the service loader. */
    public TableFormat() {}

    @Override
    public String id() {
        return "table";
    }

    @Override
    public String description() {
        return "Delimited text: states, dwells, signals, FRET, tracks, angles or photons";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(
                        Stream.of(Dialect.DELIMITER, Dialect.DECIMAL, Sheets.LIKELIHOOD), Grids.PARAMETERS.stream())
                .toList();
    }

    @Override
    public Match match(Path file) throws IOException {
        return Prose.accompaniesData(file) ? Match.NO : Match.FALLBACK;
    }

    @Override
    protected Reading read(List<Path> files, ReadRequest request) throws IOException {
        // Files with the same header share one plan, and the largest gives the best evidence for it.
        Path largest = files.get(0);
        for (Path file : files) {
            largest = Files.size(file) > Files.size(largest) ? file : largest;
        }
        if (!RowTraces.suits(largest, request.settings())) {
            return tables(files, TableHead.of(largest, request), request);
        }
        Grids grids = new Grids(request);
        for (Path file : files) {
            grids.add(file, RowTraces.read(file, request), Stated.in(TableHead.firstLines(file, 1)));
        }
        return grids.assemble();
    }

    private static Reading tables(List<Path> files, TableHead leading, ReadRequest request) throws IOException {
        ColumnPlan first = leading.plan(request);
        request.account().fact("delimiter", Value.of(leading.dialect().delimiterName()));
        request.account().fact("decimal", Value.of(leading.dialect().decimalMark() == ',' ? "comma" : "point"));
        Map<List<Heading>, ColumnPlan> plans =
                new HashMap<>(Map.of(leading.preview().headings(), first));
        Sheets sheets = new Sheets(request);
        List<PhotonSource> photons = new ArrayList<>();
        for (Path file : files) {
            TableHead head = leading.ofSibling(file, request);
            ColumnPlan plan = plans.computeIfAbsent(head.preview().headings(), headings -> head.plan(request));
            plan.requireKindOf(first, file, leading.preview().file());
            if (plan.kind() == Kind.PHOTONS) {
                photons.add(new TablePhotons(head, plan.groups().get(0), request));
            } else {
                TableLoader.load(head, plan).forEach(sheet -> sheets.add(sheet, plan.kind(), head.stated()));
            }
        }
        return first.kind() == Kind.PHOTONS ? Photons.read(photons, request) : sheets.assemble(first);
    }
}
