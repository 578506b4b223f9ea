package org.montecell.catalogue.function;

import java.util.Arrays;
import java.util.List;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.key.Times;
import org.montecell.catalogue.schema.model.Models;
import org.montecell.catalogue.schema.settings.PathSettings;
import org.montecell.execution.MemoryUse;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.montecarlo.PathSampler;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Model;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.InvalidInputException;

/** Simulated paths, to look at. */
final class PathFunctions {
    private static final Field<Model> MODEL = Field.required(
            "model",
            "Any model block, or a process such as brownian. MC.HELP() lists the types.",
            Models.WITH_PROCESSES::read);
    private static final Field<Schedule> TIMES = Field.required(
            "times", "A list of increasing times in years, or dates. 0 gives today's value.", PathFunctions::times);
    private static final Field<Long> PATHS =
            Field.required("paths", "The number of paths.", input -> input.wholeNumberFrom(1));
    private static final Field<PathSettings> SETTINGS = Field.withDefault(
            "settings",
            "",
            "Such as generator=xoshiro; seed=7. See MC.HELP(\"path_settings\").",
            PathSettings.TYPE::read);

    static final List<CellFunction> ALL =
            List.of(CellFunction.named("PATHS", "Simulated paths of a model or a process.")
                    .details(
                            "A row for each path, and a column for each time. Several assets follow one another along the row, each with all "
                                    + "its times. An interest-rate model gives its short rate.")
                    .parameters(MODEL, TIMES, PATHS, SETTINGS)
                    .example(PricingFunctions.EXAMPLE_MODEL, Grid.ofNumbers(4, 0, 0.25, 0.5, 1), 3)
                    .body(CellFunction.Cost.HEAVY, PathFunctions::paths));

    private PathFunctions() {}

    private static Schedule times(Input input) {
        Schedule times = Times.schedule(
                        input.name(),
                        input.items().stream().mapToDouble(Times::of).toArray())
                .requireSome(input.name());
        Keys.time(new Input("the last of " + input.name(), Grid.of(times.last())));
        return times;
    }

    private static Grid paths(Call call) {
        Model model = call.get(MODEL);
        Schedule times = call.get(TIMES, Models.dateOf(Deal.parse(call.given(MODEL))));
        long paths = call.get(PATHS);
        PathSettings settings = call.get(SETTINGS);
        long variables = settings.variable().isPresent() ? 1 : Math.max(1, model.assets());
        call.reserveResult(paths, variables * times.size(), 2);
        // Each column is an observable, with a writer in the simulator.
        call.job().reserve(MemoryUse.PROGRAM, 200 * variables * times.size());
        List<Observable> observables = settings.variable()
                .map(name -> states(model, name, times))
                .orElseGet(() -> PathSampler.observables(model, times));
        Settings simulation = settings.simulation();
        return Draws.finite(
                observables.size(),
                PathSampler.sample(
                        model,
                        observables,
                        (int) paths,
                        simulation.sampling(),
                        simulation.discretisation(),
                        call.job()));
    }

    private static List<Observable> states(Model model, String name, Schedule times) {
        List<String> names = model.stateNames();
        if (names.isEmpty()) {
            throw new InvalidInputException(
                    "variable is " + Words.quote(name) + ", but this model has no state variables to choose from");
        }
        int index = names.indexOf(Words.choose("variable", name, names, state -> state));
        return Arrays.stream(times.toArray())
                .<Observable>mapToObj(time -> new Observable.State(index, time))
                .toList();
    }
}
