package org.timearrow.runner.compare;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The numbers in names such as "atp_500nM" and "atp_2uM". They count only where the names differ in nothing but one
 * number and the prefix of its unit, so "wild-type-2" and "mutant-7" have none.
 *
 * @param variable the rest of the names, such as "atp (uM)"
 */
record NamedValues(Map<String, Double> values, String variable) {
    /** A hyphen is a minus only where it cannot join words. The decimal mark may be a point, a comma or a "p". */
    private static final Pattern NUMBER = Pattern.compile(
            "((?<![\\p{L}\\d])-|\\+)?(\\d+(?:[.,p]\\d+)?(?:[eE][-+]?\\d{1,2}(?!\\d))?)(?:[ _]?([fpnuµμmk]?)(M|V|A|N|W|s|Hz|m)(?!\\p{L}))?");

    private static final Map<String, Integer> POWERS =
            Map.of("f", -15, "p", -12, "n", -9, "u", -6, "µ", -6, "μ", -6, "m", -3, "", 0, "k", 3);

    /** What stands around a number. */
    private record Frame(String before, String unit, String after) {}

    private record Quantity(BigDecimal number, String prefix) {
        double in(String otherPrefix) {
            return number.scaleByPowerOfTen(POWERS.getOrDefault(prefix, 0) - POWERS.getOrDefault(otherPrefix, 0))
                    .doubleValue();
        }
    }

    /** The values, if more than half of the names have one. The others are such as "control". */
    static Optional<NamedValues> of(List<String> names) {
        Map<Frame, Map<String, Quantity>> frames = new LinkedHashMap<>();
        for (String name : names) {
            for (Matcher match = NUMBER.matcher(name); match.find(); ) {
                Frame frame = new Frame(
                        name.substring(0, match.start()),
                        Objects.toString(match.group(4), ""),
                        name.substring(match.end()));
                BigDecimal number = new BigDecimal(
                        Objects.toString(match.group(1), "") + match.group(2).replaceFirst("[,p]", "."));
                frames.computeIfAbsent(frame, unused -> new LinkedHashMap<>())
                        .put(name, new Quantity(number, Objects.toString(match.group(3), "")));
            }
        }
        return frames.entrySet().stream()
                .max(Comparator.comparingInt(entry -> entry.getValue().size()))
                .filter(entry -> 2 * entry.getValue().size() > names.size())
                .map(entry -> inOneUnit(entry.getKey(), entry.getValue()));
    }

    private static NamedValues inOneUnit(Frame frame, Map<String, Quantity> quantities) {
        List<String> prefixes =
                quantities.values().stream().map(Quantity::prefix).toList();
        String prefix =
                Collections.max(prefixes, Comparator.comparingInt(each -> Collections.frequency(prefixes, each)));
        String words = (frame.before() + " " + frame.after())
                .replaceAll("[\\s_=-]+", " ")
                .strip();
        return new NamedValues(
                quantities.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().in(prefix))),
                (frame.unit().isEmpty() ? words : words + " (" + prefix + frame.unit() + ")").strip());
    }

    OptionalDouble of(String name) {
        return Stream.ofNullable(values.get(name))
                .mapToDouble(Double::doubleValue)
                .findAny();
    }
}
