package org.timearrow.formats.tcspc;

import org.timearrow.formats.photon.PhotonBlock;

/** The FIFO record layouts of Becker &amp; Hickl. The converter counts down, so the nanotime is its complement. */
enum SpcRecords implements RecordFile.Decoder {
    /** From the top: invalid, overflow, gap, marker, converter 12 bits, routing 4, time 12. */
    SPC_130("SPC-130", 1 << 12) {
        @Override
        public long decode(long record, long epoch, PhotonBlock block, long offset) {
            long now = epoch + (overflows(record) << 12);
            if (isPhoton(record, block)) {
                block.add(now + (record & 0xfff), (int) (record >>> 12) & 0xf, ~(int) (record >>> 16) & 0xfff, offset);
            }
            return now;
        }
    },

    /** Invalid, overflow, gap, zero, routing 3 bits, time 17, converter 8. */
    SPC_600_SHORT("SPC-600, 256 channels", 1 << 8) {
        @Override
        public long decode(long record, long epoch, PhotonBlock block, long offset) {
            long now = epoch + (overflows(record) << 17);
            if (isPhoton(record, block)) {
                block.add(now + ((record >>> 8) & 0x1ffff), (int) (record >>> 25) & 0x7, ~(int) record & 0xff, offset);
            }
            return now;
        }
    },

    /** Low time 16 bits, routing 8, high time 8, zero, gap, overflow, invalid, converter 12. */
    SPC_600_LONG("SPC-600, 4096 channels", 1 << 12) {
        @Override
        public int size() {
            return 6;
        }

        @Override
        public long decode(long record, long epoch, PhotonBlock block, long offset) {
            long now = epoch + (((record >>> 13) & 1) << 24);
            if ((record & 0x4000) != 0) {
                block.addGap();
            }
            if ((record & 0x1000) == 0) {
                long time = (record & 0xff0000) | (record >>> 32);
                block.add(now + time, (int) (record >>> 24) & 0xff, ~(int) record & 0xfff, offset);
            }
            return now;
        }
    };

    private static final long INVALID = 1L << 31;
    private static final long OVERFLOW = 1L << 30;
    private static final long GAP = 1L << 29;
    private static final long MARKER = 1L << 28;

    final String card;
    final int nanotimes;

    SpcRecords(String card, int nanotimes) {
        this.card = card;
        this.nanotimes = nanotimes;
    }

    /** An invalid record with the overflow flag, unless it is a marker, counts overflows in its low 28 bits. */
    private static long overflows(long record) {
        boolean counts = (record & (INVALID | OVERFLOW | MARKER)) == (INVALID | OVERFLOW);
        return counts ? record & 0xfffffff : (record & OVERFLOW) >>> 30;
    }

    private static boolean isPhoton(long record, PhotonBlock block) {
        if ((record & GAP) != 0) {
            block.addGap();
        }
        return (record & (INVALID | MARKER)) == 0;
    }
}
