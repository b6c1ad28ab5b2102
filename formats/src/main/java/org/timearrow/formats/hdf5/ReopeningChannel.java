package org.timearrow.formats.hdf5;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file for the HDF5 library to read. It holds a handle only between a read and the next {@link #close}, so a parsed
 * file can be kept without one; and it remembers the last place read, so a fault can name it.
 */
final class ReopeningChannel implements SeekableByteChannel {
    /** The library reads a little beyond the end of a structure whose length it has yet to learn. */
    private static final int OVERSHOOT = 4096;

    private final Path file;
    private final long size;
    private @Nullable FileChannel open;
    private long position;
    private long lastRead;
    private long readsLeft;

    ReopeningChannel(Path file) throws IOException {
        this.file = file;
        size = Files.size(file);
        renew();
    }

    /** Allows enough reads for any sound file; structures that point to themselves use them up. */
    synchronized void renew() {
        readsLeft = 20_000 + size / 8;
    }

    synchronized long lastRead() {
        return lastRead;
    }

    @Override
    public synchronized int read(ByteBuffer target) throws IOException {
        if (position >= size || target.remaining() > size - position + OVERSHOOT || readsLeft-- == 0) {
            readsLeft = Math.max(readsLeft, 0);
            throw new EOFException("a structure points outside the file or to itself");
        }
        lastRead = position;
        open = open == null ? FileChannel.open(file) : open;
        int wanted = target.remaining();
        while (target.hasRemaining()) {
            if (open.read(target, position + wanted - target.remaining()) < 0) {
                target.put(new byte[target.remaining()]);
            }
        }
        position += wanted;
        return wanted;
    }

    @Override
    public synchronized long position() {
        return position;
    }

    @Override
    public synchronized SeekableByteChannel position(long place) {
        position = place;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long length) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public synchronized void close() throws IOException {
        if (open != null) {
            open.close();
        }
        open = null;
    }
}
