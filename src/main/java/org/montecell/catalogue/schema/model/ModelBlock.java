package org.montecell.catalogue.schema.model;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
import org.montecell.finance.model.Model;
import org.montecell.finance.model.RiskFactor;
import org.montecell.math.check.InvalidInputException;

/** A model together with the block that gave it, so that any of its keys can be changed by name. */
public record ModelBlock(ParsedBlock block, Model model) {
    /** Heston's keys rho and theta are also the names of Greeks. This in front always means the key. */
    private static final String KEY_PREFIX = "model_";

    private static final Pattern INDEXED = Pattern.compile("(.+)_([1-9]\\d{0,3})");

    /** The numbers that a name refers to: some cells of one key's value. */
    private record Target(String key, Input cells, IntPredicate chosen, boolean whole) {}

    public static ModelBlock read(Input input) {
        return InvalidInputException.within(input.name(), () -> of(ParsedBlock.parse(input.grid(), "type")));
    }

    static ModelBlock of(ParsedBlock block) {
        return new ModelBlock(block, Models.FAMILY.build(block));
    }

    /** The model with a key, an item of a list such as {@code spot_2}, or a parameter of an sde, set to a value. */
    public Model with(String name, double value) {
        Target target = target(name).orElseThrow(() -> Words.unknown("key", name, keyNames()));
        return rebuilt(target, target.whole() ? Grid.of(value) : changed(target, old -> value));
    }

    /** The input that a name refers to. A table moves in parallel. */
    public Optional<RiskFactor> riskFactor(String name) {
        return target(name).filter(target -> target.cells().grid().cells() > 0).map(target -> {
            Input cells = target.cells();
            int columns = cells.grid().columns();
            double size = IntStream.range(0, cells.grid().cells())
                    .filter(target.chosen())
                    .mapToDouble(i -> Math.abs(cells.numberAt(i / columns, i % columns)))
                    .max()
                    .orElse(0);
            // A path gains or loses whole jumps as their rate moves, so that bump must reach more paths.
            boolean intensity = target.key().equals("jump_rate") || target.key().equals("up_probability");
            return new RiskFactor(
                    name,
                    intensity ? RiskFactor.Kind.INTENSITY : RiskFactor.Kind.KEY,
                    (intensity ? 0.1 : 0.02) * (size > 0 ? size : 0.05),
                    h -> rebuilt(target, changed(target, old -> old + h)));
        });
    }

    /** The names that can be changed. */
    public List<String> keyNames() {
        return Stream.concat(
                        type().keys().stream().map(Field::name),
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
                    .map(table -> new Target(table.name(), table.cells(), i -> i == 2 * parameter + 1, false));
        }
        Matcher indexed = INDEXED.matcher(name);
        if (indexed.matches() && value(name).isEmpty()) {
            int item = Integer.parseInt(indexed.group(2)) - 1;
            return value(indexed.group(1)).flatMap(list -> {
                int cell = Curves.isTable(list) ? 2 * item + 1 : item;
                return cell < list.cells().grid().cells()
                        ? Optional.of(new Target(list.name(), list.cells(), i -> i == cell, false))
                        : Optional.empty();
            });
        }
        return value(name)
                .map(value ->
                        new Target(name, value.cells(), Curves.isTable(value) ? i -> i % 2 == 1 : i -> true, true));
    }

    /** A key's value, or its default. */
    private Optional<Input> value(String key) {
        return type().keys().stream()
                .filter(field -> field.name().equals(key))
                .findFirst()
                .map(field ->
                        new Input(key, block.value(key).isBlank() ? Grid.of(field.fallback()) : block.value(key)));
    }

    /** As text, so that a table of one row stays a table. */
    private Grid changed(Target target, DoubleUnaryOperator change) {
        Grid old = target.cells().grid();
        GridBuilder cells = new GridBuilder();
        for (int row = 0; row < old.rows(); row++) {
            for (int column = 0; column < old.columns(); column++) {
                boolean chosen = target.chosen().test(row * old.columns() + column);
                cells.add(
                        chosen
                                ? new Value.Numeric(
                                        change.applyAsDouble(target.cells().numberAt(row, column)))
                                : old.get(row, column));
            }
            cells.endRow();
        }
        boolean lone = old.rows() == 1 && value(target.key()).orElseThrow().isWrittenAsRows();
        return lone ? Grid.of("[" + TextSyntax.write(cells.build()) + "]") : cells.build();
    }

    private Model rebuilt(Target target, Grid value) {
        return Models.FAMILY.build(block.overriddenBy(ParsedBlock.of(List.of(target.key()), List.of(value))));
    }
}
