package org.montecell.catalogue.function;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.montecell.catalogue.cell.Broadcast;
import org.montecell.catalogue.cell.CellByCell;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.math.check.InvalidInputException;

/** What the body of a function sees: its arguments, and the job it runs in. */
public final class Call {
    private final String function;
    private final List<Field<?>> parameters;
    private final List<Grid> arguments;
    private final Job job;
    private final Supplier<List<FailedCall>> failures;

    Call(
            String function,
            List<Field<?>> parameters,
            List<Grid> arguments,
            Job job,
            Supplier<List<FailedCall>> failures) {
        this.function = function;
        this.parameters = parameters;
        this.arguments = arguments;
        this.job = job;
        this.failures = failures;
    }

    /** Reads one of the function's declared parameters. */
    public <T> T get(Field<T> parameter) {
        return get(parameter, Optional.empty());
    }

    /** The same, with its dates and tenors counted from a valuation date. */
    <T> T get(Field<T> parameter, Optional<LocalDate> today) {
        Input given = input(parameters.indexOf(parameter)).asOf(today);
        if (!parameter.isOptional() && parameter.presence() != Field.Presence.MAY_BE_BLANK && given.isEmptyList()) {
            throw new InvalidInputException(given.name() + " is an empty list, but is required");
        }
        return parameter.read(given);
    }

    /** One of them as it was given. */
    Input given(Field<?> parameter) {
        return input(parameters.indexOf(parameter));
    }

    /** Applies a calculation on single values across all the arguments. */
    public Grid broadcast(ToDoubleFunction<Broadcast.Element> calculation) {
        List<Input> inputs = new ArrayList<>(parameters.size());
        for (int position = 0; position < parameters.size(); position++) {
            inputs.add(input(position));
        }
        return broadcast(inputs, calculation);
    }

    /** Applies it across some of them. */
    Grid broadcast(List<Input> inputs, ToDoubleFunction<Broadcast.Element> calculation) {
        return Broadcast.over(function, inputs, calculation, job);
    }

    /** A result of the shape of a range, from the index of each of its cells. */
    Grid cellByCell(Grid shape, IntToDoubleFunction calculation) {
        return CellByCell.of(function, shape.rows(), shape.columns(), calculation, job);
    }

    /** Refuses a result that is over the limit, and reserves memory for so many arrays of its size. */
    void reserveResult(long rows, long columns, int copies) {
        Grid.requireSize(rows, columns);
        job.reserve(MemoryUse.RESULT, rows * columns * copies * Double.BYTES);
    }

    public Job job() {
        return job;
    }

    /** The caller's latest failures, newest first. Only a volatile function may look. */
    public List<FailedCall> failures() {
        return failures.get();
    }

    private Input input(int position) {
        return new Input(
                parameters.get(position).name(), position < arguments.size() ? arguments.get(position) : Grid.OMITTED);
    }
}
