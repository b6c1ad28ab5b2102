package org.timearrow.runner.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.InputException;

class ScenarioTest {
    private static final String TEXT = "name: Café\nseed: 010\nmodel:\n  type: ring\n  forward: [0.5, 2e7]\n";

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    private Scenario read(byte[] bytes) throws IOException {
        return Scenario.read(Files.write(folder.resolve("s.yaml"), bytes), notices::add);
    }

    private Scenario read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static Stream<byte[]> savedForms() {
        return Stream.of(
                ("\uFEFF" + TEXT).getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + TEXT).getBytes(StandardCharsets.UTF_16LE),
                TEXT.getBytes(StandardCharsets.UTF_16),
                TEXT.getBytes(StandardCharsets.UTF_16LE),
                TEXT.getBytes(Charset.forName("windows-1252")),
                TEXT.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
                TEXT.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
                TEXT.replace(' ', '\u00A0').getBytes(StandardCharsets.UTF_8),
                ("# title\n\n---\n" + TEXT.replace("model", "MODEL").replace("type", "Type"))
                        .getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void everySavedFormReadsAlike(byte[] bytes) throws IOException {
        Scenario scenario = read(bytes);
        assertEquals(
                "{name: Café, seed: 010, model: {type: ring, forward: [0.5, 2e7]}}",
                scenario.root().text().toString());
        assertEquals(10, scenario.seed());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "no",
                "null",
                "~",
                "",
                "a: b",
                "# x",
                "- y",
                "it's \"so\"",
                "two\nlines",
                "2026-01-01",
                "<<",
                "\u001B[31m"
            })
    void aSavedScenarioReadsBackTheSame(String name) throws IOException {
        Scenario scenario = read(TEXT).with("name", new Node.Scalar(name, ""));
        assertEquals(scenario.root().text(), read(scenario.toYaml()).root().text());
    }

    @Test
    void aGuessedCodePageIsSaid() throws IOException {
        read(TEXT);
        assertEquals(List.of(), notices);
        read("name: Опыт".getBytes(Charset.forName("windows-1251")));
        assertTrue(notices.get(0).contains("Windows-1252"));
    }

    @Test
    void anchorsAndMergesWork() throws IOException {
        assertEquals(
                "{model: {a: 1, b: 2}, sampler: {b: 3, a: 1}}",
                read("model: &m {a: 1, b: 2}\nsampler: {<<: *m, b: 3}")
                        .root()
                        .text()
                        .toString());
    }

    static Stream<Arguments> refused() {
        StringBuilder bomb = new StringBuilder("model:\n- &a0 [x, x, x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 12; i++) {
            bomb.append("- &a")
                    .append(i)
                    .append(" [")
                    .append(("*a" + (i - 1) + ", ").repeat(9))
                    .append("x]\n");
        }
        return Stream.of(
                Arguments.of("name: !!javax.script.ScriptEngineManager []", "tag"),
                Arguments.of("name: !local x", "tag"),
                Arguments.of("model: &a [*a]", "refers to nothing that ends before it"),
                Arguments.of(
                        "name: &a " + "[".repeat(20) + "]".repeat(20) + "\nmodel: " + "[".repeat(20) + "*a"
                                + "]".repeat(20),
                        "30 levels"),
                Arguments.of("name: a\n---\nname: b", "s.yaml:2: another document"),
                Arguments.of("seed: 1\nname: " + "a".repeat(200_000), "s.yaml:2: a single value"),
                Arguments.of("name: " + "a ".repeat(60_000), "100,000 characters"),
                Arguments.of("#" + "a ".repeat(60_000), "100,000 characters"),
                Arguments.of("model: " + "[".repeat(5000), "30 levels"),
                Arguments.of(bomb.toString(), "aliases"),
                Arguments.of("model: [0,05, 0,1]", "decimal commas"),
                Arguments.of("model: [1,5, 2,5]", "decimal commas"),
                Arguments.of("noise: {epsilon: 0,05}", "not a comma"),
                Arguments.of("model:\n\ttype: ring", "s.yaml:2"),
                Arguments.of("name: a\nseed: \u0001", "s.yaml:2"),
                Arguments.of("format: 2\nfuture: yes", "update timearrow"),
                Arguments.of("1,2\n3,4", "not a scenario"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void whatCannotBeReadNamesItsCause(String text, String expected) {
        String message = assertThrows(InputException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aDamagedScenarioIsReadOrRefused() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 2000; trial++) {
            byte[] bytes = Arrays.copyOf(TEXT.getBytes(StandardCharsets.UTF_8), random.nextInt(1, TEXT.length()));
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : "&*!|>%@`?\\\"'{[".charAt(random.nextInt(14)));
            try {
                read(bytes).seed();
            } catch (InputException e) {
                assertTrue(e.place().isPresent(), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < 2000);
    }
}
