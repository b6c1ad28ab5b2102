package org.timearrow.api.data;

/** A trace with an origin that it does not know itself. */
record LocatedTrace(Trace trace, TraceOrigin origin) implements Trace {
    @Override
    public String name() {
        return trace.name();
    }

    @Override
    public long length() {
        return trace.length();
    }

    @Override
    public TraceReader open() {
        return trace.open();
    }

    @Override
    public Trace slice(long from, long to) {
        return new LocatedTrace(trace.slice(from, to), origin.after(from, trace));
    }

    @Override
    public Trace withOrigin(TraceOrigin other) {
        return new LocatedTrace(trace, other);
    }
}
