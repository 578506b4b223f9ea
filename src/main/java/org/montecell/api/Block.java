package org.montecell.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.TextSyntax;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.InvalidInputException;

/**
 * A model, a product or a set of settings, as keys and values. It is immutable. Its form is checked as it is built, and
 * its meaning when a function reads it.
 *
 * <pre>{@code
 * Block.of("black_scholes").with("spot", 100).with("vol", 0.2).with("rate", 0.05)
 * Block.of("black_scholes; spot=100; vol=20%; rate=5%")
 * }</pre>
 */
public final class Block {
    private static final String TYPE = "type";
    private static final Block EMPTY = new Block(Map.of(), false);

    /** Values in the text form, which alone tells the list {@code [2]} from the count 2. */
    private final Map<String, String> values;

    /** Whether the type was a lone word. It stays one, since in settings such a word means another key. */
    private final boolean loneWord;

    private Block(Map<String, String> values, boolean loneWord) {
        this.values = values;
        this.loneWord = loneWord;
    }

    /** A block with no keys, to start a set of settings from. */
    public static Block empty() {
        return EMPTY;
    }

    /**
     * A block from its text form. A lone type, such as {@code "heston"}, is one.
     *
     * @throws BadInputException if the text is malformed
     */
    public static Block of(String text) {
        return BadInputException.translating(() -> {
            var parsed = ParsedBlock.parse(Grid.of(text), TYPE);
            Map<String, String> values = new LinkedHashMap<>();
            parsed.keys().forEach(key -> values.put(key, TextSyntax.write(parsed.value(key))));
            boolean loneWord = TextSyntax.split(text, ";\n\r").stream()
                    .filter(part -> !part.isEmpty())
                    .limit(1)
                    .anyMatch(part -> !part.contains("="));
            return new Block(values, loneWord);
        });
    }

    /**
     * A copy in which the key has this value, in place of any other. A number keeps all its bits.
     *
     * @param value a number, text, a boolean, an array or {@link List} of them, an array or list of such rows, or a
     *     {@link Table}. Empty text selects the key's default.
     * @throws BadInputException if the key is not a name, or the value is null, not finite or of another class
     */
    public Block with(String key, Object value) {
        return BadInputException.translating(() -> {
            String name = ParsedBlock.of(List.of(key), List.of(Grid.OMITTED))
                    .keys()
                    .iterator()
                    .next();
            Map<String, String> changed = new LinkedHashMap<>(values);
            changed.put(name, InvalidInputException.within(Words.strip(key), () -> JavaValues.asText(value)));
            return new Block(changed, loneWord && !name.equals(TYPE));
        });
    }

    /** Blocks are equal if their text is. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Block that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** The text form. In a cell, or on the command line, it gives the same result to the bit. */
    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(pair -> (loneWord && pair.getKey().equals(TYPE) ? "" : pair.getKey() + "=") + pair.getValue())
                .collect(Collectors.joining("; "));
    }
}
