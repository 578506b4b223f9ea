package org.montecell.catalogue.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockRows;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.model.ModelBlock;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.catalogue.schema.product.Trade;
import org.montecell.catalogue.schema.settings.SimulationSettings;
import org.montecell.execution.MemoryUse;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.greeks.Selection;
import org.montecell.finance.engine.greeks.Sensitivity;
import org.montecell.finance.engine.greeks.UnknownGreekException;
import org.montecell.finance.engine.montecarlo.Book;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Model;
import org.montecell.finance.pricing.LazyList;
import org.montecell.finance.pricing.Pricer;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;

/** Greeks, ladders and books. */
final class RiskFunctions {
    /** A trade's result, which may be a message, and its places in the lists that lead to it. */
    private static final long BYTES_PER_TRADE = 600;

    private static final long BYTES_PER_PERIOD = 250;

    /** Keys whose sensitivity is a Greek that the model bumps with more care. */
    private static final Map<String, String> GREEK_OF_KEY =
            Map.of("spot", "delta", "rate", "rho", "dividend", "dividend_rho", "projection", "projection_rho");

    private static final Field<SimulationSettings.ForGreeks> SETTINGS = Field.withDefault(
            PricingFunctions.SETTINGS.name(),
            "",
            PricingFunctions.SETTINGS.help(),
            SimulationSettings.FOR_GREEKS::read);
    private static final Field<String> NAME = Field.required(
            "name",
            "A row of MC.GREEKS, such as delta or vega_pillar_2, or a key of the model, such as xi.",
            input -> Words.normalise(input.text()));
    private static final Field<String> KEY =
            Field.required("key", "A key of the model, or one item of it such as spot_2.", Input::text);
    private static final Field<double[]> VALUES =
            Field.required("values", "A list of values for that key.", Input::numbers);
    private static final Field<BlockRows> TRADES = Field.rowByRow(
            "trades",
            "A range with product keys as its header, and a trade in each row.",
            input -> BlockRows.read(input, Products.FAMILY.keys()));

    static final List<CellFunction> ALL = List.of(
            CellFunction.named("GREEKS", "The simulated value and Greeks, each with its standard error and method.")
                    .details(
                            "A header, then a row for each Greek. They are per 1.00 of spot, volatility or rate. Theta is per year that passes. "
                                    + "Several assets give delta_1 and so on, and a curve adds a row for each pillar.")
                    .parameters(Deal.MODEL, Deal.PRODUCT, SETTINGS)
                    .example(
                            "black_scholes; spot=100; vol=30%; rate=0",
                            "barrier; option=call; strike=100; expiry=1; barrier=150; knock=up_out; monitoring=12")
                    .body(CellFunction.Cost.HEAVY, RiskFunctions::greeks),
            CellFunction.named("GREEK", "One simulated Greek, or the sensitivity to any key of the model.")
                    .details(
                            "One row: the value and its standard error. Where a key has the name of a Greek, model_ in front means the key: model_rho.")
                    .parameters(NAME, Deal.MODEL, Deal.PRODUCT, SETTINGS)
                    .example("xi", PricingFunctions.HESTON, PricingFunctions.EUROPEAN)
                    .body(CellFunction.Cost.HEAVY, RiskFunctions::greek),
            CellFunction.named("LADDER", "The price at each of several values of one key of the model.")
                    .details(
                            "A row for each value: that value, the price and its standard error. All rows use the same random numbers.")
                    .parameters(Deal.MODEL, Deal.PRODUCT, KEY, VALUES, PricingFunctions.SETTINGS)
                    .example(
                            PricingFunctions.EXAMPLE_MODEL,
                            PricingFunctions.EUROPEAN,
                            "spot",
                            Grid.ofNumbers(3, 90, 100, 110))
                    .body(CellFunction.Cost.HEAVY, RiskFunctions::ladder),
            CellFunction.named("PRICE_BOOK", "The prices of many trades under one model, on shared paths.")
                    .details(
                            "A row for each row of trades: the value and its standard error. A bad trade gives an error and its message, and an empty row gives blanks. "
                                    + "A column whose heading starts with // is a note.")
                    .parameters(Deal.MODEL, TRADES, PricingFunctions.SETTINGS)
                    .example(
                            PricingFunctions.EXAMPLE_MODEL,
                            new GridBuilder()
                                    .row("type", "option", "strike", "expiry", "fixings")
                                    .row("european", "put", 95, 1, "")
                                    .row("asian", "call", 100, 1, 12)
                                    .build())
                    .body(CellFunction.Cost.HEAVY, RiskFunctions::book));

    private RiskFunctions() {}

    private static Grid greeks(Call call) {
        GridBuilder table = new GridBuilder().row("name", "value", "standard_error", "method");
        for (Sensitivity row : sensitivities(call, call.get(SETTINGS).sensitivities())) {
            table.row(row.name(), row.estimate().value(), row.estimate().standardError(), row.method());
        }
        return table.build();
    }

    private static Grid greek(Call call) {
        String name = call.get(NAME);
        if (Selection.isSet(name)) {
            throw new InvalidInputException("name is " + name + ", which is a set of Greeks. Use MC.GREEKS");
        }
        List<Sensitivity> rows = sensitivities(call, List.of(name));
        Estimate estimate = rows.get(rows.size() - 1).estimate();
        return Grid.ofNumbers(2, estimate.value(), estimate.standardError());
    }

