package org.timearrow.formats.photon;

import org.jspecify.annotations.Nullable;

/**
 * Which photons of a file are kept, and as which colour.
 *
 * @param colours the colour of each detector; negative if it is left out
 */
record PhotonFilter(int[] colours, @Nullable Gate gate) {
    static final PhotonFilter ALL = new PhotonFilter(new int[PhotonBlock.MOST_DETECTORS], null);

    /** The colour of an entry of the block; negative if it is not kept. */
    int colour(PhotonBlock block, int index) {
        int detector = block.detectors[index];
        if (detector < 0 || detector >= colours.length) {
            return -1;
        }
        return gate == null || gate.admits(block.ticks[index], block.nanotimes[index]) ? colours[detector] : -1;
    }
}
