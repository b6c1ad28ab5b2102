package org.timearrow.numerics.random;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Derives independent random streams by name, so that no stream depends on which others exist or on their order.
 *
 * @since 0.2
 */
public final class Seeds {
    private Seeds() {}

    /** The seed of the named child stream. */
    public static long derive(long seed, String name) {
        try {
            byte[] digest =
                    MessageDigest.getInstance("SHA-256").digest((seed + "/" + name).getBytes(StandardCharsets.UTF_8));
            return ByteBuffer.wrap(digest).getLong();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** The numbered child stream. Splitting gives it an increment of its own, so long streams cannot overlap. */
    public static RandomGenerator stream(long seed, long index) {
        return new SplittableRandom(derive(seed, Long.toString(index))).split();
    }
}
