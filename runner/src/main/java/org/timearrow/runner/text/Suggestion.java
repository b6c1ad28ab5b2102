package org.timearrow.runner.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Remedies for a name that is not known. */
public final class Suggestion {
    private Suggestion() {}

    /** Lists the known names, after the closest one if it is close enough to be what was meant. */
    public static String remedy(String given, Collection<String> known) {
        if (known.isEmpty()) {
            return "remove it: nothing can be set here";
        }
        String choices = "choose from " + String.join(", ", known);
        int slack = Math.max(1, Math.min(3, given.length() / 2));
        return known.stream()
                .filter(name -> Math.abs(name.length() - given.length()) <= slack && distance(given, name) <= slack)
                .min(Comparator.comparingInt(name -> distance(given, name)))
                .map(name -> "did you mean '" + name + "'? Otherwise " + choices)
                .orElse(choices);
    }

    /** The Levenshtein distance. */
    private static int distance(String a, String b) {
        int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] current = new int[b.length() + 1];
            current[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                current[j] = Math.min(previous[j - 1] + change, Math.min(previous[j], current[j - 1]) + 1);
            }
            previous = current;
        }
        return previous[b.length()];
    }
}
