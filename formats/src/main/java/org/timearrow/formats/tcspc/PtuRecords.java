package org.timearrow.formats.tcspc;

import java.util.Optional;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.photon.PhotonBlock;

/** The record layouts of PicoQuant's devices. Overflows, markers and sync events are not photons. */
enum PtuRecords implements RecordFile.Decoder {
    /** From the top: channel 4 bits, time 28. Channel 15 is an overflow if the low four bits are 0, else a marker. */
    PICOHARP_T2(0) {
        @Override
        public long decode(long record, long epoch, PhotonBlock block, long offset) {
            int channel = (int) (record >>> 28);
            if (channel == 15) {
                return (record & 0xf) == 0 ? epoch + 210_698_240 : epoch;
            }
            block.add(epoch + (record & 0xfffffff), routed(channel), 0, offset);
            return epoch;
        }
    },

    /** Channel 4 bits, nanotime 12, sync count 16. Channel 15 is an overflow if the nanotime is 0, else a marker. */
    PICOHARP_T3(1 << 12) {
        @Override
        public long decode(long record, long epoch, PhotonBlock block, long offset) {
            int channel = (int) (record >>> 28);
            int nanotime = (int) (record >>> 16) & 0xfff;
            if (channel == 15) {
                return nanotime == 0 ? epoch + (1 << 16) : epoch;
            }
            block.add(epoch + (record & 0xffff), routed(channel), nanotime, offset);
            return epoch;
        }
    },

    /** As {@link #T2}, but an overflow record stands for one overflow, of a slightly shorter clock. */
    HYDRAHARP_1_T2(0) {
        @Override
        public long decode(long record, long epoch, PhotonBlock block, long offset) {
            return record >>> 25 == OVERFLOW ? epoch + 33_552_000 : T2.decode(record, epoch, block, offset);
        }
    },

    /** As {@link #T3}, but an overflow record stands for one overflow. */
    HYDRAHARP_1_T3(1 << 15) {
        @Override
        public long decode(long record, long epoch, PhotonBlock block, long offset) {
            return record >>> 25 == OVERFLOW ? epoch + (1 << 10) : T3.decode(record, epoch, block, offset);
        }
    },

    /** Special 1 bit, channel 6, time 25. In an overflow record the time counts the overflows. */
    T2(0) {
        @Override
        public long decode(long record, long epoch, PhotonBlock block, long offset) {
            int head = (int) (record >>> 25);
            long time = record & 0x1ffffff;
            if (head < SPECIAL) {
                block.add(epoch + time, head, 0, offset);
                return epoch;
            }
            return epoch + (overflows(head, time) << 25);
        }
    },

    /** Special 1 bit, channel 6, nanotime 15, sync count 10. In an overflow record the last counts the overflows. */
    T3(1 << 15) {
        @Override
        public long decode(long record, long epoch, PhotonBlock block, long offset) {
            int head = (int) (record >>> 25);
            long syncs = record & 0x3ff;
            if (head < SPECIAL) {
                block.add(epoch + syncs, head, (int) (record >>> 10) & 0x7fff, offset);
                return epoch;
            }
            return epoch + (overflows(head, syncs) << 10);
        }
    };

    private static final int SPECIAL = 0x40;
    private static final int OVERFLOW = 0x7f;
    private static final int LAST_MARKER = SPECIAL + 15;

    /** The number of values that a nanotime can have. */
    final int nanotimes;

    PtuRecords(int nanotimes) {
        this.nanotimes = nanotimes;
    }

    /** The layout for a value of the tag TTResultFormat_TTTRRecType. */
    static Optional<PtuRecords> of(long type) {
        return switch (type == (int) type ? (int) type : 0) {
            case 0x00010203 -> Optional.of(PICOHARP_T2);
            case 0x00010303 -> Optional.of(PICOHARP_T3);
            case 0x00010204 -> Optional.of(HYDRAHARP_1_T2);
            case 0x00010304 -> Optional.of(HYDRAHARP_1_T3);
            // HydraHarp 2, TimeHarp 260 N and P, and the generic type of MultiHarp and PicoHarp 330.
            case 0x01010204, 0x00010205, 0x00010206, 0x00010207 -> Optional.of(T2);
            case 0x01010304, 0x00010305, 0x00010306, 0x00010307 -> Optional.of(T3);
            default -> Optional.empty();
        };
    }

    private static int routed(int channel) {
        if (channel > 4) {
            throw new InputException("a PicoHarp has no channel " + channel, BinaryInput.COPY_AGAIN);
        }
        return channel;
    }

    private static long overflows(int head, long count) {
        if (head > LAST_MARKER && head != OVERFLOW) {
            throw new InputException("the record is no photon, marker or overflow", BinaryInput.COPY_AGAIN);
        }
        return head == OVERFLOW ? Math.max(count, 1) : 0;
    }
}
