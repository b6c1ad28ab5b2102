package org.timearrow.formats.file;

import java.nio.file.Path;
import org.timearrow.api.InputException;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Kind;
import org.timearrow.api.file.ReadOptions;

/** What the user asked of one reading, and the account that answers them. */
public record ReadRequest(ReadOptions options, Settings settings, Account account) {
    /** Refuses a {@code --kind} that a format of one kind cannot deliver. */
    public void requireKind(Kind kind, Path file) {
        Kind asked = options.kind().orElse(kind);
        if (asked != kind) {
            throw new InputException("the file holds " + kind.id() + ", not " + asked.id(), "leave out --kind")
                    .in(file);
        }
    }
}
