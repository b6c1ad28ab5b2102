package org.timearrow.formats.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Numbers the names in a column in the order of their first appearance. */
public final class Labels {
    private static final Pattern MISSING = Pattern.compile("(?i)|nan|na|<na>|#?n/a|null");
    private static final int CACHED = 256;

    private final Map<String, Integer> indices = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final long[] fingerprints = new long[CACHED];
    private final double[] codes = new double[CACHED];

    /** Starts without names. */
    public Labels() {}

    /** The index of a field's text; NaN if it marks a missing value. */
    public double code(Fields fields, int column) {
        long fingerprint = fields.fingerprint(column);
        int slot = (int) (fingerprint & (CACHED - 1));
        if (fingerprints[slot] != fingerprint) {
            fingerprints[slot] = fingerprint;
            codes[slot] = code(Normalizer.normalize(fields.text(column), Normalizer.Form.NFC)
                    .replace('\u2212', '-'));
        }
        return codes[slot];
    }

    /** The index of a name; NaN if it marks a missing value. */
    public double code(String name) {
        if (MISSING.matcher(name).matches()) {
            return Double.NaN;
        }
        if (indices.putIfAbsent(name, names.size()) == null) {
            names.add(name);
            return names.size() - 1;
        }
        return indices.getOrDefault(name, 0);
    }

    /** The names so far, by index. */
    public List<String> names() {
        return names;
    }
}
