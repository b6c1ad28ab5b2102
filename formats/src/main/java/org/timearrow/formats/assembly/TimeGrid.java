package org.timearrow.formats.assembly;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Role;

/** The one time step of all sheets. It refuses uneven sampling and steps that differ between files. */
final class TimeGrid {
    /** A step this close to the usual one, as a share of it, is camera jitter. */
    private static final double JITTER = 0.2;

    /** The share by which the mean steps of two files may differ. */
    private static final double DISAGREEMENT = 0.01;

    private static final double MOST_ODD_STEPS = 0.05;

    /** So many equal long steps in a row are another frame rate, not gaps. */
    static final int LONGEST_RUN_OF_GAPS = 12;

    private static final int STEPS_PROBED = 20_000;
    private static final String IGNORE = "if the frames are in fact evenly spaced, give --columns time=none and --dt";

    private final double step;
    private final double tolerance;

    private final Set<Sheet> unbroken = new HashSet<>();

    /** Where the times are rounded, the rows that follow the one before. */
    private final Map<Sheet, BitSet> follows = new HashMap<>();

    private TimeGrid(double step, double resolution) {
        this.step = step;
        // Rounding to the last written digit moves a step by up to one unit of that digit.
        tolerance = Math.max(JITTER * step, resolution <= 0.4 * step ? 0.999 * resolution : 0);
    }

    /** The clock of these time columns; empty if no trace has two times, or if they are uneven and {@code mayBeUneven}. */
    static Optional<TimeGrid> of(List<TimeSteps> all, ReadRequest request, boolean mayBeUneven) {
        Account account = request.account();
        double[] probed = probe(all);
        if (probed.length == 0) {
            all.forEach(TimeGrid::requireProgress);
            return Optional.empty();
        }
        // The lower quartile is a single step even where most frames are followed by a gap.
        double quartile = probed[probed.length / 4];
        double rough = Arrays.stream(probed)
                .filter(step -> Math.abs(step - quartile) <= 0.55 * quartile)
                .average()
                .orElse(quartile);
        Optional<RoundedTimes> rounded = RoundedTimes.of(all, quartile, request);
        if (rounded.isPresent()) {
            TimeGrid grid = new TimeGrid(rounded.get().step(), 0);
            grid.follows.putAll(rounded.get().follows());
            account.assume("The times are taken as even steps of " + Account.brief(grid.step)
                    + " that were rounded when written; --dt overrides that.");
            return Optional.of(grid);
        }
        double resolution =
                all.stream().mapToDouble(TimeSteps::resolution).min().orElseThrow();
        TimeGrid clock = new TimeGrid(rough, resolution);
        List<Survey> surveys = all.stream().map(clock::survey).toList();
        Survey fullest = Collections.max(surveys, Comparator.comparingLong(Survey::regular));
        if (mayBeUneven
                && fullest.odd > Math.max(2, MOST_ODD_STEPS * fullest.all)
                && fullest.steps.before(fullest.firstOdd) > 0) {
            return Optional.empty();
        }
        surveys.forEach(survey -> clock.requireAgreement(survey, fullest, resolution));
        long regular = surveys.stream().mapToLong(Survey::regular).sum();
        double mean = surveys.stream().mapToDouble(Survey::sum).sum() / regular;
        if (!(mean > 0 && Double.isFinite(mean))) {
            throw new InputException("the times have no regular step", IGNORE)
                    .in(fullest.steps.sheet().file());
        }
        double spread = surveys.stream().mapToDouble(Survey::spread).max().orElseThrow();
        if (spread > 0.05 * mean && !(resolution <= 0.4 * mean && spread <= resolution)) {
            account.warn("The time steps vary by up to " + Math.round(100 * spread / mean)
                    + " %; frames are treated as evenly spaced at the mean step.");
        }
        long steps = surveys.stream().mapToLong(Survey::all).sum();
        if (resolution > 0.4 * mean
                && steps - regular > Math.max(10, MOST_ODD_STEPS * steps)
                && all.stream().noneMatch(own -> own.sheet().heading(Role.TIME).countsFrames())) {
            account.warn(
                    "The longer time steps are taken as missing frames, but the times have too few digits to be sure. If no frame is missing, give --columns time=none and --dt.");
        }
        TimeGrid refined = new TimeGrid(new BigDecimal(mean, new MathContext(10)).doubleValue(), resolution);
        surveys.stream()
                .filter(survey -> survey.regular == survey.steps.rows() - 1)
                .forEach(survey -> refined.unbroken.add(survey.steps.sheet()));
        return Optional.of(refined);
    }

    double step() {
        return step;
    }

    /** Whether each row of the sheet lies one step after the row before. */
    boolean isUnbroken(Sheet sheet) {
        return unbroken.contains(sheet);
    }

