package org.montecell.block;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.montecell.cell.Field;
import org.montecell.cell.Grid;
import org.montecell.cell.GridBuilder;
import org.montecell.cell.Input;
import org.montecell.cell.Words;
import org.montecell.numerics.InvalidInputException;

/**
 * Kinds of block among which the type key chooses.
 *
 * @param noun what each of them is: model, product
 */
public record BlockFamily<T>(String noun, List<BlockType<T>> types) {
    private static final Field<String> TYPE = Field.required("type", "The kind of block.", Input::text);

    public BlockFamily {
        types = List.copyOf(types);
    }

    public T read(Input input) {
        return InvalidInputException.within(input.name(), () -> build(Block.parse(input.grid(), TYPE.name())));
    }

    public T build(Block block) {
        return typeOf(block).build(block, Set.of(TYPE.name()));
    }

    /** Every key of every type. */
    public List<String> keys() {
        return Stream.concat(
                        Stream.of(TYPE.name()),
                        types.stream().flatMap(type -> type.keys().stream()).map(Field::name))
                .distinct()
                .toList();
    }

    public BlockType<T> typeOf(Block block) {
        if (!block.keys().contains(TYPE.name())) {
            throw new InvalidInputException("type is missing. The " + noun + " types are "
                    + types.stream().map(BlockType::name).collect(Collectors.joining(", ")));
        }
        return Words.choose(TYPE.name(), block.get(TYPE), types, BlockType::name);
    }

    /** One of its types' {@link BlockType#template}, headed by the {@code type} key. */
    public Grid template(BlockType<?> type) {
        return type.addKeys(new GridBuilder().row(TYPE.name(), type.name(), RangeForm.NOTE + " " + type.summary()))
                .build();
    }
}
