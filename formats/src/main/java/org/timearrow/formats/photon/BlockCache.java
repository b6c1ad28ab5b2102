package org.timearrow.formats.photon;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.data.Chunk;

/** The blocks decoded last, up to a sixteenth of the heap: a small file is decoded once, a large one is streamed. */
final class BlockCache {
    /** A time and a colour. */
    private static final int BYTES_PER_PHOTON = 12;

    private record Key(SelectedPhotons file, int block) {}

    private final Map<Key, Chunk> blocks = new LinkedHashMap<>(16, 0.75f, true);
    private final long capacity = Math.min(Runtime.getRuntime().maxMemory() / 16, 512L << 20) / BYTES_PER_PHOTON;

    private long room = capacity;

    boolean couldHold(long photons) {
        return photons <= capacity;
    }

    synchronized @Nullable Chunk find(SelectedPhotons file, int block) {
        return blocks.get(new Key(file, block));
    }

    synchronized void keep(SelectedPhotons file, int block, Chunk photons) {
        if (blocks.put(new Key(file, block), photons) == null) {
            room -= photons.capacity();
        }
        for (Iterator<Chunk> oldest = blocks.values().iterator(); room < 0 && oldest.hasNext(); oldest.remove()) {
            room += oldest.next().capacity();
        }
    }
}
