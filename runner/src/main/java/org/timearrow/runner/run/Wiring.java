package org.timearrow.runner.run;

import com.google.inject.Binder;
import com.google.inject.Guice;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.timearrow.runner.plan.Plan;

/** Wires a run with Guice. Providers are not exported, so ServiceLoader makes them and they arrive inside the plan. */
public final class Wiring {
    static {
        // Guice's generated classes use sun.misc.Unsafe, which Java 24 and later warn about, and slow the start.
        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
        System.getProperties().putIfAbsent("guice_include_stack_traces", "OFF");
    }

    private Wiring() {}

    /** A run on this machine's threads. */
    public static Run local(Plan plan, Path out, int threads, Progress progress) {
        return with(plan, out, progress, binder -> {
            binder.bind(LocalExecution.Threads.class).toInstance(new LocalExecution.Threads(threads));
            binder.bind(Execution.class).to(LocalExecution.class);
        });
    }

    /** A run whose {@link Execution} the caller binds. */
    public static Run with(Plan plan, Path out, Progress progress, Consumer<Binder> execution) {
        return Guice.createInjector(binder -> {
                    binder.requireAtInjectOnConstructors();
                    binder.bind(Plan.class).toInstance(plan);
                    binder.bind(Path.class).toInstance(out);
                    binder.bind(CellStore.class).toInstance(new CellStore(out));
                    binder.bind(Progress.class).toInstance(progress);
                    execution.accept(binder);
                })
                .getInstance(Run.class);
    }
}
