package org.montecell.catalogue.function;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Value;
import org.montecell.execution.Job;
import org.montecell.math.check.InvalidInputException;

/**
 * The one declaration of a spreadsheet function. Hosts, help and the reference pages are all made from it.
 *
 * @param name upper case, without the {@code MC.} prefix
 * @param summary one sentence, short enough for a formula tooltip
 * @param details the shape of the result and what else the reference should say
 * @param example the arguments of a call that works
 */
public record CellFunction(
        String name,
        String summary,
        String details,
        List<Field<?>> parameters,
        Cost cost,
        List<Grid> example,
        Function<Call, Grid> body) {
    /** What a host may assume about a call. */
    public enum Cost {
        /** Microseconds for each cell of the arguments, so not worth queueing or caching. */
        LIGHT,
        /** Perhaps long, and a pure function of the arguments. */
        HEAVY,
        /** Light, and not a function of the arguments: hosts recalculate it every time. */
        VOLATILE
    }

    public CellFunction {
        parameters = List.copyOf(parameters);
        example = List.copyOf(example);
    }

    /** Starts a declaration. */
    public static Builder named(String name, String summary) {
        return new Builder(name, summary);
    }

    /** The name as users type it. */
    public String typedName() {
        return "MC." + name;
    }

    /** {@code MC.PRICE(model, product, [settings])}. */
    public String signature() {
        return parameters.stream()
                .map(parameter -> parameter.isOptional() ? "[" + parameter.name() + "]" : parameter.name())
                .collect(Collectors.joining(", ", typedName() + "(", ")"));
    }

    /** The example as a formula to type. */
    public String exampleFormula() {
        return example.stream()
                .map(CellFunction::literal)
                .collect(Collectors.joining(", ", "=" + typedName() + "(", ")"));
    }

    private static String literal(Grid grid) {
        if (grid.cells() <= 1) {
            return literal(grid.get(0, 0));
        }
        return IntStream.range(0, grid.rows())
                .mapToObj(row -> IntStream.range(0, grid.columns())
                        .mapToObj(column -> literal(grid.get(row, column)))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining(";", "{", "}"));
    }

    private static String literal(Value value) {
        return value instanceof Value.Text || value.isBlank()
                ? '"' + value.display().replace("\"", "\"\"") + '"'
                : value.display();
    }

    /**
     * Calculates the function. Missing trailing arguments count as omitted.
     *
     * @param failures the caller's latest failures, newest first
     * @throws InvalidInputException with a message that starts with the function's name
     */
    public Grid call(List<Grid> arguments, Job job, Supplier<List<FailedCall>> failures) {
        return InvalidInputException.within(typedName(), () -> {
            if (arguments.size() > parameters.size()) {
                throw new InvalidInputException(arguments.size() + " arguments are too many for " + signature());
            }
            return body.apply(new Call(typedName(), parameters, arguments, job, failures));
        });
    }

    /** Collects a declaration's parts by name. */
    public static final class Builder {
        private final String name;
        private final String summary;
        private String details = "";
        private List<Field<?>> parameters = List.of();
        private List<Grid> example = List.of();

        private Builder(String name, String summary) {
            this.name = name;
            this.summary = summary;
        }

        public Builder details(String text) {
            details = text;
            return this;
        }

        public Builder parameters(Field<?>... fields) {
            parameters = List.of(fields);
            return this;
        }

        /** Each argument is a number, text or a {@link Grid}. */
        public Builder example(Object... arguments) {
            example = Arrays.stream(arguments)
                    .map(argument -> argument instanceof Grid grid ? grid : Grid.of(argument))
                    .toList();
            return this;
        }

        public CellFunction body(Cost cost, Function<Call, Grid> body) {
            return new CellFunction(name, summary, details, parameters, cost, example, body);
        }
    }
}
