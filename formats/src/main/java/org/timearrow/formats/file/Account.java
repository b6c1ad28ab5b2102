package org.timearrow.formats.file;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.timearrow.api.Value;
import org.timearrow.api.data.Recording;
import org.timearrow.api.file.Reading;

/** Gathers what was guessed, found and doubted while files were read. A sentence is kept once however often it is said. */
public final class Account {
    /** A folder of a thousand odd files should not bury the result. */
    private static final int MOST_SENTENCES = 25;

    private static final int MOST_NAMES = 80;

    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Value> facts = new LinkedHashMap<>();

    private OptionalDouble response = OptionalDouble.empty();
    private Optional<String> obstacle = Optional.empty();

    /** Starts with nothing said. */
    public Account() {}

    /** Notes a guess or a selection, in a sentence that names the option that overrides it. */
    public void assume(String sentence) {
        assumptions.add(sentence);
    }

    /** Notes what looks wrong but does not stop the reading. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    /** Notes a fact, unless one of that name is known already. */
    public void fact(String name, Value value) {
        facts.putIfAbsent(name, value);
    }

    /** Notes the cut-off frequency, in Hz, of a low-pass filter that the data has passed. The slowest counts. */
    public void filter(double cutoff) {
        response = OptionalDouble.of(Math.max(response.orElse(0), 0.35 / cutoff));
        assume("The file states a low-pass filter of " + brief(cutoff)
                + " Hz; if the signal passed a slower one too, give --cutoff.");
    }

    /** Notes why the data can be inspected but not analysed. */
    public void bar(String cause) {
        obstacle = Optional.of(cause);
        warn("This cannot be analysed: " + cause + ".");
    }

    /** Closes the account, with the counts in the files before any splitting or selection. */
    public Reading of(Recording recording, long traces, long samples) {
        Reading.Builder reading = Reading.of(recording).asRead(traces, samples);
        facts.forEach(reading::fact);
        response.ifPresent(seconds -> reading.response(seconds).fact("response", Value.of(seconds)));
        obstacle.ifPresent(reading::obstacle);
        shortened(assumptions).forEach(reading::assumption);
        shortened(warnings).forEach(reading::warning);
        return reading.build();
    }

    /** Keeps both ends, since remarks on single files come first and those on the whole recording last. */
    private static List<String> shortened(Set<String> sentences) {
        List<String> all = new ArrayList<>(sentences);
        int surplus = all.size() - MOST_SENTENCES;
        if (surplus > 1) {
            all.subList(MOST_SENTENCES / 2, MOST_SENTENCES / 2 + surplus).clear();
            all.add(MOST_SENTENCES / 2, surplus + " more remarks are left out; inspect fewer files to see them.");
        }
        return all;
    }

    /** A number with at most six significant digits, for a sentence. */
    public static String brief(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal rounded = new BigDecimal(number, new MathContext(6)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }

    /** A count with its noun, such as "1 row" or "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The items with a separator between them, or the first of very many. */
    public static String list(Collection<String> items, String separator) {
        return items.stream().limit(MOST_NAMES).collect(Collectors.joining(separator))
                + (items.size() > MOST_NAMES ? " and " + (items.size() - MOST_NAMES) + " more" : "");
    }

    /** An option such as {@code --set sheet=Data} with text from a file as its value, as it is typed into a shell. */
    public static String option(String flag, String key, String value) {
        String both = key + "=" + value.replaceAll("\\p{Cc}", " ");
        return flag + " " + (both.matches("[\\w=./-]+") ? both : "'" + both.replace("'", "'\\''") + "'");
    }

    /** Text from a file, made short and printable, in quotation marks. */
    public static String quote(String text) {
        String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }
}
