package org.timearrow.estimators.smooth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.timearrow.estimators.smooth.Current.Form;
import org.timearrow.estimators.smooth.Family.Group;

/**
 * A current, weighted by a function of the place and summed over a window.
 *
 * @param place the index of that function in {@link Places}; 0 is the constant
 */
record Feature(Current current, int place, Group group) {
    private static final List<Integer> LAGS = List.of(1, 2, 4);

    /** All features, by rising span, so that those that fit a window come first. Those of a current are adjacent. */
    static List<Feature> catalogue(int axes, Places places, boolean confined) {
        List<Feature> features = new ArrayList<>();
        for (int axis = 0; axis < axes; axis++) {
            for (Feature plain : alongAxis(axis)) {
                features.add(plain);
                Current current = plain.current();
                // With several axes the steps of the others carry what, with one, only the shape of a path can.
                boolean varies = axes == 1 || (current.form() == Form.STEP && current.lag() == 1);
                for (int place = 1; confined && varies && place < places.count(); place++) {
                    features.add(new Feature(current, place, places.isFine(place) ? Group.FINE_FIELD : Group.FIELD));
                }
            }
            for (int other = 0; other < axis; other++) {
                for (int lag : LAGS) {
                    features.add(new Feature(new Current(Form.AREA, axis, other, lag), 0, Group.AREA));
                    features.add(new Feature(new Current(Form.TURN, axis, other, lag), 0, Group.TURN));
                }
            }
            for (int other = 0; confined && axes > 1 && other <= axis; other++) {
                features.add(new Feature(new Current(Form.GRADIENT, axis, other, 1), 0, Group.GRADIENT));
            }
        }
        features.sort(Comparator.comparingInt(feature -> feature.current().span()));
        return List.copyOf(features);
    }

    private static List<Feature> alongAxis(int axis) {
        List<Feature> features = new ArrayList<>();
        LAGS.forEach(lag -> features.add(new Feature(new Current(Form.STEP, axis, axis, lag), 0, Group.DRIFT)));
        for (Form form : List.of(Form.SOFT_STEP, Form.SPEED_UP, Form.PERSISTENCE)) {
            features.add(new Feature(new Current(form, axis, axis, 1), 0, Group.SHAPE));
        }
        features.add(new Feature(new Current(Form.SOFT_STEP, axis, axis, 3), 0, Group.SHAPE));
        return features;
    }
}
