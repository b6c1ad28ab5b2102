package org.timearrow.report.text;

import java.util.OptionalDouble;
import org.timearrow.api.data.Layout;

/** Entropy production and affinities in the units that people publish. */
public final class Thermal {
    /** In J/K, exact by the definition of the kelvin. */
    private static final double BOLTZMANN = 1.380649e-23;

    private static final double AVOGADRO = 6.02214076e23;

    private Thermal() {}

    /** The power that a rate in kB per time unit dissipates, if that unit is the second and the temperature is known. */
    public static OptionalDouble watts(double rate, Layout layout, OptionalDouble kelvin) {
        return kelvin.stream()
                .filter(known -> layout.timeUnit().equals("s"))
                .map(known -> rate * BOLTZMANN * known)
                .findAny();
    }

    /** An energy in kBT as kJ/mol. */
    public static double kilojoulesPerMole(double energy, double kelvin) {
        return energy * BOLTZMANN * kelvin * AVOGADRO / 1000;
    }
}
