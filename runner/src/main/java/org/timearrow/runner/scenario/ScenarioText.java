package org.timearrow.runner.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.timearrow.api.InputException;
import org.timearrow.runner.text.Wording;

/** Reads a scenario file in whatever encoding an editor saved it. */
final class ScenarioText {
    /** Room for a rate matrix of 1,000 states. */
    static final int MAX_BYTES = 32 << 20;

    private ScenarioText() {}

    static String read(Path file, Consumer<String> notices) {
        if (Files.isDirectory(file)) {
            throw new InputException(
                            "this is a folder, not a scenario",
                            "name a YAML file, or use 'timearrow analyze' for traces")
                    .in(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InputException(
                                "a scenario may have at most " + (MAX_BYTES >> 20) + " MB",
                                "if this is a data file, use 'timearrow analyze'")
                        .in(file);
            }
            // Text copied from a web page or a word processor is indented with no-break spaces.
            return decode(
                            bytes,
                            () -> notices.accept(
                                    file
                                            + " is not UTF-8 and is read as Windows-1252; if names look wrong, save it as UTF-8."))
                    .replace("\uFEFF", "")
                    .replace("\r\r\n", "\n")
                    .replaceAll("(?m)(?=\u00A0)(?<=^[ \u00A0]{0,200}|[:,-])\u00A0", " ")
                    .replaceFirst("\u001A\\z", "");
        } catch (IOException e) {
            throw new InputException("cannot read the scenario: " + Wording.cause(e), "check the path").in(file);
        }
    }

    private static String decode(byte[] bytes, Runnable onGuess) {
        if (bytes.length >= 2) {
            // Without a byte-order mark, the zero half of the first ASCII character gives UTF-16 away.
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
                boolean wide = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
                return new String(bytes, wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            // Keys and numbers are ASCII in every code page, so a wrong guess can only misspell a name.
            onGuess.run();
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
