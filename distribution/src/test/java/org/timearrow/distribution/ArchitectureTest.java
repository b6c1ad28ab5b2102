package org.timearrow.distribution;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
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
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules between modules, checked on the jars that are shipped. */
class ArchitectureTest {
    private static final String PREFIX = "org.timearrow.";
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
