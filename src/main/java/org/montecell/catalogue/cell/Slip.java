package org.montecell.catalogue.cell;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** A mistake that a key's value may show while it is still valid, such as a percentage in place of a decimal. */
@FunctionalInterface
public interface Slip {
    /**
     * The keys by which a value is judged. One that is not given has no cells.
     *
     * @param block those of its own block
     * @param model those of the model that it is priced under, which may be that block
     */
    record Context(Function<String, Input> block, Function<String, Input> model) {}

    /** What is suspect in a value that has been read, as words that follow the key's name. They hold no semicolon. */
    Optional<String> in(Input value, Context context);

    /** This slip or, where the value does not show it, the other. */
    default Slip or(Slip other) {
        return (value, context) -> in(value, context).or(() -> other.in(value, context));
    }

    /** This slip, where the other keys meet a condition. */
    default Slip where(Predicate<Context> condition) {
        return (value, context) -> condition.test(context) ? in(value, context) : Optional.empty();
    }
}
