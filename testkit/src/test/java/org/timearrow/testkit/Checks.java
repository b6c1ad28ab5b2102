package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** Runs the checks of a contract against plug-ins with one flaw each. */
final class Checks {
    private Checks() {}

    /** Each flaw must fail its check, and each check must have a flaw. */
    static <F extends Flaw, C> Stream<DynamicTest> failFor(F[] flaws, Class<C> contract, Function<F, C> flawed) {
        Set<String> checks = Arrays.stream(contract.getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(Test.class))
                .map(Method::getName)
                .collect(Collectors.toSet());
        assertEquals(checks, Arrays.stream(flaws).map(Flaw::check).collect(Collectors.toSet()));
        return Arrays.stream(flaws)
                .map(flaw -> DynamicTest.dynamicTest(flaw.toString(), () -> {
                    Method check = contract.getDeclaredMethod(flaw.check());
                    C test = flawed.apply(flaw);
                    Throwable failure = assertThrows(
                                    InvocationTargetException.class, () -> check.invoke(test), flaw + " passed")
                            .getCause();
                    assertInstanceOf(AssertionError.class, failure, flaw.toString());
                }));
    }
}
