package org.timearrow.formats.array;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.grid.Grid;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;

/** The localisations of Abberior's MINFLUX: a track "tid", a time "tim" in seconds, and a position "loc" in metres. */
final class Minflux {
    private Minflux() {}

    /** The valid, final localisations. Older files have all iterations in one row, and newer ones a row for each. */
    static Optional<Grid> tracks(Path file, List<Array> arrays, ReadRequest request) {
        Map<String, Array> fields = arrays.stream()
                .collect(Collectors.toMap(Array::name, array -> array, (first, second) -> first, LinkedHashMap::new));
        Array track = fields.remove("tid");
        Array time = fields.remove("tim");
        Array place = fields.remove(fields.containsKey("itr.loc") ? "itr.loc" : "loc");
        if (track == null
                || time == null
                || place == null
                || track.rank() != 1
                || place.rank() < 2
                || place.shape()[place.rank() - 1] != 3) {
            return Optional.empty();
        }
        int rows = track.shape()[0];
        List<Array> flags = Stream.of("vld", "fnl")
                .map(fields::remove)
                .filter(Objects::nonNull)
                .toList();
        if (place.shape()[0] != rows
                || Stream.concat(flags.stream(), Stream.of(time))
                        .anyMatch(array -> !Arrays.equals(array.shape(), track.shape()))) {
            return Optional.empty();
        }
        int[] kept = IntStream.range(0, rows)
                .filter(row -> flags.stream().allMatch(flag -> flag.values().applyAsDouble(row) != 0))
                .toArray();
        List<Grid.Series> columns = new ArrayList<>(List.of(
                new Grid.Series(
                        Role.TRACE.heading("tid", ""),
                        Column.of(kept.length, i -> track.values().applyAsDouble(kept[i]))),
                new Grid.Series(
                        Role.TIME.heading("tim", "s"),
                        Column.of(kept.length, i -> time.values().applyAsDouble(kept[i])))));
        int last = place.rank() == 3 ? (place.shape()[1] - 1) * place.strides()[1] : 0;
        for (int axis = 0; axis < 3; axis++) {
            int first = last + axis * place.strides()[place.rank() - 1];
            columns.add(new Grid.Series(
                    Heading.of("xyz".charAt(axis) + " (m)"),
                    Column.of(kept.length, i -> place.values().applyAsDouble(first + kept[i] * place.strides()[0]))));
        }
        request.account()
                .assume("Read as MINFLUX: the last iteration of " + kept.length + " valid localisations in " + rows
                        + " rows. Not used: "
                        + Account.list(
                                fields.keySet().stream().map(Account::quote).toList(), ", ") + ".");
        return Optional.of(new Grid(file, "", columns));
    }
}
