package org.timearrow.runner.folder;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.timearrow.runner.text.Wording;

/** New content for a file, written under a hidden name beside it and then renamed, so a reader sees all or nothing. */
public final class AtomicFile implements Closeable {
    /** Text that is made as it is written. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private final Path target;
    private final Path staged;

    private AtomicFile(Path target) {
        this.target = target;
        this.staged = target.resolveSibling("." + UUID.randomUUID() + ".part");
    }

    /** Removes the hidden files that a killed process left in a folder. */
    static void removeLeftovers(Path folder) throws IOException {
        try (DirectoryStream<Path> leftovers =
                Files.newDirectoryStream(folder, ".????????-????-????-????-????????????.part")) {
            for (Path leftover : leftovers) {
                Files.deleteIfExists(leftover);
            }
        }
    }

    /** Writes the hidden file; {@code durable} waits until it would survive a power cut. */
    public static AtomicFile stage(Path target, String content, boolean durable) throws IOException {
        return stage(target, out -> out.write(content), durable);
    }

    static AtomicFile stage(Path target, Content content, boolean durable) throws IOException {
        AtomicFile file = new AtomicFile(target);
        boolean written = false;
        try (FileChannel channel =
                FileChannel.open(file.staged, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            Writer out = new BufferedWriter(
                    new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
            if (durable) {
                channel.force(false);
            }
            written = true;
        } catch (IOException e) {
            throw new IOException("cannot write " + target + ": " + Wording.cause(e), e);
        } finally {
            if (!written) {
                file.close();
            }
        }
        return file;
    }

    boolean changesExisting() throws IOException {
        return Files.exists(target) && Files.mismatch(target, staged) >= 0;
    }

    /** Replaces the target. */
    public void commit() throws IOException {
        Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Removes the hidden file if it was not committed. */
    @Override
    public void close() throws IOException {
        Files.deleteIfExists(staged);
    }
}
