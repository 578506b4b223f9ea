package org.montecell.catalogue.function;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.model.Models;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.catalogue.schema.settings.SimulationSettings;
import org.montecell.finance.engine.Algorithm;
import org.montecell.finance.engine.PriceAnalysis;
import org.montecell.finance.engine.PriceReport;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.montecarlo.MonteCarloMethod;
import org.montecell.finance.engine.montecarlo.PayoffDistribution;
import org.montecell.finance.engine.multilevel.MultilevelMethod;
import org.montecell.finance.engine.pde.Grids;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.pricing.Pricer;

/** The price of one product by simulation. */
final class PricingFunctions {
    static final Field<Settings> SETTINGS = Field.withDefault(
            "settings",
            "",
            "Simulation settings, such as paths=262144; seed=7. See MC.HELP(\"settings\").",
            SimulationSettings.TYPE::read);

    static final String EXAMPLE_MODEL = "type=black_scholes; spot=100; vol=20%; rate=5%";
    static final String HESTON = "heston; spot=100; rate=5%; v0=0.04; kappa=1.5; theta=0.04; xi=0.5; rho=-0.7";
    static final String EUROPEAN = "type=european; option=call; strike=100; expiry=1";
    private static final String ASIAN = "type=asian; option=call; strike=100; expiry=1; fixings=64";

    private static final Field<double[]> LEVELS = Field.withDefault(
            "levels", "[0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99]", "A list of probabilities.", Input::numbers);

    static final List<CellFunction> ALL = List.of(
            CellFunction.named("PRICE", "The simulated price of a product under a model, and its standard error.")
                    .details("One row: the value and its standard error.")
                    .parameters(Deal.MODEL, Deal.PRODUCT, SETTINGS)
                    .example(EXAMPLE_MODEL, ASIAN)
                    .body(CellFunction.Cost.HEAVY, PricingFunctions::price),
            CellFunction.named("PRICE_REPORT", "A simulated price with its confidence interval, methods and warnings.")
                    .details(
                            "A table of names and values. Look rows up by name, since some settings add rows. The variance ratio is how many times more plain "
                                    + "pseudo-random paths the same error would take.")
                    .parameters(Deal.MODEL, Deal.PRODUCT, SETTINGS)
                    .example(HESTON, EUROPEAN)
                    .body(CellFunction.Cost.HEAVY, PricingFunctions::report),
            CellFunction.named("CONVERGENCE", "The price and its standard error at doubling path counts.")
                    .details(
                            "A header, then a row for each count. Each row is what MC.PRICE gives for that many paths, but that an exercise rule is learnt only once. "
                                    + "A multilevel method gives a row for each level instead: its mean, variance, cost in draws, and samples. With method=pde, each row is a grid.")
                    .parameters(Deal.MODEL, Deal.PRODUCT, SETTINGS)
                    .example(EXAMPLE_MODEL, ASIAN, "paths=4096")
                    .body(CellFunction.Cost.HEAVY, PricingFunctions::convergence),
            CellFunction.named("DISTRIBUTION", "Quantiles and expected shortfall of the discounted payoff.")
                    .details(
                            "A header, then a row for each level. The shortfall is the mean of the tail beyond the quantile: the lower tail up to level 0.5, and the "
                                    + "upper one above it. The distribution is under the pricing measure, and is no forecast.")
                    .parameters(Deal.MODEL, Deal.PRODUCT, LEVELS, SETTINGS)
                    .example(EXAMPLE_MODEL, EUROPEAN, Grid.ofNumbers(3, 0.5, 0.95, 0.99))
                    .body(CellFunction.Cost.HEAVY, PricingFunctions::distribution));

    private PricingFunctions() {}

    private static Grid price(Call call) {
        Estimate price = Deal.of(call).price(call.get(SETTINGS), call.job());
        return Grid.ofNumbers(2, price.value(), price.standardError());
    }

    private static Grid report(Call call) {
        Deal deal = Deal.of(call);
        double notional = deal.notional();
        Settings settings = call.get(SETTINGS).perUnitOf(notional);
        PriceAnalysis analysis = Pricer.method(settings).analyse(deal.model(), deal.product(), settings, call.job());
        PriceReport report = analysis.report();
        Estimate price = report.price().times(notional);
        double halfWidth = price.halfWidth95();
        GridBuilder table = new GridBuilder()
                .row("value", price.value())
                .row("standard_error", price.standardError())
                .row("lower_95", price.value() - halfWidth)
                .row("upper_95", price.value() + halfWidth);
        if (call.get(SETTINGS).algorithm().method() == Algorithm.Method.PDE) {
            table.row("steps", report.steps()).row("scheme", report.scheme());
        } else {
            addSampling(analysis, table);
        }
        report.figures().forEach(figure -> table.row(figure.name(), figure.value() * scale(figure, notional)));
        analysis.dualityGap()
                .map(gap -> gap.times(notional))
                .ifPresent(gap -> table.row("upper_bound", price.value() + gap.value())
                        .row("upper_bound_error", StrictMath.hypot(price.standardError(), gap.standardError()))
                        .row("duality_gap", gap.value()));
        return table.row("warnings", listed(warnings(call, report), "; ")).build();
    }

