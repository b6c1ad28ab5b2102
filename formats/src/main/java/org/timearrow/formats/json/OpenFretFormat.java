package org.timearrow.formats.json;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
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
import org.timearrow.formats.store.Column;

/** OpenFRET: a list of "traces", each with a list of "channels" that have a "channel_type" and their "data". */
public final class OpenFretFormat extends LabFormat {
    /** For the service loader. */
    public OpenFretFormat() {}

    @Override
    public String id() {
        return "openfret";
    }

    @Override
    public String description() {
        return "OpenFRET datasets in JSON";
    }

    @Override
    public boolean givesWay() {
        return true;
    }

    @Override
    public Match match(Path file) throws IOException {
        try {
            String head = FileBytes.extension(file).equals("json") ? JsonWalk.head(file) : "";
            return head.contains("\"channels\"") && head.contains("\"channel_type\"") ? Match.CERTAIN : Match.NO;
        } catch (InputException damaged) {
            return Match.NO;
        }
    }

    @Override
    protected Reading read(List<Path> files, ReadRequest request) throws IOException {
        Grids grids = new Grids(request);
        for (Path file : files) {
            Dataset dataset = JsonWalk.read(file, json -> new Dataset(file, json).read());
            if (!dataset.lists.isEmpty()) {
                request.account()
                        .assume("Not used, as they are no channels: "
                                + Account.list(
                                        dataset.lists.stream()
                                                .map(Account::quote)
                                                .toList(),
                                        ", ") + ".");
            }
            boolean timed =
                    !dataset.exposures.isEmpty() && request.options().interval().isEmpty();
            if (timed && dataset.exposures.size() > 1) {
                throw new InputException(
                                "the channels have different exposure times", "give --dt if they share a time step")
                        .in(file);
            }
            if (timed) {
                request.account().assume("The exposure_time is taken as the time step in seconds; if not, give --dt.");
            }
            grids.add(
                    file,
                    dataset.traces,
                    timed
                            ? Stated.of(
                                    OptionalDouble.of(
                                            dataset.exposures.iterator().next()),
                                    OptionalDouble.empty())
                            : Stated.NOTHING);
        }
        return grids.assemble();
    }

    private static final class Dataset {
        private final Path file;
        private final JsonWalk json;
        private final List<Grid> traces = new ArrayList<>();
        private final Set<Double> exposures = new HashSet<>();
        private final Set<String> lists = new LinkedHashSet<>();

        Dataset(Path file, JsonWalk json) {
            this.file = file;
            this.json = json;
        }

        Dataset read() {
            json.members(name -> {
                if (name.equals("traces")) {
                    json.elements(this::trace);
                } else {
                    json.skip();
                }
            });
            return this;
        }

        private void trace() {
            List<Grid.Series> channels = new ArrayList<>();
            json.members(name -> {
                if (name.equals("channels")) {
                    json.elements(() -> channels.add(channel()));
                } else {
                    noteLists(name);
                }
            });
            if (channels.stream()
                            .map(channel -> channel.values().size())
                            .distinct()
                            .count()
                    != 1) {
                throw json.fault("trace " + (traces.size() + 1) + " has no channels, or some of different lengths");
            }
            traces.add(new Grid(file, "trace " + (traces.size() + 1), channels));
        }

        private Grid.Series channel() {
            Column values = new Column();
            StringBuilder type = new StringBuilder();
            json.members(name -> {
                switch (name) {
                    case "channel_type" -> type.append(json.text());
                    case "data" -> json.numbers(values);
                    case "exposure_time" -> {
                        double seconds = json.number();
                        if (seconds > 0 && Double.isFinite(seconds)) {
                            exposures.add(seconds);
                        }
                    }
                    default -> noteLists(name);
                }
            });
            return new Grid.Series(Heading.of(type.toString()), values);
        }

        private void noteLists(String name) {
            if (json.isObject()) {
                json.members(this::noteLists);
            } else {
                if (json.isList()) {
                    lists.add(name);
                }
                json.skip();
            }
        }
    }
}
