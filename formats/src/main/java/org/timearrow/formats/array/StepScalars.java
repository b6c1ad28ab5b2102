package org.timearrow.formats.array;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.timearrow.api.InputException;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.UnitNames;

/** Finds the time step among the scalars of a file. */
final class StepScalars {
    private static final Pattern STEP = Pattern.compile("dt|deltat|timestep|frametime|frameinterval");
    private static final Pattern RATE = Pattern.compile("(fps|fs|(frame|sample|sampling)(rate|frequency))(k?hz)?");

    private StepScalars() {}

    static Stated stated(Path file, List<Array> arrays, Variables variables, ReadRequest request) {
        if (request.options().interval().isPresent()
                || variables.chosen().stream()
                        .anyMatch(variable -> variable.isTime()
                                && !variable.heading().countsFrames()
                                && !variable.heading().unit().isEmpty())) {
            return Stated.NOTHING;
        }
        Variable data = variables.data();
        Set<String> others = variables.all().stream()
                .filter(variable -> !variables.chosen().contains(variable))
                .map(Variable::name)
                .collect(Collectors.toSet());
        // What is attached to another variable says nothing about this one.
        List<Array> scalars = arrays.stream()
                .filter(array ->
                        array.rank() == 0 && !others.contains(array.variable().replaceFirst("\\.[^.]*$", "")))
                .filter(array -> STEP.matcher(array.heading().key()).matches()
                        || RATE.matcher(array.heading().key()).matches())
                .toList();
        long cells =
                scalars.stream().filter(array -> array.name().endsWith("}")).count();
        List<Array> usable = scalars.stream()
                .filter(array -> (!array.name().endsWith("}")
                                || (cells > 1 && cells == data.elements().size()))
                        && seconds(array, file, request).isPresent())
                .toList();
        // Bluelake states a rate for each channel, and another for each calibration.
        List<Array> best = preferred(
                preferred(usable, array -> array.variable().startsWith(data.name() + ".")), StepScalars::isDt);
        double[] steps = best.stream()
                .mapToDouble(array -> seconds(array, file, request).orElseThrow())
                .distinct()
                .toArray();
        if (steps.length == 1 && steps[0] > 0 && Double.isFinite(steps[0])) {
            request.account()
                    .assume("The variable " + best.get(0).heading().text() + " gives a time step of "
                            + Account.brief(steps[0]) + " s; --dt overrides it.");
            return Stated.of(OptionalDouble.of(steps[0]), OptionalDouble.empty());
        }
        if (best.stream().anyMatch(StepScalars::isDt)) {
            throw new InputException("dt is not one positive number", "analyse each time step separately, or give --dt")
                    .in(file);
        }
        if (!scalars.isEmpty() && variables.chosen().stream().noneMatch(Variable::isTime)) {
            request.account()
                    .assume("No time step is taken from "
                            + Account.list(
                                    scalars.stream()
                                            .map(array -> Account.quote(array.name()) + " = "
                                                    + Account.brief(
                                                            array.values().applyAsDouble(0)))
                                            .toList(),
                                    ", ")
                            + ", whose meaning or unit is not certain; give --dt.");
        }
        return Stated.NOTHING;
    }

    private static List<Array> preferred(List<Array> all, Predicate<Array> test) {
        return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
    }

    private static boolean isDt(Array array) {
        return array.heading().key().equals("dt");
    }

    /** A rate needs its unit, since many a "frame rate" is the time of a frame. */
    private static OptionalDouble seconds(Array scalar, Path file, ReadRequest request) {
        Heading heading = scalar.heading();
        double value = scalar.values().applyAsDouble(0);
        if (STEP.matcher(heading.key()).matches()) {
            Heading time = new Heading(heading.text(), "dt", heading.unit());
            return OptionalDouble.of(
                    value * UnitNames.seconds(time, request.options(), file).orElse(1));
        }
        String unit = heading.unit().isEmpty() ? heading.key().replaceFirst(".*?(k?hz)$", "$1") : heading.unit();
        return UnitNames.hertz(unit).stream().map(hertz -> 1 / (value * hertz)).findFirst();
    }
}
