package org.montecell.catalogue.schema.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.TextSyntax;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.key.Curves;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.Shift;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;

/**
 * A model together with the block that gave it, so that any of its keys can be changed by name.
 *
 * @param periods those of the product that it has been aligned to
 */
public record ModelBlock(ParsedBlock block, Model model, List<AccrualPeriod> periods) {
    /** Heston's keys rho and theta are also the names of Greeks. This in front always means the key. */
    private static final String KEY_PREFIX = "model_";

    private static final Pattern INDEXED = Pattern.compile("(.+)_([1-9]\\d{0,3})");

    /**
     * The numbers that a name refers to.
     *
     * @param cell the one of the key's cells that is meant; empty for the whole key
     */
    private record Target(String key, Input cells, OptionalInt cell, boolean isTable) {
        /** The shift of the parameter, whose numbers are the cells less a table's column of times and any header. */
        Optional<Shift<Model>> shift(Parameter<Model> parameter) {
            Grid grid = cells.grid();
            if (cell.isEmpty() || grid.cells() == 1) {
                return parameter.shift(OptionalInt.empty());
            }
            int index = cell.getAsInt();
            if (!isTable) {
                return parameter.shift(cell);
            }
            int header = grid.cells() - grid.rows() - parameter.values().size();
            int item = index - index / grid.columns() - 1 - header;
            return index % grid.columns() == 0 || item < 0 ? Optional.empty() : parameter.shift(OptionalInt.of(item));
        }
    }

    public static ModelBlock read(Input input) {
        return InvalidInputException.within(input.name(), () -> of(ParsedBlock.parse(input.grid(), "type")));
    }

    static ModelBlock of(ParsedBlock block) {
        Model model = Models.FAMILY.build(block);
        return new ModelBlock(block.asOf(Models.dateOf(block)), model, List.of());
    }

    /** The valuation date. */
    public Optional<LocalDate> today() {
        return block.today();
    }

    public ModelBlock alignedTo(Product product) {
        return new ModelBlock(block, model.alignedTo(product.accruals()), product.accruals());
    }

    /** The model with a key, an item of a list such as {@code spot_2}, or a parameter of an sde, set to a value. */
    public Model with(String name, double value) {
        requireKey(name);
        Target target = target(name).orElseThrow();
        return rebuilt(target, target.cell().isEmpty() ? Grid.of(value) : changed(target, value));
    }

    /** Refuses a name that {@link #with} cannot set. */
    public void requireKey(String name) {
        if (Words.normalise(name).equals(Models.DATE.name())) {
            throw new InvalidInputException(
                    "key is date, which moves the product's times too. Use MC.PRICE for each date");
        }
        if (target(name).isEmpty()) {
            throw Words.unknown("key", name, keyNames());
        }
    }

    /** The shift of the model's own parameter that a name refers to. A list or a table moves in parallel. */
    public Optional<Shift<Model>> shift(String name) {
        return target(name)
                .filter(target -> target.cells().grid().cells() > 0)
                .flatMap(target -> model.parameter(target.key()).flatMap(target::shift));
    }

    /** The names that can be changed. */
    public List<String> keyNames() {
        return Stream.concat(
                        type().keys().stream()
                                .filter(key -> !key.equals(Models.DATE))
                                .map(Field::name),
                        block.get(SdeModel.PARAMETERS).keySet().stream().map(Words::normalise))
                .toList();
    }

    private BlockType<Model> type() {
        return Models.FAMILY.typeOf(block);
    }

    private Optional<Target> target(String given) {
        String word = Words.normalise(given);
        String name = word.startsWith(KEY_PREFIX) ? word.substring(KEY_PREFIX.length()) : word;
        int parameter = block.get(SdeModel.PARAMETERS).keySet().stream()
                .map(Words::normalise)
                .toList()
                .indexOf(name);
        if (parameter >= 0) {
            return value(SdeModel.PARAMETERS.name())
                    .map(table -> new Target(table.name(), table.cells(), OptionalInt.of(2 * parameter + 1), true));
        }
        Matcher indexed = INDEXED.matcher(name);
        if (indexed.matches() && value(name).isEmpty()) {
            int item = Integer.parseInt(indexed.group(2)) - 1;
            return value(indexed.group(1)).flatMap(list -> {
                int cell = Curves.isTable(list) ? 2 * item + 1 : item;
                return cell < list.cells().grid().cells()
                        ? Optional.of(new Target(
                                list.name(),
                                list.cells(),
                                OptionalInt.of(cell),
                                Curves.isTable(list)
                                        || (list.cells().grid().rows() > 1
                                                && list.cells().grid().columns() > 1)))
                        : Optional.empty();
            });
        }
        return value(name).map(value -> new Target(name, value.cells(), OptionalInt.empty(), false));
    }

    /** A key's value, or its default. */
    private Optional<Input> value(String key) {
        return type().keys().stream()
                .filter(field -> field.name().equals(key) && !field.equals(Models.DATE))
                .findFirst()
                .map(field ->
                        new Input(key, block.value(key).isBlank() ? Grid.of(field.fallback()) : block.value(key)));
    }

    /** As text, so that a table of one row stays a table. */
    private Grid changed(Target target, double number) {
        Grid old = target.cells().grid();
        GridBuilder cells = new GridBuilder();
        for (int row = 0; row < old.rows(); row++) {
            for (int column = 0; column < old.columns(); column++) {
                boolean chosen = target.cell().orElseThrow() == row * old.columns() + column;
                cells.add(chosen ? new Value.Numeric(number) : old.get(row, column));
            }
            cells.endRow();
        }
        boolean lone = old.rows() == 1 && value(target.key()).orElseThrow().isWrittenAsRows();
        return lone ? Grid.of("[" + TextSyntax.write(cells.build()) + "]") : cells.build();
    }

    /** The date stays, even if the curve that gave it is replaced. */
    private Model rebuilt(Target target, Grid value) {
        ParsedBlock changes = ParsedBlock.of(
                List.of(target.key(), Models.DATE.name()),
                List.of(value, today().map(Grid::of).orElse(Grid.OMITTED)));
        return Models.FAMILY.build(block.overriddenBy(changes)).alignedTo(periods);
    }
}
