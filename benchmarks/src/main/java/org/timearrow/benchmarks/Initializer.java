package org.timearrow.benchmarks;

/** Tells the null check that JMH calls this method, which sets the fields, before any benchmark. */
public @interface Initializer {}
