package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One folder of good and bad jars, loaded by the real launcher. Each good estimator answers with its own number. */
class DropInTest {
    private static final String MATHS = "org.apache.commons.math3.util.FastMath";
    private static final String GUAVA = "com.google.common.base.Strings";
    private static final String INTERNAL = "org.timearrow.numerics.simulation.Simulation";
    private static final String API = "requires org.timearrow.api; provides org.timearrow.api.Estimator with a.E;";

    @TempDir
    static Path home;

    private static Cli.Exit run;
    private static Map<String, String> values;

    @BeforeAll
    static void runEverythingThatLoads() throws Exception {
        dropGoodJars();
        dropBadJars();
        Files.createDirectories(home.resolve("plugins/notes"));
        Files.writeString(home.resolve("plugins/README.txt"), "No plug-in");
        Files.createSymbolicLink(home.resolve("again"), home.resolve("plugins"));
        Files.writeString(home.resolve("scenario.yaml"), """
                model: {type: ring, states: 3, forward: 2, backward: 1}
                sampler: {type: strobe, interval: 0.1}
                length: {samples: 1000}
                estimators: [module, plain, digit, fat, fat-module, inherited, folder, nested, unnamed, own-maths,
                             elsewhere, survivor, borrower, intruder, markov]
                """);
        run = Cli.run(home, "run", "scenario.yaml", "--out", "out", "--plugins", "more", "--plugins", "again");
        assertTrue(Files.exists(home.resolve("out/results.csv")), run.err());
        List<String> lines = Files.readAllLines(home.resolve("out/results.csv"));
        List<String> header = List.of(lines.get(0).strip().split(",", -1));
        values = lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(row -> row[header.indexOf("label")], row -> row[header.indexOf("value")]));
    }

    private static void dropGoodJars() throws IOException {
        String ownLayer = "getClass().getModule().getLayer() != ModuleLayer.boot() && getClass().getModule().isNamed()";
        drop("module.jar", source().module("lab.one", API).estimator("a.E", "module", ownLayer + " ? 1 : 0"));
        drop("plain.jar", source().estimator("a.E", "plain", "java.sql.Date.valueOf(\"2000-01-02\") == null ? 0 : 2"));
        drop("my-2state-plugin.jar", source().estimator("a.E", "digit", "3"));
        drop("fat.jar", fat(source(), "fat", 2));
        drop("fat-module.jar", fat(source().module("lab.fat", API), "fat-module", 3));
        try (ZipFile api = new ZipFile(PluginSource.shipped("api").toFile())) {
            byte[] descriptor =
                    api.getInputStream(api.getEntry("module-info.class")).readAllBytes();
            drop("inherited.jar", source().estimator("a.E", "inherited", "6").file("module-info.class", descriptor));
        }

        Path library =
                drop("folder/lib.jar", source().module("lib", "exports lib;").library("lib.L", 7));
        drop("folder/plugin.jar", user(source().module("lab.folder", API + "requires lib;"), "folder", library));
        Files.copy(PluginSource.shipped("api"), home.resolve("plugins/folder/api.jar"));
        Path older = drop("nested/lib/lib.jar", source().library("lib.L", 8));
        drop("nested/plugin.jar", user(source(), "nested", older));
        // The module system can make no name from this file's.
        drop("unnamed/lib-2d.tools.int.jar", source().library("lib.L", 9));
        drop("unnamed/plugin.jar", user(source().module("lab.unnamed", API + "requires lib;"), "unnamed", library));
        Path maths = drop("own-maths/commons-math3-9.jar", source().library(MATHS, 10));
        drop(
                "own-maths/plugin.jar",
                source().module("lab.maths", API + "requires commons.math3;")
                        .estimator("a.E", "own-maths", MATHS + ".version()")
                        .needing(maths));
        drop("../more/elsewhere.jar", source().estimator("a.E", "elsewhere", "11"));
    }

    private static void dropBadJars() throws IOException {
        Path plugins = home.resolve("plugins");
        Files.writeString(plugins.resolve("corrupt.jar"), "<html>Not found</html>");
        byte[] whole = Files.readAllBytes(plugins.resolve("plain.jar"));
        Files.write(plugins.resolve("truncated.jar"), Arrays.copyOf(whole, whole.length / 2));
        Files.createSymbolicLink(plugins.resolve("dangling.jar"), home.resolve("gone.jar"));
        Files.copy(plugins.resolve("plain.jar"), plugins.resolve("second-plain.jar"));
        Files.copy(plugins.resolve("folder/plugin.jar"), plugins.resolve("lonely.jar"));
        Files.copy(plugins.resolve("folder/lib.jar"), plugins.resolve("library.jar"));
        drop("impostor.jar", source().estimator("a.E", "markov", "-99"));
        drop("bad-id.jar", source().estimator("a.E", "My Estimator", "0"));
        drop("garbled.jar", source().estimator("a.E", "garbled", "0").file("a/E.class", "no class at all"));
        byte[] java999 = {(byte) 0xCA, (byte) 0xFE, (byte) 0xBA, (byte) 0xBE, 0, 0, 4, 19, 0, 1};
        drop("new-java.jar", source().estimator("a.E", "new-java", "0").file("a/E.class", java999));
        drop("newer.jar", source().estimator("a.E", "newer", "0").attribute("Timearrow-Api-Version", "99.1"));
        drop(
                "other-api.jar",
                source().library("org.timearrow.api.Later", 1)
                        .estimator("a.E", "other-api", "0", "public E() { Later.version(); }"));
        drop(
                "partly.jar",
                source().module("lab.partly", API.replace("a.E", "a.Throws, a.E"))
                        .estimator("a.Throws", "throws", "0", "public Throws() { throw new Error(\"no licence\"); }")
                        .estimator("a.E", "survivor", "12"));
        drop(
                "intruder.jar",
                source().type(INTERNAL, "", "")
                        .without(INTERNAL)
                        .estimator("a.E", "intruder", INTERNAL + ".class.getName().length()"));
        drop(
                "borrower.jar",
                source().type(GUAVA, "", "public static String nullToEmpty(String text) { return text; }")
                        .without(GUAVA)
                        .estimator("a.E", "borrower", GUAVA + ".nullToEmpty(null).length()"));
    }

    private static PluginSource source() {
        return new PluginSource();
    }

    private static PluginSource fat(PluginSource source, String id, int version) {
        return source.library(MATHS, version)
                .library(GUAVA, 2)
                .estimator("a.E", id, MATHS + ".version() + " + GUAVA + ".version()");
    }

    private static PluginSource user(PluginSource source, String id, Path library) {
        return source.estimator("a.E", id, "lib.L.version()").needing(library);
    }

    private static Path drop(String name, PluginSource source) throws IOException {
        return source.write(home.resolve("plugins").resolve(name).normalize(), home);
    }

    @ParameterizedTest
    @CsvSource({
        "module, 1", "plain, 2", "digit, 3", "fat, 4", "fat-module, 5", "inherited, 6",
        "folder, 7", "nested, 8", "unnamed, 9", "own-maths, 10", "elsewhere, 11", "survivor, 12"
    })
    void aGoodJarRunsWithItsOwnLibraries(String id, double value) {
        assertFalse(values.get(id).isEmpty(), run.out());
        assertEquals(value, Double.parseDouble(values.get(id)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            corrupt.jar      | is corrupt or not a jar       | download or build it again
            truncated.jar    | is corrupt or not a jar       | download or build it again
            dangling.jar     | is corrupt or not a jar       | or remove it
            garbled.jar      | it is corrupt                 | download or build it again
            second-plain.jar | clashes with that of plain.jar | give it another id
            impostor.jar     | the estimator id 'markov' clashes | give it another id
            bad-id.jar       | 'My Estimator' is not         | correct the declaration
            lonely.jar       | Module lib not found          | together in one subfolder
            library.jar      | declares no timearrow provider | in one subfolder
            new-java.jar     | compiled for a newer Java     | --release 17
            newer.jar        | needs API version 99.1        | update timearrow
            other-api.jar    | incompatible API version      | rebuild it against
            partly.jar       | no licence                    | report this to its author
            """)
    void aBadJarIsNamedOnceWithCauseAndRemedy(String jar, String cause, String remedy) {
        List<String> notices = run.err()
                .lines()
                .filter(line -> line.contains("/" + jar + ": "))
                .toList();
        assertEquals(1, notices.size(), run.err());
        assertTrue(notices.get(0).contains(cause) && notices.get(0).contains(remedy), notices.get(0));
    }

    @Test
    void nothingElseIsReported() {
        assertEquals(
                13,
                run.err().lines().filter(line -> line.contains("not loaded")).count(),
                run.err());
        assertFalse(run.err().contains("\tat "), run.err());
    }

    @Test
    void aBuiltInKeepsItsId() {
        assertTrue(Double.parseDouble(values.get("markov")) > 0);
    }

    @Test
    void timearrowsLibrariesAndInternalsAreNotLentToAPlainJar() {
        assertEquals("", values.get("borrower"));
        assertEquals("", values.get("intruder"));
        assertTrue(run.out().contains("NoClassDefFoundError"), run.out());
    }
}
