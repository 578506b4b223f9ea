package org.montecell.catalogue.block;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.InvalidInputException;

/**
 * The declaration of one kind of block, such as a model, a product or a set of options.
 *
 * @param builder makes the value from a block that has no other keys than these
 */
public record BlockType<T>(String name, String summary, List<Field<?>> keys, Function<ParsedBlock, T> builder) {
    public BlockType {
        keys = List.copyOf(keys);
    }

    /** Reads a block that has no {@code type}, such as settings. A lone word is the value of the first key. */
    public T read(Input input) {
        return InvalidInputException.within(
                input.name(),
                () -> build(ParsedBlock.parse(input.grid(), keys.get(0).name()), Set.of()));
    }

    T build(ParsedBlock block, Set<String> otherKeys) {
        List<String> names = keys.stream().map(Field::name).toList();
        for (String key : block.keys()) {
            if (!names.contains(key) && !otherKeys.contains(key)) {
                throw Words.unknown("key", key, names);
            }
        }
        return builder.apply(block);
    }

    /** The block in range form with example values, and a note beside each key. It can be used as it stands. */
    public Grid template() {
        return addKeys(new GridBuilder()).build();
    }

    GridBuilder addKeys(GridBuilder rows) {
        for (Field<?> key : keys) {
            Object example = NumberText.isNumber(key.example())
                    ? (Object) NumberText.parse(key.name(), key.example())
                    : key.example();
            rows.row(key.name(), example, RangeForm.NOTE + " " + key.description());
        }
        return rows;
    }

    /** The same type with a further key, and another builder. */
    public BlockType<T> with(Field<?> key, Function<ParsedBlock, T> newBuilder) {
        return new BlockType<>(
                name, summary, Stream.concat(keys.stream(), Stream.of(key)).toList(), newBuilder);
    }
}
