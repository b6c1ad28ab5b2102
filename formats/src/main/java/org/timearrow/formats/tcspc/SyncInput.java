package org.timearrow.formats.tcspc;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.api.Parameter;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.photon.PhotonBlock;

/** In T2 mode the sync input may carry a detector instead of a clock. This decodes its events as photons. */
record SyncInput(RecordFile.Decoder others) implements RecordFile.Decoder {
    static final Parameter<String> SYNC = Parameter.choice(
                    "sync",
                    "What the sync input of a T2 file carries; photons if its events are irregular, if left out",
                    "photons",
                    "clock")
            .optional();

    /** The number that the records give it: the flag for special events, and channel 0. */
    private static final int DETECTOR = 64;

    private static final int FEWEST_JUDGED = 20;

    /** The file, with the sync input as a detector if it is one. */
    static RecordFile settle(RecordFile plain, ReadRequest request) throws IOException {
        Optional<String> given = request.settings().find(SYNC);
        if ((!plain.decoder().equals(PtuRecords.T2) && !plain.decoder().equals(PtuRecords.HYDRAHARP_1_T2))
                || given.equals(Optional.of("clock"))) {
            return plain;
        }
        RecordFile all =
                new RecordFile(plain.file(), plain.setup(), plain.start(), plain.end(), new SyncInput(plain.decoder()));
        long[] ticks = PhotonBlock.first(all).ticksOf(DETECTOR);
        if (given.isPresent() || areIrregular(ticks)) {
            request.account()
                    .assume("The events on the sync input are read as the photons of detector " + DETECTOR
                            + "; --set sync=clock leaves them out.");
            return all;
        }
        if (ticks.length > 0) {
            request.account()
                    .assume(
                            "The events on the sync input are few or regular, and are left out; --set sync=photons keeps them.");
        }
        return plain;
    }

    /** The intervals of a clock are all alike, while those of photons spread over more than a factor of two. */
    private static boolean areIrregular(long[] ticks) {
        long[] intervals = IntStream.range(1, ticks.length)
                .mapToLong(i -> ticks[i] - ticks[i - 1])
                .sorted()
                .toArray();
        return intervals.length >= FEWEST_JUDGED
                && intervals[3 * intervals.length / 4] > 2.5 * intervals[intervals.length / 4];
    }

    @Override
    public long decode(long record, long epoch, PhotonBlock block, long offset) {
        if (record >>> 25 != DETECTOR) {
            return others.decode(record, epoch, block, offset);
        }
        block.add(epoch + (record & 0x1ffffff), DETECTOR, 0, offset);
        return epoch;
    }
}
