package org.timearrow.runner.memory;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.timearrow.api.InputException;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;
import org.timearrow.api.data.TraceReader;
import org.timearrow.runner.plan.CheckedTrace;
import org.timearrow.runner.text.Sha256;

/** The SHA-256 of all that a recording holds. The pass over its samples also refuses any that no reader would give. */
final class Fingerprint {
    private Fingerprint() {}

    static String of(String name, Recording recording) {
        if (recording.samples() == 0) {
            throw new InputException("the recording has no samples", "give it some traces").at(name);
        }
        Layout layout = recording.layout();
        MessageDigest digest = Sha256.digest();
        digest.update(properties(layout).getBytes(StandardCharsets.UTF_8));
        Chunk chunk = Chunk.of(layout);
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * chunk.capacity());
        for (Trace trace : recording.traces()) {
            TraceOrigin origin = trace.origin();
            digest.update(List.of(
                            trace.name(),
                            trace.length(),
                            origin.file(),
                            origin.molecule(),
                            origin.firstSample(),
                            origin.startTime(),
                            origin.group())
                    .toString()
                    .getBytes(StandardCharsets.UTF_8));
            Trace checked = new CheckedTrace(
                    trace,
                    layout,
                    sample -> new InputException(
                                    "it holds the impossible " + sample,
                                    "split the trace where a value is missing, and keep symbols and times to its layout")
                            .at(name + ", " + trace.name()));
            try (TraceReader reader = checked.open()) {
                for (int count = reader.read(chunk); count > 0; count = reader.read(chunk)) {
                    if (layout.kind().hasSymbols()) {
                        bytes.asIntBuffer().put(chunk.symbols(), 0, count);
                        digest.update(bytes.array(), 0, Integer.BYTES * count);
                    }
                    for (int column = layout.kind().hasFrames() ? 0 : -1;
                            column < layout.channels().size();
                            column++) {
                        bytes.asDoubleBuffer().put(column < 0 ? chunk.times() : chunk.values(column), 0, count);
                        digest.update(bytes.array(), 0, Double.BYTES * count);
                    }
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** By reflection, because a property that a list here forgot would let a run reuse another layout's estimates. */
    private static String properties(Layout layout) {
        Map<String, String> properties = new TreeMap<>();
        for (Method method : Layout.class.getDeclaredMethods()) {
            if (method.getModifiers() == Modifier.PUBLIC
                    && method.getParameterCount() == 0
                    && method.getReturnType() != Layout.Builder.class) {
                try {
                    properties.put(method.getName(), String.valueOf(method.invoke(layout)));
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError(method.toString(), e);
                }
            }
        }
        return properties.toString();
    }
}
