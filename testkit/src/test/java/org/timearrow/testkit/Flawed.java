package org.timearrow.testkit;

import org.timearrow.api.Provider;

/** A provider that is sound but for at most one flaw; null stands for none. */
abstract class Flawed<F extends Flaw> implements Provider {
    final F flaw;

    Flawed(F flaw) {
        this.flaw = flaw;
    }

    final boolean has(F candidate) {
        return candidate.equals(flaw);
    }

    @Override
    public String id() {
        return flaw != null && flaw.check().equals("isDeclaredProperly") ? "Not_An_Id" : "flawed";
    }

    @Override
    public String description() {
        return "A plug-in for testing the kit";
    }
}
