package org.montecell.catalogue.schema.product;

import java.util.function.Function;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.schema.key.Times;
import org.montecell.finance.product.Payment;
import org.montecell.finance.product.Product;

/** The end of a trade's life. */
final class Expiry {
    /** What is left once the last payment has passed. */
    static final Product NOTHING = new Payment(0, 0);

    private Expiry() {}

    /** A builder that gives nothing once the date in a key has passed. */
    static Function<ParsedBlock, Product> unlessPassed(Field<?> key, Function<ParsedBlock, Product> builder) {
        Field<Boolean> passed = Field.required(key.name(), "", Times::hasPassed);
        return block -> block.today().isPresent() && block.get(passed) ? NOTHING : builder.apply(block);
    }
}
