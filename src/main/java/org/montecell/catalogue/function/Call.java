package org.montecell.catalogue.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.montecell.catalogue.cell.Broadcast;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.math.check.InvalidInputException;

/** What the body of a function sees: its arguments, and the job it runs in. */
public final class Call {
    private final List<Field<?>> parameters;
    private final List<Grid> arguments;
    private final Job job;
    private final Supplier<List<FailedCall>> failures;

    Call(List<Field<?>> parameters, List<Grid> arguments, Job job, Supplier<List<FailedCall>> failures) {
        this.parameters = parameters;
        this.arguments = arguments;
        this.job = job;
        this.failures = failures;
    }

    /** Reads one of the function's declared parameters. */
    public <T> T get(Field<T> parameter) {
        Input given = input(parameters.indexOf(parameter));
        if (parameter.presence() == Field.Presence.REQUIRED && given.isEmptyList()) {
            throw new InvalidInputException(given.name() + " is an empty list, but is required");
        }
        return parameter.read(given);
    }

    /** Applies a calculation on single values across all the arguments. */
    public Grid broadcast(ToDoubleFunction<Broadcast.Element> calculation) {
        List<Input> inputs = new ArrayList<>(parameters.size());
        for (int position = 0; position < parameters.size(); position++) {
            inputs.add(input(position));
        }
        return Broadcast.over(inputs, calculation, job);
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
