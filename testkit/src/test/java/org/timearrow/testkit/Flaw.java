package org.timearrow.testkit;

/** One deliberate fault of a plug-in. */
interface Flaw {
    /** The name of the check that must find it. */
    String check();
}
