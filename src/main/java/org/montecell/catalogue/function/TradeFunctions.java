package org.montecell.catalogue.function;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.key.Times;
import org.montecell.catalogue.schema.model.ModelBlock;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.finance.date.ModelTime;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.montecarlo.CashFlowTable;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.model.Model;
import org.montecell.finance.pricing.ParSolver;
import org.montecell.math.check.InvalidInputException;

/** What a trade pays, and the terms that make it fair. */
final class TradeFunctions {
    private static final String CURVES = "curves; rate=4%; date=2026-10-08";
    private static final String SWAP = "swap; index=sofr; side=payer; strike=4%; maturity=3Y; notional=1000000";

    private static final Field<String> KEY = Field.required(
            "key",
            "A key of the product that is one number. Its value there is the first guess, and may be left out.",
            Input::text);
    private static final Field<Double> TARGET =
            Field.withDefault("target", "0", "The price to reach, for the whole notional.", Input::number);

    static final List<CellFunction> ALL = List.of(
            CellFunction.named("CASH_FLOWS", "A product's payments, with their expected amounts and present values.")
                    .details(
                            "A header, then a row for each date, netted. With no valuation date, the dates are times in years. "
                                    + "The expected amount is the present value over today's discount factor.")
                    .parameters(Deal.MODEL, Deal.PRODUCT, PricingFunctions.SETTINGS)
                    .example(CURVES, SWAP)
                    .body(CellFunction.Cost.HEAVY, TradeFunctions::cashFlows),
            CellFunction.named(
                            "SOLVE", "The value of a product's key at which its price is a target, such as a par rate.")
                    .details(
                            "One row: the value and its standard error. Where several values would do, it finds one near the first guess.")
                    .parameters(Deal.MODEL, Deal.PRODUCT, KEY, TARGET, PricingFunctions.SETTINGS)
                    .example(CURVES, SWAP, "strike")
                    .body(CellFunction.Cost.HEAVY, TradeFunctions::solve));

    private TradeFunctions() {}

    private static Grid cashFlows(Call call) {
        Deal deal = Deal.of(call);
        Optional<LocalDate> today = deal.block().today();
        GridBuilder table = new GridBuilder().row("date", "expected_amount", "present_value", "standard_error");
        List<CashFlowTable.Row> rows = CashFlowTable.of(
                deal.model(),
                deal.product(),
                call.get(PricingFunctions.SETTINGS),
                time -> today.isPresent() ? Math.rint(365 * time) / 365 : time,
                call.job());
        for (CashFlowTable.Row row : rows) {
            Estimate value = row.presentValue().times(deal.notional());
            if (row.time() > 0 || value.value() != 0) {
                table.row(
                        today.<Object>map(date -> ModelTime.dateAt(row.time(), date))
                                .orElse(row.time()),
                        row.amount() * deal.notional(),
                        value.value(),
                        value.standardError());
            }
        }
        return table.build().withDates(today.isPresent() ? 1 : 0);
    }

    private static Grid solve(Call call) {
        ModelBlock model = call.get(Deal.MODEL);
        ParsedBlock product = call.get(Deal.PRODUCT);
        Field<?> key = Words.choose(
                KEY.name(),
                call.get(KEY),
                InvalidInputException.within(Deal.PRODUCT.name(), () -> Products.FAMILY.typeOf(product))
                        .keys(),
                Field::name);
        Settings settings = call.get(PricingFunctions.SETTINGS);
        Estimate root = ParSolver.solve(
                key.name(),
                value ->
                        Deal.of(model, product.with(key.name(), Grid.of(value))).price(settings, call.job()),
                call.get(TARGET),
                guess(key, product.asOf(model.today()), model.model()));
        return Grid.ofNumbers(2, root.value(), root.standardError());
    }

    /** A key's example of 100 stands for the spot. A date is solved for as a time in years. */
    private static double guess(Field<?> key, ParsedBlock product, Model model) {
        if (product.has(key)) {
            return product.get(Field.required(
                    key.name(),
                    "",
                    Set.of("expiry", "start", "maturity").contains(key.name()) ? Times::of : Input::number));
        }
        double example = new Input(key.name(), Grid.of(key.example())).number();
        return example >= 100 && !model.markets().isEmpty()
                ? example / 100 * model.markets().get(0).spot()
                : example;
    }
}
