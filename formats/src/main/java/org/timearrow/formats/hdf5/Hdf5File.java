package org.timearrow.formats.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Link;
import io.jhdf.api.Node;
import io.jhdf.filter.FilterManager;
import io.jhdf.links.SoftLink;
import io.jhdf.nio.FileChannelFromSeekableByteChannel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.store.Column;

/** An HDF5 file. All use of the library goes through {@link #attempt}, which turns its failures into refusals. */
final class Hdf5File {
    static {
        FilterManager.addFilter(new Fletcher32());
    }

    private final Path file;
    private final ReopeningChannel channel;
    private final HdfFile root;

    Hdf5File(Path file) throws IOException {
        this.file = file;
        channel = new ReopeningChannel(file);
        try {
            root = attempt(file, channel, () -> new HdfFile(new FileChannelFromSeekableByteChannel(channel)));
        } finally {
            channel.close();
        }
        long end = root.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
        if (end > channel.size()) {
            throw new InputException("the file ends here, but should have " + end + " bytes", BinaryInput.COPY_AGAIN)
                    .atOffset(file, channel.size());
        }
    }

    /** Whether the file has the signature at its start, or after the 512 bytes that MATLAB puts before it. */
    static boolean isHdf5(Path file) throws IOException {
        String head = FileBytes.head(file, 516);
        return head.startsWith("\u0089HDF") || head.startsWith("\u0089HDF", 512);
    }

    Path file() {
        return file;
    }

    /** Does one piece of work with the file, and holds no handle on it afterwards. */
    synchronized <T> T attempt(Function<Group, T> work) throws IOException {
        try (channel) {
            channel.renew();
            return attempt(file, channel, () -> work.apply(root));
        }
    }

    private static <T> T attempt(Path file, ReopeningChannel channel, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.place().isPresent() ? e : e.in(file);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String reason = String.valueOf(cause.getMessage());
            String problem = e instanceof OutOfMemoryError
                    ? "a structure is too large for the heap"
                    : reason.substring(0, Math.min(reason.length(), 160));
            boolean unknownFilter = reason.contains("filter") && reason.contains("not available");
            throw new InputException(
                            "the HDF5 data cannot be read (" + problem.replaceAll("\\p{Cc}", " ") + ")",
                            unknownFilter ? "save it with zlib compression, or none" : BinaryInput.COPY_AGAIN)
                    .atOffset(file, channel.lastRead());
        }
    }

    /** The members of a group by name. Links into other files are not followed. */
    static Map<String, Node> children(Group group) {
        Map<String, Node> children =
                new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        group.getChildren().forEach((name, node) -> {
            if (node instanceof SoftLink link && !link.isBrokenLink()) {
                children.put(name, link.getTarget());
            } else if (!(node instanceof Link)) {
                children.put(name, node);
            }
        });
        return children;
    }

    /** What lies at a path such as "a/b" below the group. */
    static Optional<Node> find(Group group, String path) {
        int slash = path.indexOf('/');
        Optional<Node> first = Optional.ofNullable(children(group).get(slash < 0 ? path : path.substring(0, slash)));
        return slash < 0
                ? first
                : first.filter(Group.class::isInstance)
                        .flatMap(inner -> find((Group) inner, path.substring(slash + 1)));
    }

    static Optional<Dataset> dataset(Group group, String path) {
        return find(group, path).filter(Dataset.class::isInstance).map(Dataset.class::cast);
    }

    /** All the numbers of a small dataset; none if there is no such dataset. */
    static List<Double> numbers(Group group, String path) {
        return dataset(group, path)
                .map(dataset -> {
                    Column values = Hdf5Numbers.all(dataset);
                    return IntStream.range(0, values.size())
                            .mapToObj(values::get)
                            .toList();
                })
                .orElse(List.of());
    }
}
