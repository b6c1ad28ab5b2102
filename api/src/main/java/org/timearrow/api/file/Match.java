package org.timearrow.api.file;

/** How sure a format is that a file is its own, from least to most. The surest format reads the file. */
public enum Match {
    /** Not this format. */
    NO,
    /** Readable if no other format claims it, as any text is for a table reader. */
    FALLBACK,
    /** The name or the general shape fits. */
    LIKELY,
    /** A signature or a header of this format is there. */
    CERTAIN
}
