package org.montecell.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.catalogue.schema.model.Models;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.montecarlo.SimulationPlan;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.pricing.Pricer;
import org.montecell.finance.product.Product;

/** A route whose results come with their own errors. */
record Direct(String name, Source source) implements Route {
    interface Source {
        Optional<Reference.Value> of(Spec model, Spec product, String name);
    }

    @Override
    public Optional<Pricer> pricer(Spec given, Spec product) {
        Spec model = DrawnModels.builtIn(given);
        return source.of(model, product, "value").map(value -> new Pricer() {
            @Override
            public double price(Spec moved, Spec aged, int run) {
                return source.of(DrawnModels.builtIn(moved), aged, "value")
                        .map(Reference.Value::value)
                        .orElse(Double.NaN);
            }

            @Override
            public Optional<Reference.Value> direct(String name) {
                return name.equals("value") ? Optional.of(value) : source.of(model, product, name);
            }
        });
    }

    @Override
    public int runs() {
        return 1;
    }

    @Override
    public double step() {
        return 0.05;
    }

    static Optional<Grid> call(String function, Object... arguments) {
        Outcome outcome = Formulas.DISPATCHER.call(Formulas.request(
                function, Arrays.stream(arguments).map(Object::toString).toArray()));
        return outcome instanceof Outcome.Success success ? Optional.of(success.result()) : Optional.empty();
    }

    static Optional<Reference.Value> row(String function, Object... arguments) {
        return call(function, arguments)
                .map(row -> new Reference.Value(Formulas.number(row, 0, 0), Formulas.number(row, 0, 1)));
    }

    static Optional<Reference.Value> onFinerSteps(Spec model, Spec product, String name) {
        Model built = Models.FAMILY.read(new Input("model", Grid.of(model.toString())));
        Product trade = Products.FAMILY.read(new Input("product", Grid.of(product.toString())));
        PathSimulator usual = SimulationPlan.draft(built, List.of(trade), Settings.DEFAULT)
                .valuation()
                .simulator();
        String steps = usual.hasStepBias() && usual.grid().size() > 0
                ? "; steps_per_year="
                        + (product.type().equals("american") ? 2 : 4)
                                / usual.grid().typicalStep()
                : "";
        return row(
                        "PRICE",
                        model,
                        product,
                        "seed=" + (2_000_000_000L + (model.toString().hashCode() & 0xffffff)) + steps)
                .filter(any -> name.equals("value"));
    }
}
