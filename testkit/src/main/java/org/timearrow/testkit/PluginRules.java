package org.timearrow.testkit;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.timearrow.api.Provider;
import org.timearrow.numerics.text.Figures;

/** The rules behind {@link ArchitectureContract}. */
final class PluginRules {
    static final ArchRule SEEDED = noAccess(
                    "draws without a seed",
                    "java.lang.(Strict)?Math.random\\(\\)",
                    "java.util.(Splittable)?Random.<init>\\(\\)",
                    "java.util.Collections.shuffle\\(java.util.List\\)",
                    "java.util.concurrent.ThreadLocalRandom.*",
                    "java.util.random.RandomGenerator.(of|getDefault)\\(.*",
                    "java.util.random.RandomGeneratorFactory.create\\(\\)",
                    "java.security.SecureRandom.*")
            .because("a result must follow from the scenario's seed");

    static final ArchRule QUIET = noAccess(
                    "prints, exits or starts a thread",
                    "java.lang.System.(in|out|err|exit\\(int\\))",
                    "java.lang.Runtime.(exit|halt)\\(int\\)",
                    ".*\\.printStackTrace\\(\\)",
                    "java.lang.Thread.<init>.*",
                    "java.util.concurrent.Executors.new.*",
                    "java.util.concurrent.(ForkJoinPool|ThreadPoolExecutor).<init>.*")
            .because("standard output carries results, and --threads limits parallel streams only");

    static final ArchRule STATELESS = fields().that(
                    describe("are static or belong to a provider", PluginRules::isShared))
            .should()
            .beFinal()
            .because("one provider serves all cells at once")
            .allowEmptyShould(true);

    private PluginRules() {}

    /** Follows only supertypes beyond the classes asked for: the rules need no more, and the JDK is slow to import. */
    static JavaClasses imported(Function<ClassFileImporter, JavaClasses> choice) {
        return ArchConfiguration.withThreadLocalScope(configuration -> {
            for (String kind : List.of("Member", "AccessesTo", "Enclosing", "Annotation", "GenericSignature")) {
                configuration.setProperty("import.dependencyResolutionProcess.maxIterationsFor" + kind + "Types", "0");
            }
            return choice.apply(new ClassFileImporter());
        });
    }

    static ArchRule onlyTheApi(JavaClasses own) {
        Set<String> numerics = exportsOfNumerics();
        return noClasses()
                .should()
                .dependOnClassesThat(describe("are internal to timearrow", (JavaClass used) -> {
                    JavaClass type = used.getBaseComponentType();
                    return type.getName().startsWith("org.timearrow.")
                            && !type.getName().startsWith("org.timearrow.api.")
                            && !numerics.contains(type.getPackageName())
                            && !own.contain(type.getName());
                }))
                .because("only the API and the exports of numerics are shared with a dropped-in jar");
    }

    /** Read from its jar, since tests often run on the class path, where classes know no module. */
    private static Set<String> exportsOfNumerics() {
        try {
            Path jar = Path.of(Figures.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return ModuleFinder.of(jar).find("org.timearrow.numerics").orElseThrow().descriptor().exports().stream()
                    .filter(exports -> !exports.isQualified())
                    .map(ModuleDescriptor.Exports::source)
                    .collect(Collectors.toSet());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static ArchRule registered(Set<String> providers) {
        return classes()
                .that()
                .areAssignableTo(Provider.class)
                .and()
                .arePublic()
                .and()
                .doNotHaveModifier(JavaModifier.ABSTRACT)
                .should(be(describe(
                        "registered in module-info or META-INF/services, with a public constructor without arguments",
                        (JavaClass type) -> providers.contains(type.getName())
                                && type.tryGetConstructor()
                                        .filter(made -> made.getModifiers().contains(JavaModifier.PUBLIC))
                                        .isPresent())));
    }

    private static boolean isShared(JavaField field) {
        Set<JavaModifier> modifiers = field.getModifiers();
        return !modifiers.contains(JavaModifier.SYNTHETIC)
                && (modifiers.contains(JavaModifier.STATIC) || field.getOwner().isAssignableTo(Provider.class));
    }

    private static ArchRule noAccess(String what, String... members) {
        Pattern forbidden = Pattern.compile(String.join("|", members));
        return noClasses()
                .should()
                .accessTargetWhere(describe(
                        what,
                        (JavaAccess<?> access) -> forbidden
                                .matcher(access.getTarget().getFullName())
                                .matches()));
    }
}
