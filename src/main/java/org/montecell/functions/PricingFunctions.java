package org.montecell.functions;

import java.util.List;
import org.montecell.cell.Field;
import org.montecell.cell.Grid;
import org.montecell.cell.GridBuilder;
import org.montecell.cell.Words;
import org.montecell.engine.Estimate;
import org.montecell.engine.Greeks;
import org.montecell.engine.PriceReport;
import org.montecell.engine.Pricer;
import org.montecell.engine.Sensitivity;
import org.montecell.engine.Settings;
import org.montecell.model.Model;
import org.montecell.product.Product;
import org.montecell.schema.Models;
import org.montecell.schema.Products;
import org.montecell.schema.SimulationSettings;

/** Prices and Greeks by simulation. */
final class PricingFunctions {
    static final Field<Model> MODEL =
            Field.required("model", "A model block. MC.HELP() lists the types.", Models.FAMILY::read);
    static final Field<Product> PRODUCT =
            Field.required("product", "A product block. MC.HELP() lists the types.", Products.FAMILY::read);
    static final Field<Settings> SETTINGS = Field.withDefault(
            "settings",
            "",
            "Simulation settings, such as paths=262144; seed=7. See MC.HELP(\"settings\").",
            SimulationSettings.TYPE::read);

    static final String EXAMPLE_MODEL = "type=black_scholes; spot=100; vol=20%; rate=5%";
    private static final String EUROPEAN = "type=european; option=call; strike=100; expiry=1";
    private static final String ASIAN = "type=asian; option=call; strike=100; expiry=1; fixings=64";

    static final List<CellFunction> ALL = List.of(
            CellFunction.named("PRICE", "The simulated price of a product under a model, and its standard error.")
                    .details("One row: the value and its standard error.")
                    .parameters(MODEL, PRODUCT, SETTINGS)
                    .example(EXAMPLE_MODEL, ASIAN)
                    .body(CellFunction.Cost.HEAVY, PricingFunctions::price),
            CellFunction.named("PRICE_REPORT", "A simulated price with its confidence interval, methods and warnings.")
                    .details("A table of names and values. Look rows up by name, since more may be added.")
                    .parameters(MODEL, PRODUCT, SETTINGS)
                    .example(EXAMPLE_MODEL, EUROPEAN)
                    .body(CellFunction.Cost.HEAVY, PricingFunctions::report),
            CellFunction.named("CONVERGENCE", "The price and its standard error at doubling path counts.")
                    .details(
                            "A header, then a row for each count. Each row is exactly what MC.PRICE gives for that many paths.")
                    .parameters(MODEL, PRODUCT, SETTINGS)
                    .example(EXAMPLE_MODEL, ASIAN, "paths=4096")
                    .body(CellFunction.Cost.HEAVY, PricingFunctions::convergence),
            CellFunction.named("GREEKS", "The simulated value and Greeks, each with its standard error.")
                    .details(
                            "A header, then a row for each Greek. They are per 1.00 of spot, volatility or rate. Theta is per year that passes.")
                    .parameters(MODEL, PRODUCT, SETTINGS)
                    .example(EXAMPLE_MODEL, EUROPEAN)
                    .body(CellFunction.Cost.HEAVY, PricingFunctions::greeks));

    private PricingFunctions() {}

    private static PriceReport simulate(Call call) {
        return Pricer.price(call.get(MODEL), call.get(PRODUCT), call.get(SETTINGS), call.job());
    }

    private static Grid price(Call call) {
        Estimate price = simulate(call).price();
        return Grid.ofNumbers(2, price.value(), price.standardError());
    }

    private static Grid report(Call call) {
        PriceReport report = simulate(call);
        Estimate price = report.price();
        Settings settings = report.settings();
        double halfWidth = price.halfWidth95();
        return new GridBuilder()
                .row("value", price.value())
                .row("standard_error", price.standardError())
                .row("lower_95", price.value() - halfWidth)
                .row("upper_95", price.value() + halfWidth)
                .row("paths", settings.paths())
                .row("independent_samples", price.samples())
                .row("steps", report.steps())
                .row("scheme", report.scheme())
                .row("generator", Words.of(settings.generator()))
                .row("construction", Words.of(settings.construction()))
                .row("importance", report.importance())
                .row("seed", settings.seed())
                .row("warnings", report.warnings().isEmpty() ? "none" : String.join("; ", report.warnings()))
                .build();
    }

    private static Grid convergence(Call call) {
        GridBuilder table = new GridBuilder().row("paths", "value", "standard_error");
        for (PriceReport row : Pricer.convergence(call.get(MODEL), call.get(PRODUCT), call.get(SETTINGS), call.job())) {
            table.row(row.settings().paths(), row.price().value(), row.price().standardError());
        }
        return table.build();
    }

    private static Grid greeks(Call call) {
        GridBuilder table = new GridBuilder().row("name", "value", "standard_error", "method");
        for (Sensitivity row : Greeks.of(call.get(MODEL), call.get(PRODUCT), call.get(SETTINGS), call.job())) {
            table.row(row.name(), row.estimate().value(), row.estimate().standardError(), row.method());
        }
        return table.build();
    }
}
