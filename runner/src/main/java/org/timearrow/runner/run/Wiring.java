package org.timearrow.runner.run;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Types;
import java.nio.file.Path;
import org.timearrow.api.Provider;
import org.timearrow.runner.estimation.Execution;
import org.timearrow.runner.estimation.LocalExecution;
import org.timearrow.runner.estimation.Progress;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.slurm.SlurmExecution;
import org.timearrow.runner.slurm.SlurmRequest;

/**
 * Wires the stages with Guice, by their constructors. The providers of each interface {@code P} are bound as a
 * {@code Set<Installed<P>>} in the order of their ids; the catalog makes them, since their classes are not exported.
 */
public final class Wiring {
    static {
        // Guice's generated classes use sun.misc.Unsafe, which Java 24 and later warn about, and slow the start.
        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
        System.getProperties().putIfAbsent("guice_include_stack_traces", "OFF");
    }

    private Wiring() {}

    /** Computes on this machine's threads. */
    public static Module local(int threads) {
        return binder -> {
            binder.bind(LocalExecution.Threads.class).toInstance(new LocalExecution.Threads(threads));
            binder.bind(Execution.class).to(LocalExecution.class);
        };
    }

    /** Computes as a Slurm job array. */
    public static Module slurm(SlurmRequest request) {
        return binder -> {
            binder.bind(LocalExecution.Threads.class).toInstance(new LocalExecution.Threads(request.threads()));
            binder.bind(SlurmRequest.class).toInstance(request);
            binder.bind(Execution.class).to(SlurmExecution.class);
        };
    }

    /** Makes the stages that write nothing: reading, cleaning and the planner. */
    public static Injector forPlanning(Catalog catalog) {
        return Guice.createInjector(providers(catalog));
    }

    /** Makes every stage, and the {@link Run} through them. The execution is {@link #local} or {@link #slurm}. */
    public static Injector forRun(Catalog catalog, Module execution, Path out, Progress progress) {
        return Guice.createInjector(providers(catalog), execution, binder -> {
            binder.bind(Path.class).toInstance(out);
            binder.bind(Progress.class).toInstance(progress);
        });
    }

    private static Module providers(Catalog catalog) {
        return binder -> {
            binder.requireAtInjectOnConstructors();
            binder.bind(Catalog.class).toInstance(catalog);
            Spi.ALL.forEach(spi -> bindSet(binder, catalog, spi));
        };
    }

    @SuppressWarnings("unchecked") // The type is made from the very class that P stands for.
    private static <P extends Provider> void bindSet(Binder binder, Catalog catalog, Spi<P> spi) {
        Multibinder<Installed<P>> set = Multibinder.newSetBinder(binder, (TypeLiteral<Installed<P>>)
                TypeLiteral.get(Types.newParameterizedType(Installed.class, spi.type())));
        catalog.all(spi).forEach(installed -> set.addBinding().toInstance(installed));
    }
}
