package org.timearrow.testkit;

/** Compares the paths of one sort of dynamics with what it states. */
interface PathChecks {
    /** The numbers that make up the start of one seeded path, drawn so many at a time where the path allows it. */
    double[] draw(int capacity);

    void checkStart();

    void checkLaw();

    void checkEntropyProduction(double stated);
}
