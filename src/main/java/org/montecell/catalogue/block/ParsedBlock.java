package org.montecell.catalogue.block;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.TextSyntax;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.InvalidInputException;

/** Keys and their values, from a range or from text. Keys are normalised, and keep the order in which they were given. */
public final class ParsedBlock {
    private final Map<String, Grid> values;

    private final Optional<LocalDate> today;

    private ParsedBlock(Map<String, Grid> values, Optional<LocalDate> today) {
        this.values = values;
        this.today = today;
    }

    /** The same keys, with their dates and tenors read from a valuation date. */
    public ParsedBlock asOf(Optional<LocalDate> date) {
        return new ParsedBlock(values, date);
    }

    public Optional<LocalDate> today() {
        return today;
    }

    /** Whether a key is given, and is not blank. */
    public boolean has(Field<?> key) {
        return !value(key.name()).isBlank();
    }

    /**
     * Reads either form.
     *
     * @param wordKey the key that a lone word at the start of the text is the value of
     */
    public static ParsedBlock parse(Grid given, String wordKey) {
        Grid grid = given.trimmed();
        ParsedBlock block = new ParsedBlock(new LinkedHashMap<>(), Optional.empty());
        if (TextForm.appliesTo(grid)) {
            TextForm.read(grid, wordKey, block::define);
        } else {
            RangeForm.read(grid, block::define);
        }
        return block;
    }

    /** A block of these keys and values. */
    public static ParsedBlock of(List<String> keys, List<Grid> values) {
        ParsedBlock block = new ParsedBlock(new LinkedHashMap<>(), Optional.empty());
        for (int i = 0; i < keys.size(); i++) {
            block.define(keys.get(i), values.get(i));
        }
        return block;
    }

    private void define(String key, Grid value) {
        String name = Words.normalise(key);
        if (name.isEmpty() || !name.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '.')) {
            throw new InvalidInputException("key " + Words.quote(key) + " is not a name. Keys are words such as spot");
        }
        if (values.putIfAbsent(name, value) != null) {
            throw new InvalidInputException("key " + Words.quote(name) + " is given twice");
        }
    }

    public <T> T get(Field<T> key) {
        return key.read(new Input(key.name(), value(key.name()), today));
    }

    /** A key's cells as they were given. */
    public Grid value(String key) {
        return values.getOrDefault(key, Grid.OMITTED);
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** This block with the other's values in place of its own. A blank changes nothing. */
    public ParsedBlock overriddenBy(ParsedBlock other) {
        Map<String, Grid> merged = new LinkedHashMap<>(values);
        other.values.forEach((key, value) -> {
            if (!value.isBlank()) {
                merged.put(key, value);
            }
        });
        return new ParsedBlock(merged, today);
    }

    /** With another value for one key. A blank changes nothing. */
    public ParsedBlock with(String key, Grid value) {
        return overriddenBy(of(List.of(key), List.of(value)));
    }

    /** The text form, without the keys whose values are blank. */
    public String toText() {
        return values.entrySet().stream()
                .filter(entry -> !entry.getValue().isBlank())
                .map(entry ->
                        entry.getKey() + "=" + TextSyntax.write(entry.getValue().trimmed()))
                .collect(Collectors.joining("; "));
    }
}
