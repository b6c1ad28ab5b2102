package org.timearrow.runner.serve;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.Consumer;

/** Stands for a terminal, and passes on what was printed to it as one piece at each flush. */
public final class MessageWriter extends PrintWriter {
    private final StringBuffer text;
    private final Consumer<String> receiver;

    MessageWriter(Consumer<String> receiver) {
        this(new StringWriter(), receiver);
    }

    private MessageWriter(StringWriter buffer, Consumer<String> receiver) {
        super(buffer);
        text = buffer.getBuffer();
        this.receiver = receiver;
    }

    @Override
    public void flush() {
        synchronized (lock) {
            if (!text.isEmpty()) {
                receiver.accept(text.toString());
                text.setLength(0);
            }
        }
    }
}