    /** An error stays positive under a sale. */
    private static double scale(PriceReport.Figure figure, double notional) {
        return switch (figure.unit()) {
            case NONE -> 1;
            case AMOUNT -> notional;
            case ERROR -> Math.abs(notional);
        };
    }

    private static void addSampling(PriceAnalysis analysis, GridBuilder table) {
        PriceReport report = analysis.report();
        Sampling sampling = report.sampling();
        table.row("paths", sampling.paths())
                .row("independent_samples", report.price().samples())
                .row("steps", report.steps())
                .row("scheme", report.scheme())
                .row("generator", Words.of(sampling.generator()))
                .row("construction", Words.of(sampling.construction()))
                .row("seed", sampling.seed())
                .row("variance_reduction", listed(report.techniques(), ", "))
                .row(
                        "variance_ratio",
                        analysis.varianceRatio().isPresent()
                                ? (Object) analysis.varianceRatio().getAsDouble()
                                : "not measurable");
    }

    /** Likely slips in the input come first, since they may explain the engine's own warnings. */
    private static List<String> warnings(Call call, PriceReport report) {
        Input model = call.given(Deal.MODEL);
        return Stream.of(
                        Models.FAMILY.warnings(model, model),
                        Products.FAMILY.warnings(call.given(Deal.PRODUCT), model),
                        report.warnings())
                .flatMap(List::stream)
                .toList();
    }

    private static String listed(List<String> items, String separator) {
        return items.isEmpty() ? "none" : String.join(separator, items);
    }

    private static Grid convergence(Call call) {
        Deal deal = Deal.of(call);
        double notional = deal.notional();
        Settings settings = call.get(SETTINGS).perUnitOf(notional);
        if (settings.algorithm().method().hasLevels()) {
            GridBuilder levels =
                    new GridBuilder().row("level", "mean", "variance", "cost", "samples", "steps", "modes");
            MultilevelMethod.levels(deal.model(), deal.product(), settings, call.job())
                    .levels()
                    .forEach(level -> levels.row(
                            level.depth(),
                            level.mean() * notional,
                            level.variance() * notional * notional,
                            level.cost(),
                            level.samples(),
                            level.steps(),
                            level.modes()));
            return levels.build();
        }
        if (settings.algorithm().method() == Algorithm.Method.PDE) {
            GridBuilder grids = new GridBuilder().row("nodes", "value", "steps");
            new Grids(deal.model(), deal.product(), settings)
                    .refined(call.job())
                    .forEach(level -> grids.row(level.nodes(), level.solution().value() * notional, level.steps()));
            return grids.build();
        }
        GridBuilder table = new GridBuilder().row("paths", "value", "standard_error");
        for (PriceReport row : MonteCarloMethod.convergence(deal.model(), deal.product(), settings, call.job())) {
            Estimate price = row.price().times(notional);
            table.row(row.sampling().paths(), price.value(), price.standardError());
        }
        return table.build();
    }

    /** A sale's lower tail is a purchase's upper one. */
    private static Grid distribution(Call call) {
        Deal deal = Deal.of(call);
        double notional = deal.notional();
        double[] levels = call.get(LEVELS);
        double[] perUnit = Arrays.stream(levels)
                .map(level -> notional >= 0 ? level : level == 0.5 ? Math.nextUp(level) : 1 - level)
                .toArray();
        List<PayoffDistribution.Level> rows =
                PayoffDistribution.of(deal.model(), deal.product(), perUnit, call.get(SETTINGS), call.job());
        GridBuilder table =
                new GridBuilder().row("level", "quantile", "expected_shortfall", "quantile_error", "shortfall_error");
        for (int k = 0; k < levels.length; k++) {
            PayoffDistribution.Level row = rows.get(k);
            table.row(
                    levels[k],
                    row.quantile() * notional,
                    row.shortfall() * notional,
                    row.quantileError() * Math.abs(notional),
                    row.shortfallError() * Math.abs(notional));
        }
        return table.build();
    }
}
