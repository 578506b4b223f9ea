package org.montecell.catalogue.block;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Slip;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.InvalidInputException;

/**
 * Kinds of block among which the type key chooses.
 *
 * @param noun what each of them is: model, product
 * @param elsewhere for a type that is not one of these, where it does belong, if anywhere
 */
public record BlockFamily<T>(String noun, List<BlockType<T>> types, Function<String, Optional<String>> elsewhere) {
    private static final Field<String> TYPE = Field.required("type", "The kind of block.", Input::text);

    public BlockFamily {
        types = List.copyOf(types);
    }

    public BlockFamily(String noun, List<BlockType<T>> types) {
        this(noun, types, type -> Optional.empty());
    }

    public T read(Input input) {
        return InvalidInputException.within(input.name(), () -> build(ParsedBlock.parse(input.grid(), TYPE.name())));
    }

    public T build(ParsedBlock block) {
        return typeOf(block).build(block, Set.of(TYPE.name()));
    }

    /**
     * A warning for each key whose value shows the slip that the key declares.
     *
     * @param input a block that has been read
     * @param model the block of the model that it is priced under, which may be itself
     */
    public List<String> warnings(Input input, Input model) {
        ParsedBlock block = ParsedBlock.parse(input.grid(), TYPE.name());
        ParsedBlock modelBlock = ParsedBlock.parse(model.grid(), TYPE.name());
        Slip.Context context =
                new Slip.Context(key -> new Input(key, block.value(key)), key -> new Input(key, modelBlock.value(key)));
        return typeOf(block).keys().stream()
                .filter(key -> !block.value(key.name()).isBlank())
                .flatMap(key -> key
                        .slip()
                        .flatMap(slip -> slip.in(context.block().apply(key.name()), context))
                        .map(words -> input.name() + ": " + key.name() + " " + words)
                        .stream())
                .toList();
    }

    /** Every key of every type. */
    public List<String> keys() {
        return Stream.concat(
                        Stream.of(TYPE.name()),
                        types.stream().flatMap(type -> type.keys().stream()).map(Field::name))
                .distinct()
                .toList();
    }

    public BlockType<T> typeOf(ParsedBlock block) {
        if (!block.keys().contains(TYPE.name())) {
            throw new InvalidInputException("type is missing. The " + noun + " types are "
                    + types.stream().map(BlockType::name).collect(Collectors.joining(", ")));
        }
        String given = block.get(TYPE);
        String name = Words.normalise(given);
        return find(name)
                .orElseThrow(() -> elsewhere
                        .apply(name)
                        .map(advice -> new InvalidInputException("type " + Words.quote(given) + " is " + advice))
                        .orElseGet(() -> Words.unknown(
                                TYPE.name(),
                                given,
                                types.stream().map(BlockType::name).toList())));
    }

    /** The type with this normalised name. */
    public Optional<BlockType<T>> find(String name) {
        return types.stream().filter(type -> type.name().equalsIgnoreCase(name)).findFirst();
    }

    /** One of its types' {@link BlockType#template}, headed by the {@code type} key. */
    public Grid template(BlockType<?> type) {
        return type.addKeys(new GridBuilder().row(TYPE.name(), type.name(), RangeForm.NOTE + " " + type.summary()))
                .build();
    }
}
