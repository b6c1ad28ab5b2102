package org.timearrow.cleaning.bursts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.timearrow.api.data.Chunk;

/**
 * Photons that can be read from any position, which a stream cannot. Full pages move to temporary files that are mapped
 * and at once deleted, so the heap holds one page however many photons there are. Fill it first, then share it.
 */
final class PhotonStore {
    private static final int PAGE_PHOTONS = 1 << 21;
    private static final int PHOTON_BYTES = Double.BYTES + Integer.BYTES;

    private final int pagePhotons;
    private final List<ByteBuffer> fullPages = new ArrayList<>();
    private ByteBuffer lastPage = ByteBuffer.allocate(PHOTON_BYTES);
    private long size;

    PhotonStore() {
        this(PAGE_PHOTONS);
    }

    /** The photons of a page must be a power of two. */
    PhotonStore(int pagePhotons) {
        this.pagePhotons = pagePhotons;
    }

    long size() {
        return size;
    }

    void add(int symbol, double time) {
        if (lastPage.position() == pagePhotons * PHOTON_BYTES) {
            fullPages.add(mapped(lastPage.flip()));
            lastPage.clear();
        } else if (!lastPage.hasRemaining()) {
            lastPage = ByteBuffer.allocate(2 * lastPage.capacity()).put(lastPage.flip());
        }
        lastPage.putDouble(time).putInt(symbol);
        size++;
    }

    /** Writes at most {@code wanted} photons to the chunk and says how many; 0 only if none are wanted. */
    int read(long from, long wanted, Chunk chunk) {
        int index = (int) (from / pagePhotons);
        int first = (int) (from % pagePhotons);
        ByteBuffer page = index < fullPages.size() ? fullPages.get(index) : lastPage;
        int count = (int) Math.min(wanted, Math.min(chunk.capacity(), pagePhotons - first));
        for (int i = 0; i < count; i++) {
            int at = (first + i) * PHOTON_BYTES;
            chunk.times()[i] = page.getDouble(at);
            chunk.symbols()[i] = page.getInt(at + Double.BYTES);
        }
        return count;
    }

    private static ByteBuffer mapped(ByteBuffer page) {
        try (FileChannel file = FileChannel.open(
                Files.createTempFile("timearrow-bursts", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            while (page.hasRemaining()) {
                file.write(page);
            }
            return file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot keep the bursts in " + System.getProperty("java.io.tmpdir")
                            + "; free space there, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                    e);
        }
    }
}
