package org.timearrow.formats.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.Value;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.ReadRequest;

/** A zip archive of files that a built-in format reads. They are chosen as those in a folder are. */
public final class ZipFormat extends LabFormat {
    private static final Parameter<String> MEMBERS = Parameter.text(
                    "members",
                    "The members of the archive to read, with * for any part of a name; all that hold data if left out")
            .optional();
    private static final int MOST_MEMBERS = 100_000;

    /** For the service loader. */
    public ZipFormat() {}

    @Override
    public String id() {
        return "zip";
    }

    @Override
    public String description() {
        return "A .zip archive of files in any other built-in format";
    }

    @Override
    public boolean givesWay() {
        return true;
    }

    /** The other built-in formats, which cannot be loaded while this one is. */
    private static final class Others {
        static final List<TraceFormat> FORMATS =
                ServiceLoader.load(TraceFormat.class, ZipFormat.class.getClassLoader()).stream()
                        .filter(provider -> provider.type() != ZipFormat.class
                                && provider.type().getName().startsWith("org.timearrow.formats."))
                        .map(ServiceLoader.Provider::get)
                        .toList();
    }

    @Override
    public List<Parameter<?>> parameters() {
        Map<String, Parameter<?>> all = new LinkedHashMap<>(Map.of(MEMBERS.name(), MEMBERS));
        Others.FORMATS.forEach(
                format -> format.parameters().forEach(parameter -> all.putIfAbsent(parameter.name(), parameter)));
        return List.copyOf(all.values());
    }

    @Override
    public Match match(Path file) throws IOException {
        return FileBytes.extension(file).equals("zip")
                        && FileBytes.head(file, 2).equals("PK")
                ? Match.LIKELY
                : Match.NO;
    }

    @Override
    protected Reading read(List<Path> files, ReadRequest request) throws IOException {
        try (Unpacked unpacked = new Unpacked()) {
            Map<Path, TraceFormat> data = new LinkedHashMap<>();
            for (Path file : files) {
                unpacked.open(
                        file,
                        (archive, place) ->
                                data.putAll(choose(unpack(archive, place, unpacked), place, request, unpacked)));
            }
            TraceFormat format = data.values().iterator().next();
            if (data.values().stream().distinct().count() > 1) {
                List<String> choices = data.keySet().stream()
                        .map(member -> Account.option(
                                "--set",
                                MEMBERS.name(),
                                String.valueOf(member.getFileName()).replaceFirst(".*(?=\\.)", "*")))
                        .distinct()
                        .toList();
                throw new InputException(
                                "the members are in different formats", "choose with " + Account.list(choices, " or "))
                        .in(files.get(0));
            }
            for (Parameter<?> parameter : parameters()) {
                Value value = request.settings().values().entries().get(parameter.name());
                if (value != null
                        && !parameter.defaultValue().equals(Optional.of(value))
                        && !parameter.equals(MEMBERS)
                        && !format.parameters().contains(parameter)) {
                    throw new InputException(
                                    "the members are in the format " + format.id() + ", which has no setting "
                                            + parameter.name(),
                                    "leave it out")
                            .about(parameter);
                }
            }
            return unpacked.read(format, List.copyOf(data.keySet()), request.options(), request.settings());
        }
    }

    private static List<Path> unpack(ZipFile archive, Path place, Unpacked unpacked) throws IOException {
        if (archive.size() > MOST_MEMBERS) {
            throw new InputException(
                    "the archive has more members than the limit of " + MOST_MEMBERS, "unpack it first");
        }
        List<Path> members = new ArrayList<>();
        for (ZipEntry entry : archive.stream().toList()) {
            String name = entry.getName().replace('\\', '/');
            if (name.endsWith("/") || name.matches("(?s)(.*/)?(__MACOSX/|\\.[^./]).*")) {
                continue;
            }
            try (InputStream in = unpacked.stream(archive, entry)) {
                Path member = place.resolve(name).normalize();
                if (!member.startsWith(place) || member.equals(place)) {
                    throw new InvalidPathException(name, "outside the archive");
                }
                Files.createDirectories(Objects.requireNonNull(member.getParent()));
                Files.copy(in, member);
                members.add(member);
            } catch (InvalidPathException | FileSystemException e) {
                throw new InputException(
                        "the member " + Account.quote(name) + " has a name that is repeated or cannot be used",
                        "pack the files again");
            }
        }
        Collections.sort(members);
        return members;
    }

    private static Map<Path, TraceFormat> choose(List<Path> members, Path place, ReadRequest request, Unpacked unpacked)
            throws IOException {
        Optional<Pattern> wanted = request.settings()
                .find(MEMBERS)
                .map(names -> Pattern.compile(Arrays.stream(names.split("\\*", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*", "(.*/)?", ""))));
        Map<Path, TraceFormat> data = new LinkedHashMap<>();
        Set<Path> plain = new HashSet<>();
        for (Path member : members) {
            Match best = Match.NO;
            for (TraceFormat format : wanted.isEmpty()
                            || wanted.get()
                                    .matcher(place.relativize(member).toString())
                                    .matches()
                    ? Others.FORMATS
                    : List.<TraceFormat>of()) {
                Match match = format.match(member);
                if (match.compareTo(best) > 0) {
                    best = match;
                    data.put(member, format);
                }
            }
            if (best == Match.FALLBACK) {
                plain.add(member);
            }
        }
        if (data.values().stream().anyMatch(format -> !format.givesWay())) {
            data.values().removeIf(TraceFormat::givesWay);
        }
        Set<String> originals = data.keySet().stream()
                .filter(member -> !plain.contains(member))
                .map(ZipFormat::stem)
                .collect(Collectors.toSet());
        data.keySet().removeIf(member -> plain.contains(member) && originals.contains(stem(member)));
        Set<Path> folders = data.keySet().stream().map(Path::getParent).collect(Collectors.toSet());
        data.keySet()
                .removeIf(member -> wanted.isEmpty()
                        && folders.stream()
                                .anyMatch(folder -> member.startsWith(folder) && !folder.equals(member.getParent())));
        List<String> others = members.stream()
                .filter(member -> !data.containsKey(member))
                .map(member -> "'" + place.relativize(member).toString().replaceAll("\\p{Cc}", " ") + "'")
                .toList();
        if (data.isEmpty()) {
            throw new InputException(
                    "no member " + (wanted.isPresent() ? "of that name " : "") + "holds data that timearrow can read"
                            + (others.isEmpty() ? "" : ": " + Account.list(others, ", ")),
                    "name another archive, or correct --set members; an archive within it has to be taken out first");
        }
        if (!others.isEmpty()) {
            unpacked.remark("Members of " + place + " that are not read: " + Account.list(others, ", ")
                    + ". Choose with --set members.");
        }
        return data;
    }

    private static String stem(Path member) {
        return member.toString().replaceFirst("\\.[^./]*(\\.gz)?$", "");
    }
}
