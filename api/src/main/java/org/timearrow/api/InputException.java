package org.timearrow.api;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fault in what the user supplied. It is shown as place, cause and remedy, without a stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String remedy;
    private final @Nullable String place;
    private final @Nullable String parameter;

    /**
     * Describes a fault. Both texts start in lower case and have no final full stop.
     *
     * @param problem what is wrong, with the offending value
     * @param remedy what the user can do about it
     */
    public InputException(String problem, String remedy) {
        this(problem, remedy, null, null);
    }

    private InputException(String problem, String remedy, @Nullable String place, @Nullable String parameter) {
        super((place == null ? "" : place + ": ") + problem + "; " + remedy);
        this.problem = problem;
        this.remedy = remedy;
        this.place = place;
        this.parameter = parameter;
    }

    /** The same fault, blamed on a parameter, so that the runner can name its line in the scenario. */
    public InputException about(Parameter<?> blamed) {
        return new InputException(problem, remedy, place, blamed.name());
    }

    /** The same fault, in a file as a whole. */
    public InputException in(Path file) {
        return at(file.toString());
    }

    /** The same fault, on a line of a text file, counted from 1. */
    public InputException atLine(Path file, long line) {
        return at(file + ":" + line);
    }

    /** The same fault, at a byte of a binary file, counted from 0. */
    public InputException atOffset(Path file, long offset) {
        return at(file + ", byte " + offset);
    }

    /** The same fault, at a place given in words, such as a command-line option. */
    public InputException at(String where) {
        return new InputException(problem, remedy, where, parameter);
    }

    /** What is wrong. */
    public String problem() {
        return problem;
    }

    /** What the user can do about it. */
    public String remedy() {
        return remedy;
    }

    /** Where the fault is, if known. */
    public Optional<String> place() {
        return Optional.ofNullable(place);
    }

    /** The name of the parameter at fault, if one is. */
    public Optional<String> parameter() {
        return Optional.ofNullable(parameter);
    }
}