    /** Whether a row lies one step after the row before. */
    boolean follows(TimeSteps steps, int row) {
        BitSet known = follows.isEmpty() ? null : follows.get(steps.sheet());
        return known == null ? isOneStep(steps.before(row)) : known.get(row);
    }

    private boolean isOneStep(double elapsed) {
        return Math.abs(elapsed - step) <= tolerance;
    }

    private static double[] probe(List<TimeSteps> all) {
        long rows = all.stream().mapToLong(TimeSteps::rows).sum();
        double share = Math.min(1, (double) STEPS_PROBED / Math.max(rows, 1));
        return all.stream()
                .flatMapToDouble(steps -> IntStream.range(1, steps.rows())
                        .mapToDouble(steps::before)
                        .filter(step -> step > 0 && Double.isFinite(step))
                        .limit((long) Math.ceil(share * steps.rows())))
                .sorted()
                .toArray();
    }

    private static void requireProgress(TimeSteps steps) {
        for (int row = 1; row < steps.rows(); row++) {
            if (steps.before(row) <= 0) {
                throw new InputException("the time never advances", IGNORE)
                        .at(steps.sheet().place(row));
            }
        }
    }

    private record Survey(TimeSteps steps, long regular, double sum, double spread, long odd, long all, int firstOdd) {}

    private Survey survey(TimeSteps steps) {
        long regular = 0;
        long odd = 0;
        long all = 0;
        double sum = 0;
        double spread = 0;
        int firstOdd = 0;
        int run = 0;
        for (int row = 1; row < steps.rows(); row++) {
            double elapsed = steps.before(row);
            if (isOneStep(elapsed)) {
                regular++;
                sum += elapsed - step;
                spread = Math.abs(elapsed - step) > spread ? Math.abs(elapsed - step) : spread;
                run = 0;
            } else if (elapsed >= 0) {
                boolean multiple = elapsed > step && isOneStep(elapsed - (Math.rint(elapsed / step) - 1) * step);
                firstOdd = !multiple && odd++ == 0 ? row : firstOdd;
                run = run > 0 && Math.abs(elapsed - steps.before(row - 1)) <= JITTER * elapsed ? run + 1 : 1;
                if (run == LONGEST_RUN_OF_GAPS && elapsed > 0) {
                    throw otherStep(elapsed, step, "elsewhere").at(steps.sheet().place(row - run + 1));
                }
            }
            all += elapsed >= 0 ? 1 : 0;
        }
        return new Survey(steps, regular, sum + regular * step, spread, odd, all, firstOdd);
    }

    private void requireAgreement(Survey survey, Survey fullest, double resolution) {
        Sheet sheet = survey.steps.sheet();
        String other = "in " + fullest.steps.sheet().file();
        if (survey.odd > MOST_ODD_STEPS * survey.all && survey.odd > 2 && survey.steps.before(survey.firstOdd) == 0) {
            throw new InputException(
                            "the sampling is uneven: several rows share a time",
                            sheet.has(Role.X)
                                    ? "if they are different spots, link them into tracks first, and name the column of track numbers with --columns trace=NAME"
                                    : "if they are different molecules, name the column that numbers them with --columns trace=NAME; if they are successive frames of one, give --columns time=none and --dt")
                    .at(sheet.place(survey.firstOdd));
        }
        if (survey.regular == 0 && survey.all >= 2 && fullest.regular > 0) {
            throw otherStep(probe(List.of(survey.steps)).length == 0 ? 0 : probe(List.of(survey.steps))[0], step, other)
                    .in(sheet.file());
        }
        if (survey.odd > MOST_ODD_STEPS * survey.all
                && (survey.odd > 2 || survey.odd > survey.regular)
                && fullest.regular < 100 * survey.all) {
            throw new InputException(
                            "the sampling is uneven: " + survey.odd + " of " + survey.all + " time steps are no"
                                    + " multiple of " + Account.brief(step) + ", such as this one of "
                                    + Account.brief(survey.steps.before(survey.firstOdd)),
                            "if a row is a photon or a change of state, give --kind photons or --kind dwells; "
                                    + IGNORE)
                    .at(sheet.place(survey.firstOdd));
        }
        if (survey.regular > 0) {
            double own = survey.sum / survey.regular;
            double usual = fullest.sum / fullest.regular;
            double rounding = Math.min(resolution, tolerance) + 2 * Math.min(survey.spread, fullest.spread);
            if (Math.abs(own - usual) > DISAGREEMENT * usual + rounding / survey.regular) {
                throw otherStep(own, usual, other).in(sheet.file());
            }
        }
    }

    private static InputException otherStep(double here, double there, String where) {
        return new InputException(
                "the time step is " + Account.brief(here) + " here but " + Account.brief(there) + " " + where,
                "analyse recordings with different time steps separately");
    }
}
