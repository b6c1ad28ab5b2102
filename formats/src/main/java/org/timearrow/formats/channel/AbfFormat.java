package org.timearrow.formats.channel;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.NumberType;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.grid.Grid;
import org.timearrow.formats.grid.Grids;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;

/** The Axon Binary Format of pCLAMP, versions 1 and 2. Each sweep is a trace. */
public final class AbfFormat extends LabFormat {
    private static final int FRAMES_AT_ONCE = 1 << 16;

    /** For the service loader. */
    public AbfFormat() {}

    @Override
    public String id() {
        return "abf";
    }

    @Override
    public String description() {
        return "Axon .abf recordings of versions 1 and 2";
    }

    @Override
    public boolean givesWay() {
        return true;
    }

    @Override
    public Match match(Path file) throws IOException {
        String start = FileBytes.head(file, 16);
        if (start.matches("(?s)ABF[ 2].*\0.*")) {
            return Match.CERTAIN;
        }
        return FileBytes.extension(file).equals("abf") ? Match.LIKELY : Match.NO;
    }

    @Override
    protected Reading read(List<Path> files, ReadRequest request) throws IOException {
        Grids grids = new Grids(request);
        for (Path file : files) {
            AbfHeader header = AbfHeader.of(file);
            List<Grid> sweeps = new ArrayList<>();
            long offset = header.start();
            for (AbfHeader.Sweep sweep : header.sweeps()) {
                sweeps.add(new Grid(
                        file,
                        header.sweeps().size() == 1 ? "" : "sweep " + (sweeps.size() + 1),
                        channels(file, header, offset, sweep.frames()),
                        Optional.empty(),
                        sweep.start()));
                offset += sweep.frames()
                        * header.channels().size()
                        * header.type().size();
            }
            if (header.stimulated()) {
                request.account()
                        .warn(
                                "The sweeps were recorded in the mode for stimuli. A response to one has an arrow of time of its own.");
            }
            grids.add(file, sweeps, Stated.of(OptionalDouble.of(header.interval()), OptionalDouble.empty()));
        }
        return grids.assemble();
    }

    private static List<Grid.Series> channels(Path file, AbfHeader header, long offset, long frames)
            throws IOException {
        List<AbfHeader.Channel> channels = header.channels();
        List<Column> columns = channels.stream().map(channel -> new Column()).toList();
        NumberType type = header.type();
        int stride = channels.size() * type.size();
        for (long done = 0; done < frames; done += FRAMES_AT_ONCE) {
            ByteBuffer bytes = BinaryInput.at(
                    file, offset + done * stride, Math.min(FRAMES_AT_ONCE, frames - done) * stride, "the samples");
            for (int index = 0; index < channels.size(); index++) {
                AbfHeader.Channel channel = channels.get(index);
                Column column = columns.get(index);
                for (int at = index * type.size(); at < bytes.limit(); at += stride) {
                    column.add(
                            type == NumberType.F4
                                    ? bytes.getFloat(at)
                                    : bytes.getShort(at) * channel.gain() + channel.offset());
                }
            }
        }
        return IntStream.range(0, channels.size())
                .mapToObj(index -> {
                    AbfHeader.Channel channel = channels.get(index);
                    return new Grid.Series(
                            Role.SIGNAL.heading((channel.name() + " (" + channel.unit() + ")").strip(), channel.unit()),
                            columns.get(index),
                            List.of(),
                            channel.cutoff());
                })
                .toList();
    }
}
