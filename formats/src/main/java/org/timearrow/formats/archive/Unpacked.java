package org.timearrow.formats.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.FileBytes;

/** A temporary folder for the content of containers. What is read from it is reported under the containers' own names. */
final class Unpacked implements AutoCloseable {
    private final Path root = Files.createTempDirectory("timearrow").toRealPath();

    /** For the folder of each container, the one in which the container really is. */
    private final Map<Path, Path> folders = new LinkedHashMap<>();

    private final List<String> remarks = new ArrayList<>();
    private long left;
    private boolean needed;

    Unpacked() throws IOException {}

    /** What is done with an open container. */
    interface Visitor {
        /** The content goes to {@code place}, which stands for the container itself. */
        void visit(ZipFile archive, Path place) throws IOException;
    }

    /** Opens a container, whose content may be as large as {@link FileBytes#unpackedLimit} allows. */
    void open(Path file, Visitor visitor) throws IOException {
        Path folder = Files.createDirectory(root.resolve(Integer.toString(folders.size())));
        folders.put(folder, file.resolveSibling(""));
        left = FileBytes.unpackedLimit(Files.size(file));
        try (ZipFile archive = zip(file)) {
            visitor.visit(archive, folder.resolve(String.valueOf(file.getFileName())));
        } catch (ZipException | EOFException e) {
            throw new InputException(
                            "the archive cannot be unpacked ("
                                    + String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", " ") + ")",
                            "if it has a password or an unusual compression, unpack it first; if not, copy it again")
                    .in(file);
        } catch (InputException e) {
            throw e.place().isPresent() ? relabelled(e) : e.in(file);
        }
    }

    /** Names are in UTF-8 or, from older programs, in one byte for each character. */
    private static ZipFile zip(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException | IllegalArgumentException e) {
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        }
    }

    /** The bytes of a member, counted against the limit and checked against their checksum at the end. */
    InputStream stream(ZipFile archive, ZipEntry entry) throws IOException {
        return new CheckedInputStream(archive.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] target, int at, int length) throws IOException {
                int count = super.read(target, at, length);
                spend(Math.max(count, 0));
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("the checksum of " + Account.quote(entry.getName()) + " is wrong");
                }
                return count;
            }
        };
    }

    /** Counts bytes against the limit of the container that is open. */
    void spend(long bytes) {
        left -= bytes;
        if (left < 0) {
            throw new InputException(
                    "the file unpacks to more than 256 MB and 200 times its size, which is the limit",
                    "unpack it, or save it as text, if that is as it should be");
        }
    }

    /** Adds to the assumptions of the reading. */
    void remark(String sentence) {
        remarks.add(sentence);
    }

    /** Reads unpacked files with those of the settings that the format knows. */
    Reading read(TraceFormat format, List<Path> files, ReadOptions options, Settings given) throws IOException {
        Settings settings = Settings.of(format);
        for (Parameter<?> parameter : format.parameters()) {
            Value value = given.values().entries().get(parameter.name());
            settings = value == null ? settings : settings.with(parameter.name(), value);
        }
        try {
            Reading reading = format.read(files, options, settings);
            // Photons are not kept in memory, but read again for each pass.
            needed = reading.recording().layout().kind() == Kind.PHOTONS;
            return relabelled(reading, format);
        } catch (InputException e) {
            throw relabelled(e);
        }
    }

    private Reading relabelled(Reading inner, TraceFormat format) {
        List<Trace> traces = inner.recording().traces().stream()
                .map(trace -> trace.origin()
                        .file()
                        .map(file -> trace.withOrigin(trace.origin().in(Path.of(relabelled(file.toString())))))
                        .orElse(trace))
                .toList();
        Reading.Builder outer = Reading.of(Recording.of(inner.recording().layout(), traces))
                .asRead(inner.tracesRead(), inner.samplesRead())
                .fact("content", Value.of(format.id()));
        inner.facts().entries().forEach(outer::fact);
        Stream.concat(remarks.stream().distinct(), inner.assumptions().stream())
                .map(this::relabelled)
                .forEach(outer::assumption);
        inner.warnings().stream().map(this::relabelled).forEach(outer::warning);
        inner.response().ifPresent(outer::response);
        inner.obstacle().ifPresent(outer::obstacle);
        return outer.build();
    }

    private InputException relabelled(InputException inner) {
        InputException outer = new InputException(relabelled(inner.problem()), relabelled(inner.remedy()));
        return inner.place().map(place -> outer.at(relabelled(place))).orElse(outer);
    }

    private String relabelled(String text) {
        String separator = root.getFileSystem().getSeparator();
        String outer = text;
        for (Map.Entry<Path, Path> folder : folders.entrySet()) {
            outer = outer.replace(
                    folder.getKey() + separator,
                    folder.getValue().toString().isEmpty() ? "" : folder.getValue() + separator);
        }
        return outer;
    }

    /** Deletes the folder now or, if the recording still reads from it, when Java ends. */
    @Override
    public void close() throws IOException {
        try (Stream<Path> walk = Files.walk(root)) {
            List<Path> all = walk.toList();
            if (needed) {
                all.forEach(path -> path.toFile().deleteOnExit());
            } else {
                for (int i = all.size() - 1; i >= 0; i--) {
                    Files.delete(all.get(i));
                }
            }
        }
    }
}
