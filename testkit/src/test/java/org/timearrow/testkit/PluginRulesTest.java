package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.lang.ArchRule;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.timearrow.api.Provider;
import org.timearrow.numerics.random.Seeds;
import org.timearrow.numerics.simulation.Simulation;
import org.timearrow.numerics.text.Figures;

class PluginRulesTest {
    private static final JavaClasses CARELESS =
            PluginRules.imported(importer -> importer.importClasses(Careless.class));
    private static final JavaClasses CAREFUL = PluginRules.imported(importer -> importer.importClasses(Careful.class));

    /** Breaks every rule. */
    public static final class Careless implements Provider {
        static int created;
        int calls;

        @Override
        public String id() {
            System.out.println(Mean.of(new double[] {Math.random(), new Random().nextDouble()}));
            return "careless";
        }

        @Override
        public String description() {
            new Thread(() -> System.exit(1)).start();
            return Simulation.class.getName();
        }
    }

    /** Does the permitted counterpart of each. */
    public static final class Careful implements Provider {
        @Override
        public String id() {
            return Figures.number(1) + new SplittableRandom(1).nextInt() + Math.abs(Seeds.derive(1, "id") % 2);
        }

        @Override
        public String description() {
            return IntStream.range(0, 2).parallel().boxed().toList().toString();
        }
    }

    @Test
    void findsUnseededRandomNumbers() {
        assertSeparates(PluginRules.SEEDED, "Math.random", "Random.<init>");
    }

    @Test
    void findsPrintingExitsAndThreads() {
        assertSeparates(PluginRules.QUIET, "System.out", "System.exit", "Thread.<init>");
    }

    @Test
    void findsState() {
        assertSeparates(PluginRules.STATELESS, "created", "calls");
    }

    @Test
    void findsAnUnregisteredProvider() {
        assertSeparates(PluginRules.registered(Set.of(Careful.class.getName())), "Careless");
    }

    @Test
    void findsTheUseOfInternals() {
        assertSeparates(PluginRules.onlyTheApi(CAREFUL), "testkit.Mean", "simulation.Simulation");
    }

    private static void assertSeparates(ArchRule rule, String... violations) {
        rule.check(CAREFUL);
        String details = rule.evaluate(CARELESS).getFailureReport().getDetails().toString();
        for (String violation : violations) {
            assertTrue(details.contains(violation), violation + " is not among " + details);
        }
    }
}
