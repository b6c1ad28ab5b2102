package org.timearrow.formats.roles;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a column.
 *
 * @param text as written; empty for a column without a name
 * @param key the letters and digits of the name in lower case, without the unit
 * @param unit as written, or empty
 */
public record Heading(String text, String key, String unit) {
    /** The heading of a column without a name. */
    public static final Heading NONE = new Heading("", "", "");

    private static final int LONGEST = 200;
    private static final Pattern BRACKETED = Pattern.compile("(.*?)[(\\[{]\\s*(?:in )?(.*?)\\s*[)\\]}]\\s*");
    private static final Pattern SUFFIXED = Pattern.compile("(?i)(.+?)(?:\\s+in\\s+|[\\s_/,.-]+)([^\\s_/,.-]+)\\.?");
    private static final Pattern CAMEL_CASE = Pattern.compile("(.*?\\p{Ll})(?:In)?(\\p{Lu}\\p{Ll}*)");
    private static final String NUMBER = "(?:mol|molecule|trace|track|particle|spot)?[\\s_#.-]*\\d+";
    private static final Pattern FIRST_NUMBER = Pattern.compile("(?i)^" + NUMBER + "[\\s_:.-]*");
    private static final Pattern LAST_NUMBER = Pattern.compile("(?i)[\\s_]*" + NUMBER + "(?=\\s*(?:[(\\[].*)?$)");
    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?i)[n\u00b5\u03bcum]m|microns?|px|pixels?|[pn]a|mv|pn|au|counts|frames?|ticks?");

    /** Splits a name such as "time (ms)", "t/ms", "time_ms" or "timeMs" into key and unit. */
    public static Heading of(String written) {
        String text = written.substring(0, Math.min(written.length(), LONGEST))
                .strip()
                .replace('\uff08', '(')
                .replace('\uff09', ')');
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            return new Heading(text, key(bracketed.group(1)), bracketed.group(2));
        }
        Matcher suffixed = SUFFIXED.matcher(text);
        if (suffixed.matches() && isUnit(suffixed.group(2))) {
            return new Heading(text, key(suffixed.group(1)), suffixed.group(2));
        }
        Matcher joined = CAMEL_CASE.matcher(text);
        if (joined.matches() && isUnit(joined.group(2))) {
            Heading split = new Heading(text, key(joined.group(1)), joined.group(2));
            if (split.role().isPresent()
                    && new Heading(text, key(text), "").role().isEmpty()) {
                return split;
            }
        }
        return new Heading(text, key(text), "");
    }

    private static String key(String name) {
        StringBuilder key = new StringBuilder();
        name.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** Whether the word is a unit that this reader knows. */
    public static boolean isUnit(String word) {
        return UnitNames.seconds(word).isPresent()
                || UnitNames.fullTurn(word).isPresent()
                || OTHER_UNIT.matcher(word).matches();
    }

    /** The same name with a unit from elsewhere, such as a row of units. */
    public Heading withUnit(String newUnit) {
        return new Heading(text, key, newUnit);
    }

    /** The role that the name stands for. */
    public Optional<Role> role() {
        return Arrays.stream(Role.values()).filter(role -> role.rank(key) >= 0).findFirst();
    }

    /** The heading without the number that tells molecules apart, as in "donor.1", "Cy3_2 (au)" or "mol7 donor". */
    Heading unnumbered() {
        if (role().isPresent()) {
            return this;
        }
        Heading bare = of(LAST_NUMBER.matcher(text).replaceFirst(""));
        return bare.role().isPresent() ? bare : of(FIRST_NUMBER.matcher(text).replaceFirst(""));
    }

    /** Whether the unit is one that cannot measure time, such as pixels. */
    boolean hasForeignUnit() {
        return !unit.isEmpty() && UnitNames.seconds(unit).isEmpty() && !countsFrames() && !countsTicks();
    }

    /** Whether the column counts frames rather than measuring time. */
    public boolean countsFrames() {
        String word = unit.isEmpty() ? key : unit.toLowerCase(Locale.ROOT);
        return word.startsWith("frame") || word.equals("startframe") || word.equals("slice") || word.equals("samples");
    }

    /** Whether the column counts the ticks of a clock. */
    public boolean countsTicks() {
        return (unit.isEmpty() ? key : unit.toLowerCase(Locale.ROOT)).startsWith("tick");
    }
}
