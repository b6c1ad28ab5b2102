package org.timearrow.distribution;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.timearrow.fixtures.Prerequisites;

/** The rules between modules, checked on the jars that are shipped. */
class ArchitectureTest {
    private static final String PREFIX = "org.timearrow.";
    private static final String PACKAGE_INFO = "package-info.java";

    /** About 20 classes, and the package-info. */
    private static final int MOST_FILES = 22;

    private static final Set<String> HOST = Set.of("api", "numerics", "report", "runner");

    private static final Map<String, ModuleReference> MODULES = ModuleFinder.of(Cli.lib()).findAll().stream()
            .filter(module -> module.descriptor().name().startsWith(PREFIX))
            .collect(Collectors.toMap(
                    module -> module.descriptor().name().substring(PREFIX.length()), module -> module));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importLocations(MODULES.values().stream()
                    .map(module -> Location.of(module.location().orElseThrow()))
                    .toList());

    static Stream<String> modules() {
        return MODULES.keySet().stream().sorted();
    }

    static Stream<String> plugins() {
        return modules().filter(name -> !HOST.contains(name));
    }

    private static DescribedPredicate<JavaClass> inModules(Collection<String> names) {
        Set<String> packages = names.stream()
                .flatMap(name -> MODULES.get(name).descriptor().packages().stream())
                .collect(Collectors.toSet());
        return DescribedPredicate.describe("are in " + names, type -> packages.contains(type.getPackageName()));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleUsesOnlyThoseBelowIt(String module) {
        Set<String> below = switch (module) {
            case "api" -> Set.of();
            case "numerics", "formats" -> Set.of("api");
            case "runner" -> Set.of("api", "numerics", "report");
            default -> Set.of("api", "numerics");
        };
        List<String> forbidden = modules()
                .filter(other -> !other.equals(module) && !below.contains(other))
                .toList();
        noClasses()
                .that(inModules(List.of(module)))
                .should()
                .dependOnClassesThat(inModules(forbidden))
                .check(CLASSES);
        assertEquals(
                List.of(),
                MODULES.get(module).descriptor().requires().stream()
                        .map(ModuleDescriptor.Requires::name)
                        .filter(name -> forbidden.contains(name.replace(PREFIX, "")))
                        .toList());
    }

    @Test
    void theApiNeedsOnlyTheJdk() {
        classes()
                .that(inModules(List.of("api")))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "org.timearrow.api..", "org.jspecify..")
                .check(CLASSES);
    }

    @ParameterizedTest
    @MethodSource("plugins")
    void aBuiltInExportsNothingAndProvidesTheSameOnBothPaths(String module) throws IOException {
        ModuleDescriptor descriptor = MODULES.get(module).descriptor();
        assertEquals(Set.of(), descriptor.exports());
        assertFalse(descriptor.provides().isEmpty());
        try (ModuleReader jar = MODULES.get(module).open()) {
            for (ModuleDescriptor.Provides provides : descriptor.provides()) {
                byte[] listed = jar.open("META-INF/services/" + provides.service())
                        .orElseThrow()
                        .readAllBytes();
                assertEquals(
                        Set.copyOf(provides.providers()),
                        new String(listed, StandardCharsets.UTF_8)
                                .lines()
                                .filter(line -> !line.isBlank())
                                .collect(Collectors.toSet()));
            }
        }
    }

    @Test
    void theRunnerExportsOnlyItsFacade() {
        assertEquals(
                List.of("org.timearrow.runner"),
                MODULES.get("runner").descriptor().exports().stream()
                        .map(ModuleDescriptor.Exports::source)
                        .toList());
    }

    @Test
    void theReportIsExportedToTheRunnerAlone() {
        assertEquals(
                Set.of(Set.of(PREFIX + "runner")),
                MODULES.get("report").descriptor().exports().stream()
                        .map(ModuleDescriptor.Exports::targets)
                        .collect(Collectors.toSet()));
    }

    /** The packages of the first release cannot be rearranged: those of the API use each other, and the facade starts a run. */
    @Test
    void packagesFormNoCycle() {
        DescribedPredicate<JavaClass> released = resideInAnyPackage(
                "org.timearrow.api",
                "org.timearrow.api.data",
                "org.timearrow.api.estimate",
                "org.timearrow.api.file",
                "org.timearrow.api.process");
        slices().matching("org.timearrow.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(released, released)
                .ignoreDependency(resideInAnyPackage("org.timearrow.runner"), DescribedPredicate.alwaysTrue())
                .check(CLASSES);
    }

    @Test
    void everyPackageSaysWhatBelongsThere() throws IOException {
        assertEquals(
                List.of(),
                groups(Path::getParent, files -> files.stream().noneMatch(file -> file.endsWith(PACKAGE_INFO))));
    }

    @Test
    void aPackageCanBeTakenInAtAGlance() throws IOException {
        assertEquals(List.of(), groups(Path::getParent, files -> files.size() > MOST_FILES));
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        assertEquals(
                List.of(),
                groups(
                        Path::getFileName,
                        files -> files.size() > 1 && !files.get(0).endsWith(PACKAGE_INFO)));
    }

    /** Groups the main sources of all modules, shipped or not, and names the groups that are at fault. */
    private static List<Path> groups(UnaryOperator<Path> key, Predicate<List<Path>> faulty) throws IOException {
        List<Path> sources = new ArrayList<>();
        try (Stream<Path> modules = Files.list(Prerequisites.checkout())) {
            for (Path root : modules.map(module -> module.resolve("src/main/java/org"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(root)) {
                    files.filter(Files::isRegularFile).map(root::relativize).forEach(sources::add);
                }
            }
        }
        assertFalse(sources.isEmpty());
        return sources.stream().collect(Collectors.groupingBy(key)).entrySet().stream()
                .filter(group -> faulty.test(group.getValue()))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** It is silently wrong on stiff generators. */
    @Test
    void nothingUsesTheEigenDecompositionOfCommonsMath() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("org.apache.commons.math3.linear.EigenDecomposition")
                .check(CLASSES);
    }

    @Test
    void everyRandomNumberHasASeed() {
        noClasses()
                .should()
                .callMethod(Math.class, "random")
                .orShould()
                .callConstructor(Random.class)
                .orShould()
                .callConstructor(SplittableRandom.class)
                .orShould()
                .dependOnClassesThat()
                .haveSimpleName("ThreadLocalRandom")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.timearrow.runner.cli")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }

    @Test
    void namesComeFromTheField() {
        noClasses().should().haveNameMatching(".*(Utils?|Manager|Impl|Helper)").check(CLASSES);
    }
}
