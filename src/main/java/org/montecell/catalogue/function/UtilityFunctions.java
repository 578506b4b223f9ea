package org.montecell.catalogue.function;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.montecell.catalogue.block.KeysAndValues;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.model.ModelBlock;
import org.montecell.execution.MemoryUse;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.pricing.Pricer;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/** Functions that build blocks, explain them and diagnose them. */
final class UtilityFunctions {
    /** The most that a cell of Excel holds. */
    private static final int MAX_TEXT = 32_767;

    /** Each value becomes a string on its way into the block. */
    private static final long BYTES_PER_VALUE = 100;

    private static final Field<Input> KEYS = Field.required("keys", "A row or column of keys.", Input::cells);

    private static final Field<Input> VALUES = Field.requiredEvenIfBlank(
            "values",
            "A value for each key. Blank ones are skipped. Several values beside a key make a list.",
            input -> input);
    private static final Field<ParsedBlock> BASE = Field.withDefault(
            "base",
            "",
            "A block whose other keys are kept.",
            input -> InvalidInputException.within(input.name(), () -> ParsedBlock.parse(input.grid(), "type")));
    private static final Field<Optional<String>> TOPIC =
            Field.optional("topic", "The name of a function, a model, a product or a block of settings.", Input::text);
    private static final Field<Optional<ParsedBlock>> PRODUCT =
            Field.optional("product", "A product block.", Deal::parse);
    private static final Field<Long> COUNT =
            Field.withDefault("count", "10", "The most failures to show.", input -> input.wholeNumberFrom(1));

    private UtilityFunctions() {}

    /** {@code help} is asked only in a call, once the catalogue is whole. */
    static List<CellFunction> all(Supplier<Help> help) {
        return List.of(
                CellFunction.named("SPEC", "Builds a text block from keys and values in cells.")
                        .details(
                                "One cell of text, with numbers at full precision. Use it to turn a row of a blotter into a product, or to change one key of a model.")
                        .parameters(KEYS, VALUES, BASE)
                        .example(
                                new GridBuilder().row("spot", "vol").build(),
                                Grid.ofNumbers(2, 105, 0.25),
                                PricingFunctions.EXAMPLE_MODEL)
                        .body(CellFunction.Cost.LIGHT, UtilityFunctions::spec),
                CellFunction.named("HELP", "Lists the functions and block types, or explains one of them.")
                        .details(
                                "For a block type, the result is a working block with a note beside each key: paste its values and fill them in.")
                        .parameters(TOPIC)
                        .example("european")
                        .body(
                                CellFunction.Cost.LIGHT,
                                call -> call.get(TOPIC).map(help.get()::on).orElseGet(help.get()::index)),
                CellFunction.named("CHECK", "Says ok, or what is wrong with a model, a product and settings.")
                        .details("One cell of text. It simulates nothing.")
                        .parameters(Deal.MODEL, PRODUCT, PricingFunctions.SETTINGS)
                        .example("type=black_scholes; spot=100; volatility=20%; rate=5%")
                        .body(CellFunction.Cost.HEAVY, UtilityFunctions::check),
                CellFunction.named(
                                "ERRORS", "The messages of your latest failed calls, for hosts that show only #VALUE!.")
                        .details(
                                "A header, then the cell and message of each failure, newest first. A cell leaves the list once it succeeds.")
                        .parameters(COUNT)
                        .example(5)
                        .body(CellFunction.Cost.VOLATILE, UtilityFunctions::errors));
    }

    private static Grid spec(Call call) {
        Input values = call.get(VALUES);
        call.job().reserve(MemoryUse.RESULT, BYTES_PER_VALUE * values.grid().cells());
        ParsedBlock changes = KeysAndValues.pair(call.get(KEYS), values);
        String text = call.get(BASE).overriddenBy(changes).toText();
        if (text.length() > MAX_TEXT) {
            throw new InvalidInputException("the block needs " + Decimals.grouped(text.length())
                    + " characters, but a cell's limit is " + Decimals.grouped(MAX_TEXT) + ". Use the range form");
        }
        return Grid.of(text);
    }

    private static Grid check(Call call) {
        try {
            ModelBlock model = call.get(Deal.MODEL);
            Optional<Deal> deal = call.get(PRODUCT).map(product -> Deal.of(model, product));
            Settings settings = call.get(PricingFunctions.SETTINGS);
            deal.ifPresent(found -> Pricer.method(settings).check(found.model(), found.product(), settings));
            return Grid.of("ok");
        } catch (InvalidInputException e) {
            return Grid.of(String.valueOf(e.getMessage()));
        }
    }

    private static Grid errors(Call call) {
        GridBuilder table = new GridBuilder().row("cell", "message");
        call.failures().stream()
                .limit(call.get(COUNT))
                .forEach(failure -> table.row(failure.cell(), failure.message()));
        return table.build();
    }
}
