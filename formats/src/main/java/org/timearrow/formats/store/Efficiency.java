package org.timearrow.formats.store;

/** acceptor / (donor + acceptor). It is computed at each reading, since it would take as much memory as both. */
public record Efficiency(Column donor, Column acceptor) implements Values {
    /** Where both intensities are near zero their ratio is anything; these limits lie well outside real values. */
    static final double LOWEST = -1;

    /** The upper limit. */
    public static final double HIGHEST = 2;

    private static final int BLOCK = 256;

    /** An efficiency within the limits, given the total intensity. */
    public static double clamped(double efficiency, double total) {
        // A dark frame has no efficiency, but the search for bleaching needs to see it.
        return total == 0 ? 0 : Math.max(LOWEST, Math.min(efficiency, HIGHEST));
    }

    private static double of(double donor, double acceptor) {
        return clamped(acceptor / (donor + acceptor), donor + acceptor);
    }

    @Override
    public double get(int row) {
        return of(donor.get(row), acceptor.get(row));
    }

    @Override
    public boolean hasHoles() {
        return donor.hasHoles() || acceptor.hasHoles();
    }

    @Override
    public void copyTo(int from, double[] target, int count) {
        donor.copyTo(from, target, count);
        double[] acceptors = new double[Math.min(count, BLOCK)];
        for (int done = 0; done < count; done += BLOCK) {
            int part = Math.min(BLOCK, count - done);
            acceptor.copyTo(from + done, acceptors, part);
            for (int at = 0; at < part; at++) {
                target[done + at] = of(target[done + at], acceptors[at]);
            }
        }
    }
}