    private static List<Sensitivity> sensitivities(Call call, List<String> names) {
        Deal deal = Deal.of(call);
        ModelBlock model = deal.block();
        SimulationSettings.ForGreeks settings = call.get(SETTINGS);
        Selection selection = new Selection(
                names.stream()
                        .map(name -> model.model().assets() <= 1 ? GREEK_OF_KEY.getOrDefault(name, name) : name)
                        .toList(),
                model::shift);
        try {
            return Pricer.greeks(
                            model.model(),
                            deal.product(),
                            settings.settings().perUnitOf(deal.notional()),
                            settings.method(),
                            selection,
                            call.job())
                    .stream()
                    .map(row -> new Sensitivity(row.name(), row.estimate().times(deal.notional()), row.method()))
                    .toList();
        } catch (UnknownGreekException unknown) {
            if (model.keyNames().contains(unknown.name())) {
                throw new InvalidInputException("the key " + Words.quote(unknown.name())
                        + " has no Greek, since it is not given or is not a number that can move");
            }
            throw Words.unknown(
                    "the Greek",
                    unknown.name(),
                    Stream.concat(unknown.known().stream(), model.keyNames().stream())
                            .distinct()
                            .toList());
        }
    }

    private static Grid ladder(Call call) {
        Deal deal = Deal.of(call);
        ModelBlock base = deal.block();
        String key = call.get(KEY);
        double[] values = call.get(VALUES);
        call.reserveResult(values.length, 3, 6);
        base.requireKey(key);
        List<Estimate> prices = Pricer.method(call.get(PricingFunctions.SETTINGS))
                .ladder(
                        base.model(),
                        values.length,
                        row -> rung(base, key, values[row]),
                        deal.product(),
                        call.get(PricingFunctions.SETTINGS).perUnitOf(deal.notional()),
                        call.job());
        // A value that the model refuses fails its own rung.
        Grid accepted = call.cellByCell(Grid.ofNumbers(1, values), row -> {
            base.with(key, values[row]);
            return values[row];
        });
        GridBuilder table = new GridBuilder();
        for (int row = 0; row < values.length; row++) {
            if (accepted.get(row, 0) instanceof Value.ErrorCode failed) {
                table.row(values[row], failed, failed);
            } else {
                Estimate price = prices.get(row).times(deal.notional());
                table.row(values[row], price.value(), price.standardError());
            }
        }
        return table.build();
    }

    /** The base model stands in for one that is refused, so that the limit on work is checked before any is built. */
    private static Model rung(ModelBlock base, String key, double value) {
        try {
            return base.with(key, value);
        } catch (InvalidInputException refused) {
            return base.model();
        }
    }

    /** A failed trade's value is a real error, so that a total over the column cannot silently leave it out. */
    private static Grid book(Call call) {
        ModelBlock model = call.get(Deal.MODEL);
        List<ParsedBlock> rows = call.get(TRADES).rows();
        long bytes = BYTES_PER_TRADE * rows.size();
        call.job().reserve(MemoryUse.RESULT, bytes);
        Schedule breaks = model.model().breakTimes();
        IntFunction<Trade> read = row -> Products.trade(rows.get(row).asOf(model.today()));
        Map<Integer, Book.Result> results = new HashMap<>();
        Map<Integer, Product> scheduled = new HashMap<>();
        double[] notionals = new double[rows.size()];
        List<Integer> good = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            call.job().checkpoint();
            try {
                if (!rows.get(row).keys().isEmpty()) {
                    Trade trade = read.apply(row);
                    notionals[row] = trade.notional();
                    good.add(row);
                    // A schedule of periods is slow to lay out, and small enough to keep.
                    int periods = trade.product().accruals().size();
                    if (periods > 0) {
                        bytes += BYTES_PER_PERIOD * periods;
                        call.job().reserve(MemoryUse.RESULT, bytes);
                        scheduled.put(row, trade.product());
                    }
                }
            } catch (InvalidInputException e) {
                results.put(row, new Book.Refused(String.valueOf(e.getMessage())));
            }
        }
        List<Product> trades = LazyList.of(
                good,
                row -> Objects.requireNonNullElseGet(
                                scheduled.get(row), () -> read.apply(row).product())
                        .alignedTo(breaks));
        Settings settings = call.get(PricingFunctions.SETTINGS)
                .perUnitOf(Arrays.stream(notionals).map(Math::abs).max().orElse(1));
        Iterator<Book.Result> priced =
                Pricer.book(model.model(), trades, settings, call.job()).iterator();
        good.forEach(row -> results.put(row, priced.next()));
        GridBuilder table = new GridBuilder();
        for (int row = 0; row < rows.size(); row++) {
            Book.Result result = results.get(row);
            if (result instanceof Book.Priced trade) {
                Estimate price = trade.price().times(notionals[row]);
                table.row(price.value(), price.standardError());
            } else if (result instanceof Book.Refused trade) {
                String reason = "MC.PRICE_BOOK: trade " + (row + 1) + ": " + trade.message();
                table.row(Value.ErrorCode.because(reason), reason);
            } else {
                table.row("", "");
            }
        }
        return table.build();
    }
}
