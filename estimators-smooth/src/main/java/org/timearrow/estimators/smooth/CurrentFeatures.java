package org.timearrow.estimators.smooth;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Features;
import org.timearrow.estimators.smooth.Current.Form;

/** The currents of each unit, in small families for the sign test. None is a gradient, which would see only the ends. */
final class CurrentFeatures {
    private final List<List<Stretch>> units;
    private final Places places;
    private final List<Scale> scales;
    private final List<Features> families = new ArrayList<>();

    private CurrentFeatures(Layout layout, List<List<Stretch>> units) {
        this.units = units;
        places = new Places(layout);
        List<Stretch> all = units.stream().flatMap(List::stream).toList();
        scales = IntStream.range(0, Stretch.axes(layout))
                .mapToObj(axis -> Scale.of(all, axis))
                .toList();
    }

    static List<Features> of(Layout layout, List<List<Chunk>> units) {
        int axes = Stretch.axes(layout);
        boolean roams = Stretch.mayRoam(layout.kind());
        CurrentFeatures found = new CurrentFeatures(
                layout,
                units.stream()
                        .map(unit -> unit.stream()
                                .filter(piece -> piece.capacity() > 1)
                                .map(piece -> Stretch.of(piece, axes, 0))
                                // Tracks that were all moved to start at the origin spread out from it, which is no
                                // arrow.
                                .map(piece -> roams ? piece.centred() : piece)
                                .toList())
                        .toList());
        if (roams) {
            found.add("drift", 1, found.along(Form.STEP), 1);
        }
        List<Current> shapes = Stream.of(Form.SOFT_STEP, Form.PERSISTENCE)
                .flatMap(form -> found.along(form).stream())
                .toList();
        found.add("skew", 0.25, shapes, 1);
        if (axes == 1) {
            found.add("skew by place", 0.1, shapes, 3);
        } else {
            found.add("circulation", 1, found.across(Form.AREA, 1), 1);
            found.add("circulation by place", 0.1, found.across(Form.AREA, 1), found.places.coarse());
            found.add(
                    "turning",
                    0.25,
                    Stream.of(1, 2, 4)
                            .flatMap(lag -> found.across(Form.TURN, lag).stream())
                            .toList(),
                    1);
        }
        // Uneven times may depend on the motion. That can skew the steps, but gives free diffusion no mean and no
        // sense of rotation. Under confinement it can give both, which the verdict warns of.
        return found.families.stream()
                .filter(family -> !layout.uneven()
                        || Set.of("drift", "circulation", "turning").contains(family.family()))
                .toList();
    }

    private List<Current> along(Form form) {
        return IntStream.range(0, scales.size())
                .mapToObj(axis -> new Current(form, axis, axis, 1))
                .toList();
    }

    private List<Current> across(Form form, int lag) {
        List<Current> currents = new ArrayList<>();
        for (int axis = 0; axis < scales.size(); axis++) {
            for (int other = 0; other < axis; other++) {
                currents.add(new Current(form, axis, other, lag));
            }
        }
        return currents;
    }

    /** Each of the currents, which come by rising span, times each of the first functions of the place. */
    private void add(String name, double weight, List<Current> currents, int functions) {
        List<Feature> features = currents.stream()
                .flatMap(current -> IntStream.range(0, functions)
                        .mapToObj(place -> new Feature(current, place, Family.Group.FIELD)))
                .toList();
        FeatureSums running = new FeatureSums(features, places, scales);
        double[][] sums = new double[units.size()][features.size()];
        for (int unit = 0; unit < sums.length; unit++) {
            for (Stretch piece : units.get(unit)) {
                double[] own = new double
                        [(int) features.stream()
                                .filter(each -> each.current().span() < piece.length())
                                .count()];
                running.load(piece);
                running.window(0, piece.length(), own);
                for (int index = 0; index < own.length; index++) {
                    sums[unit][index] += own[index];
                }
            }
        }
        families.add(
                new Features(name, weight, sums, currents.stream().allMatch(current -> current.form() == Form.STEP)));
    }
}
