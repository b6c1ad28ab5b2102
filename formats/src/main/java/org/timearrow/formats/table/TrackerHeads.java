package org.timearrow.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.roles.UnitNames;
import org.timearrow.formats.text.Fields;

/** The headers of programs that extract traces from movies. */
final class TrackerHeads {
    private static final Pattern MASH_TIME = Pattern.compile("(?i)time at (\\d{1,4}) ?nm.*");
    private static final Pattern MASH_INTENSITY = Pattern.compile("(?i)I[_ ](\\d) at (\\d{1,4}) ?nm.*");
    private static final Pattern MASH_FRET = Pattern.compile("(?i)FRET[_ ](\\d)>(\\d)");

    private TrackerHeads() {}

    /** DeepLabCut has the rows scorer, perhaps individuals, bodyparts and coords above the frames. */
    static Optional<TableHead> deepLabCut(TableHead head, List<String> top) {
        Fields fields = new Fields(head.dialect());
        Map<String, List<String>> rows = new HashMap<>();
        top.stream()
                .map(line -> fields.split(line).texts())
                .filter(cells -> !cells.isEmpty())
                .forEach(cells -> rows.put(cells.get(0).toLowerCase(Locale.ROOT), cells));
        if (!rows.containsKey("bodyparts") || !rows.containsKey("coords")) {
            return Optional.empty();
        }
        List<Heading> headings = new ArrayList<>(List.of(Heading.of("frame")));
        for (int column = 1; column < head.width(); column++) {
            List<String> words = new ArrayList<>();
            for (String row : List.of("individuals", "bodyparts", "coords")) {
                List<String> cells = rows.getOrDefault(row, List.of());
                words.add(column < cells.size() ? cells.get(column) : "");
            }
            headings.add(new Heading(
                    String.join(" ", words).strip(), Heading.of(words.get(2)).key(), ""));
        }
        return Optional.of(head.known(headings, head.stated(), true));
    }

    /** MASH-FRET has a time and the intensities of all channels for each laser, and then the efficiencies. */
    static Optional<TableHead> mash(TableHead head) {
        List<Heading> written = head.preview().headings();
        List<MatchResult> intensities = matches(written, MASH_INTENSITY);
        List<MatchResult> efficiencies = matches(written, MASH_FRET);
        if (intensities.isEmpty()
                && (efficiencies.isEmpty() || matches(written, MASH_TIME).isEmpty())) {
            return Optional.empty();
        }
        String donor = efficiencies.isEmpty() ? "1" : efficiencies.get(0).group(1);
        String acceptor = efficiencies.isEmpty() ? "2" : efficiencies.get(0).group(2);
        int[] lasers = Stream.concat(
                        intensities.stream().map(found -> found.group(2)),
                        matches(written, MASH_TIME).stream().map(found -> found.group(1)))
                .mapToInt(Integer::parseInt)
                .distinct()
                .sorted()
                .toArray();
        // The time before an efficiency is that of its donor's laser.
        List<MatchResult> times = matches(
                written.stream()
                        .takeWhile(heading -> !MASH_FRET.matcher(heading.text()).matches())
                        .toList(),
                MASH_TIME);
        int laser = efficiencies.isEmpty() || times.isEmpty()
                ? lasers[0]
                : Integer.parseInt(times.get(times.size() - 1).group(1));
        int next =
                Arrays.stream(lasers).filter(other -> other > laser).findFirst().orElse(0);
        Map<String, Role> wanted = new HashMap<>(Map.of(
                "timeat" + laser + "nm", Role.TIME,
                "i" + donor + "at" + laser + "nm", Role.DONOR,
                "fret" + donor + acceptor, Role.FRET));
        wanted.put("i" + acceptor + "at" + laser + "nm", Role.ACCEPTOR);
        wanted.put("i" + acceptor + "at" + next + "nm", Role.DIRECT_ACCEPTOR);
        if (intensities.stream().noneMatch(found -> found.group(1).equals(acceptor)) && efficiencies.isEmpty()) {
            wanted.put("i" + donor + "at" + laser + "nm", Role.SIGNAL);
        }
        List<Heading> headings = new ArrayList<>();
        Stated stated = head.stated();
        for (Heading heading : written) {
            Role role = wanted.remove(heading.key() + (heading.unit().equalsIgnoreCase("nm") ? "nm" : ""));
            if (role == Role.TIME) {
                double[] values = head.preview().shapes().get(headings.size()).values();
                String unit = UnitNames.seconds(heading.unit()).isPresent() ? heading.unit() : "s";
                double exposure = values.length < 2
                        ? 0
                        : (values[1] - values[0]) * UnitNames.seconds(unit).orElse(1) / lasers.length;
                stated = lasers.length > 1 && exposure > 0 && exposure < 1e9
                        ? stated.exposing(Double.parseDouble(Account.brief(exposure)))
                        : stated;
                headings.add(role.heading(heading.text(), unit));
            } else {
                headings.add(role == null ? heading : role.heading(heading.text(), heading.unit()));
            }
        }
        return Optional.of(head.known(headings, stated, false));
    }

    private static List<MatchResult> matches(List<Heading> headings, Pattern pattern) {
        return headings.stream()
                .map(heading -> pattern.matcher(heading.text()))
                .filter(Matcher::matches)
                .map(Matcher::toMatchResult)
                .toList();
    }
}
