package org.timearrow.formats.movie;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.NumberType;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.grid.Grid;
import org.timearrow.formats.grid.Grids;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.text.Lines;

/** The two binary layouts that are called .traces. In both, all molecules of one frame come before those of the next. */
public final class TracesFormat extends LabFormat {
    private static final String SPARTAN = "\0\0\0\0TRCS";
    private static final int LONGEST_LOG = 200;

    /** SPARTAN's types of numbers, from the code 1 on. */
    private static final List<NumberType> TYPES = List.of(
            NumberType.U1,
            NumberType.U2,
            NumberType.U4,
            NumberType.U8,
            NumberType.I1,
            NumberType.I2,
            NumberType.I4,
            NumberType.I8,
            NumberType.F4,
            NumberType.F8);

    /** For the service loader. */
    public TracesFormat() {}

    @Override
    public String id() {
        return "traces";
    }

    @Override
    public String description() {
        return "smFRET .traces files of the Ha lab and of SPARTAN";
    }

    @Override
    public boolean givesWay() {
        return true;
    }

    @Override
    public Match match(Path file) throws IOException {
        String start = FileBytes.head(file, SPARTAN.length());
        if (start.equals(SPARTAN)) {
            return Match.CERTAIN;
        }
        return FileBytes.extension(file).matches("(raw)?traces") && start.contains("\0") ? Match.LIKELY : Match.NO;
    }

    @Override
    protected Reading read(List<Path> files, ReadRequest request) throws IOException {
        Grids grids = new Grids(request);
        for (Path file : files) {
            try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
                BinaryInput in = new BinaryInput(file, stream);
                if (FileBytes.head(file, SPARTAN.length()).equals(SPARTAN)) {
                    grids.add(file, spartan(file, in, request.account()), Stated.NOTHING);
                } else {
                    grids.add(file, haLab(file, in, request.account()), log(file, request.account()));
                }
            }
        }
        return grids.assemble();
    }

    /** The numbers of frames and of traces, then 16-bit intensities, donor and acceptor by turns. */
    private static List<Grid> haLab(Path file, BinaryInput in, Account account) throws IOException {
        ByteBuffer header = in.read(6, "the header");
        int frames = header.getInt();
        int traces = header.getChar();
        long length = 2L * frames * traces;
        // Some of the scripts append the diameter of the spots.
        long rest = Files.size(file) - 6 - length;
        if (frames <= 0 || traces == 0 || traces % 2 != 0 || (rest != 0 && rest != 2 && rest != 4)) {
            throw in.fault(
                    "the header states " + frames + " frames of " + traces + " traces, which is not a file of "
                            + Files.size(file) + " bytes with two colours",
                    "if it is whole, it has another layout: export the traces as text, or save an old SPARTAN file again");
        }
        ByteBuffer data = in.read(length, "the intensities");
        account.assume(
                "The traces are taken as donor and acceptor by turns, under one laser; --columns donor=2,acceptor=1 swaps them.");
        return IntStream.range(0, traces / 2)
                .mapToObj(molecule -> new Grid(
                        file,
                        "molecule " + (molecule + 1),
                        IntStream.range(0, 2)
                                .mapToObj(colour -> new Grid.Series(
                                        Heading.of(colour == 0 ? "donor" : "acceptor"),
                                        Column.of(
                                                frames,
                                                frame -> data.getShort(2 * (frame * traces + 2 * molecule + colour)))))
                                .toList()))
                .toList();
    }

    /** The camera's log beside the traces has each value on the line below its name. */
    private static Stated log(Path file, Account account) throws IOException {
        Path log = file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + ".log");
        if (!Files.isRegularFile(log)) {
            return Stated.NOTHING;
        }
        List<String> settings = new ArrayList<>();
        try (Lines lines = new Lines(log)) {
            for (String name = ""; lines.number() < LONGEST_LOG && lines.next(); name = lines.text()) {
                settings.add(name.strip() + ": " + lines.text());
            }
        }
        Stated stated = Stated.in(settings);
        if (stated.interval().isEmpty()) {
            return Stated.NOTHING;
        }
        account.assume(
                "The time step and the exposure are those in the .log file of the same name; --dt and --exposure override them.");
        return Stated.of(stated.interval(), stated.exposure());
    }

    /** A header, the names of the channels, the times, then a matrix for each channel. The notes after that are not read. */
    private static List<Grid> spartan(Path file, BinaryInput in, Account account) throws IOException {
        ByteBuffer header = in.read(20, "the header");
        int version = header.getShort(8);
        int code = header.get(10);
        int molecules = header.getInt(12);
        int frames = header.getInt(16);
        if (version < 3 || version > 5 || code < 1 || code > TYPES.size() || molecules <= 0 || frames <= 0) {
            throw in.fault(
                    "this is not a SPARTAN file of version 3 to 5 with traces in it", "export the traces as text");
        }
        List<String> names = version == 3
                ? List.of("donor", "acceptor", "fret")
                : List.of(in.text(in.read(4, "the header").getInt(), "the names of the channels")
                        .split("\u001f", 0));
        if (names.size() != header.get(11) || names.isEmpty()) {
            throw in.fault(
                    "the header has " + names.size() + " names for " + header.get(11) + " channels",
                    BinaryInput.COPY_AGAIN);
        }
        NumberType type = TYPES.get(code - 1);
        ByteBuffer axis = in.read((long) frames * type.size(), "the times");
        Column times = Column.of(frames, frame -> type.real(axis, frame * type.size()));
        // Where the movie has no clock, SPARTAN counts frames from 1.
        Grid.Series time = new Grid.Series(Heading.of(times.get(0) == 1 ? "frame" : "time (ms)"), times);
        if (times.get(0) != 1) {
            account.assume("The times are taken as milliseconds, as SPARTAN writes them; if not, give --time-unit.");
        }
        List<ByteBuffer> channels = new ArrayList<>();
        for (String name : names) {
            channels.add(in.read(
                    Math.min((long) molecules * frames, 1L << 32) * type.size(), "the channel " + Account.quote(name)));
        }
        List<Grid> grids = new ArrayList<>();
        for (int index = 0; index < molecules; index++) {
            int molecule = index;
            List<Grid.Series> columns = new ArrayList<>(List.of(time));
            for (int channel = 0; channel < names.size(); channel++) {
                ByteBuffer data = channels.get(channel);
                String name = names.get(channel);
                columns.add(new Grid.Series(
                        name.equals("acceptorDirect") ? Role.DIRECT_ACCEPTOR.heading(name, "") : Heading.of(name),
                        Column.of(frames, frame -> type.real(data, (frame * molecules + molecule) * type.size()))));
            }
            grids.add(new Grid(file, "molecule " + (molecule + 1), columns));
        }
        return grids;
    }
}
