package org.example.waiting;

/** A stay in one symbol, with the symbols on either side and the logarithmic bin of its duration. */
record Passage(int before, int during, int after, long bin) {
    Passage reversed() {
        return new Passage(after, during, before, bin);
    }
}
