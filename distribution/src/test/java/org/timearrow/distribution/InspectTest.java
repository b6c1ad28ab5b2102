package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.fixtures.Prerequisites;
import org.timearrow.runner.cli.Main;

/** What a user sees of a file before analysing it, and the advice as it is pasted into a shell. */
class InspectTest {
    @TempDir
    Path folder;

    private static String execute(int code, Object... arguments) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        assertEquals(
                code,
                Main.execute(
                        out, out, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new)),
                text::toString);
        return text.toString().replaceAll(" +", " ");
    }

    private static void assertShows(String words, String text) {
        assertTrue(text.contains(words), text);
    }

    @Test
    void showsTheFirstValuesTheMeanAndTheRange() throws IOException {
        Path signal = Files.writeString(folder.resolve("a.csv"), "signal\n1.5\n-2.5\n0.5\n4.5\n2.5\n8.5\n");
        assertShows("signal first 1.5 -2.5 0.5 4.5 2.5, mean 2.5, min -2.5, max 8.5\n", execute(0, "inspect", signal));
        assertShows("\"mean\": 2.5", execute(0, "inspect", signal, "--json"));
        String dwells = execute(
                0, "inspect", Files.writeString(folder.resolve("b.csv"), "state,duration\nC,0.5\nO,2.5\nC,1.5\n"));
        assertShows("state first C O C, counts C: 2, O: 1\n", dwells);
        assertShows("mean 1.5, min 0.5, max 2.5, total 4.5\n", dwells);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    sheets.xlsx | 1 | state first 2 1 0
                    bluelake.h5 | 2 | signal first -0.25 1.5
                    runs.npz    | 2 | traces 2
                    """)
    void adviceCanBePastedIntoAShell(String name, int choice, String shown) throws Exception {
        Path file = Prerequisites.checkout()
                .resolve("formats/src/test/resources/samples")
                .resolve(name);
        String option = Pattern.compile("--set .*?(?= or --|;)")
                .matcher(execute(2, "inspect", file))
                .results()
                .toList()
                .get(choice)
                .group();
        List<String> words = Cli.run(new ProcessBuilder("sh", "-c", "printf '%s\\n' " + option))
                .out()
                .lines()
                .toList();
        assertEquals(2, words.size(), option);
        assertShows(shown, execute(0, "inspect", file, words.get(0), words.get(1)));
    }

    @Test
    void whatIsBarredCanBeInspectedButNotAnalysed() {
        Path file = Prerequisites.shared("cases/files/pixel-pairs.h5");
        assertShows("Warning: This cannot be analysed", execute(0, "inspect", file));
        assertShows("--set alternation-period", execute(2, "analyze", file, "--out", folder));
    }

    @Test
    void theFilterInAnAxonHeaderIsTheResponseOfTheVerdict() throws IOException {
        Path file = Prerequisites.shared("data/abf/v1");
        assertShows("response 3.5E-5", execute(0, "inspect", file));
        execute(0, "analyze", file, "--out", folder, "--estimator", "markov");
        assertShows("\"source\": \"file\"", Files.readString(folder.resolve("results.json")));
    }
}
