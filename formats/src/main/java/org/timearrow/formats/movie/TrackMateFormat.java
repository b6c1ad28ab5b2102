package org.timearrow.formats.movie;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import org.timearrow.api.InputException;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.grid.Grid;
import org.timearrow.formats.grid.Grids;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.text.TextBytes;
import org.timearrow.formats.text.Xml;

/** The two XML files of TrackMate: the whole model, and the export of the tracks alone. */
public final class TrackMateFormat extends LabFormat {
    private static final Pattern ROOT = Pattern.compile("<TrackMate[\\s>]|<Tracks\\s[^>]*(nTracks|frameInterval)=");

    /** For the service loader. */
    public TrackMateFormat() {}

    @Override
    public String id() {
        return "trackmate-xml";
    }

    @Override
    public String description() {
        return "TrackMate XML: the saved model, or the exported tracks";
    }

    @Override
    public boolean givesWay() {
        return true;
    }

    @Override
    public Match match(Path file) throws IOException {
        if (!FileBytes.extension(file).equals("xml")) {
            return Match.NO;
        }
        try (InputStream in = TextBytes.open(file, 0)) {
            return ROOT.matcher(new String(in.readNBytes(1000), StandardCharsets.ISO_8859_1))
                            .find()
                    ? Match.CERTAIN
                    : Match.NO;
        } catch (InputException damaged) {
            return Match.NO;
        }
    }

    @Override
    protected Reading read(List<Path> files, ReadRequest request) throws IOException {
        Grids grids = new Grids(request);
        for (Path file : files) {
            Spots spots = new Spots();
            try (InputStream in = TextBytes.open(file, 0)) {
                Xml.read(in, file, spots::add);
            }
            grids.add(file, List.of(spots.grid(file, request.account())), Stated.NOTHING);
        }
        return grids.assemble();
    }

    /** The spots and their tracks, gathered from the elements of either file. */
    private static final class Spots {
        private static final List<String> USED =
                List.of("ID", "name", "FRAME", "POSITION_T", "POSITION_X", "POSITION_Y", "POSITION_Z");

        private final Column ids = new Column();
        private final Column frames = new Column();
        private final Column times = new Column();
        private final List<Column> places = List.of(new Column(), new Column(), new Column());
        private final Map<Double, Double> trackOfSpot = new HashMap<>();
        private final Set<Double> visible = new HashSet<>();
        private final Set<String> features = new LinkedHashSet<>();
        private boolean filtered;
        private double track = -1;
        private double interval;
        private String timeUnit = "";
        private String spaceUnit = "";

        void add(XMLStreamReader xml) {
            if (!xml.isStartElement()) {
                return;
            }
            switch (xml.getLocalName()) {
                case "Tracks" -> {
                    units(xml, "timeUnits", "spaceUnits");
                    interval = number(xml, "frameInterval");
                }
                case "particle" -> track++;
                case "detection" -> {
                    trackOfSpot.put((double) ids.size(), track);
                    spot(xml, ids.size(), number(xml, "t"), number(xml, "t") * interval, "x", "y", "z");
                }
                case "Model" -> units(xml, "timeunits", "spatialunits");
                case "Spot" -> {
                    IntStream.range(0, xml.getAttributeCount())
                            .mapToObj(xml::getAttributeLocalName)
                            .filter(name -> !USED.contains(name))
                            .forEach(features::add);
                    spot(
                            xml,
                            number(xml, "ID"),
                            number(xml, "FRAME"),
                            number(xml, "POSITION_T"),
                            "POSITION_X",
                            "POSITION_Y",
                            "POSITION_Z");
                }
                case "Track" -> track = number(xml, "TRACK_ID");
                case "Edge" ->
                    Stream.of("SPOT_SOURCE_ID", "SPOT_TARGET_ID")
                            .forEach(end -> trackOfSpot.put(number(xml, end), track));
                case "FilteredTracks" -> filtered = true;
                case "TrackID" -> visible.add(number(xml, "TRACK_ID"));
                default -> {}
            }
        }

        private void units(XMLStreamReader xml, String time, String space) {
            timeUnit = Xml.attribute(xml, time);
            spaceUnit = Xml.attribute(xml, space);
        }

        private void spot(XMLStreamReader xml, double id, double frame, double time, String... axes) {
            ids.add(id);
            frames.add(frame);
            times.add(time);
            IntStream.range(0, 3).forEach(axis -> places.get(axis).add(number(xml, axes[axis])));
        }

        private static double number(XMLStreamReader xml, String name) {
            String text = Xml.attribute(xml, name);
            try {
                return Double.parseDouble(text);
            } catch (NumberFormatException e) {
                throw new InputException(
                        "the " + name + " of a " + xml.getLocalName() + " is " + Account.quote(text) + ", not a number",
                        "save the file again with TrackMate");
            }
        }

        Grid grid(Path file, Account account) {
            int[] kept = IntStream.range(0, ids.size())
                    .filter(row -> trackOfSpot.containsKey(ids.get(row))
                            && (!filtered || visible.contains(trackOfSpot.get(ids.get(row)))))
                    .toArray();
            if (kept.length == 0) {
                throw new InputException(
                                "the file holds no tracks, and " + Account.count(ids.size(), "spot")
                                        + " that are not linked",
                                "run the tracker in TrackMate, and save again")
                        .in(file);
            }
            if (kept.length < ids.size()) {
                account.assume(
                        file.getFileName() + ": " + (ids.size() - kept.length) + " of " + ids.size()
                                + " spots are in no track that passes TrackMate's filters, and are left out; change the filters there to keep them.");
            }
            if (!features.isEmpty()) {
                account.assume("Not used: "
                        + Account.list(features.stream().map(Account::quote).toList(), ", ")
                        + ". Export the spots as a table to read one of them.");
            }
            // A movie without a calibration has the same time in all frames, or counts them.
            boolean timed = times.present().distinct().limit(2).count() > 1 && !timeUnit.startsWith("frame");
            Column clock = timed ? times : frames;
            List<Grid.Series> columns = new ArrayList<>(List.of(
                    new Grid.Series(
                            Heading.of("track"),
                            Column.of(kept.length, i -> trackOfSpot.getOrDefault(ids.get(kept[i]), Double.NaN))),
                    new Grid.Series(
                            timed ? Role.TIME.heading("time", timeUnit) : Heading.of("frame"),
                            Column.of(kept.length, i -> clock.get(kept[i])))));
            for (int axis = 0; axis < 3; axis++) {
                Column place = places.get(axis);
                columns.add(new Grid.Series(
                        Heading.of("xyz".substring(axis, axis + 1)).withUnit(spaceUnit),
                        Column.of(kept.length, i -> place.get(kept[i]))));
            }
            return new Grid(file, "", columns);
        }
    }
}
