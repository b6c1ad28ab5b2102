package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.timearrow.fixtures.Prerequisites;

class ThirdPartyNoticeTest {
    @Test
    void theNoticeNamesExactlyTheShippedLibraries() throws IOException {
        List<String> named =
                Files.readAllLines(Prerequisites.checkout().resolve("distribution/src/THIRD-PARTY.md")).stream()
                        .filter(line -> line.matches("\\| `.*\\.jar` \\| \\S.* \\|"))
                        .map(line -> line.substring(3, line.indexOf('`', 3)))
                        .sorted()
                        .toList();
        try (Stream<Path> jars = Files.list(Cli.lib())) {
            assertEquals(
                    jars.map(jar -> jar.getFileName().toString())
                            .filter(name -> !name.startsWith("timearrow-"))
                            .sorted()
                            .toList(),
                    named,
                    "look up the licence of each new or updated library, and list it in distribution/src/THIRD-PARTY.md");
        }
    }
}
