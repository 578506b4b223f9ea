package org.montecell.api;

import java.util.List;
import org.montecell.catalogue.cell.Words;

/**
 * The result of {@code MC.GREEKS}.
 *
 * @param all the price, named {@code value}, and then each Greek
 */
public record Greeks(List<Greek> all) {
    public Greeks {
        all = List.copyOf(all);
    }

    /**
     * The Greek of this name, such as {@code delta}.
     *
     * @throws BadInputException if it is not among them
     */
    public Greek get(String name) {
        return BadInputException.translating(() -> Words.choose("the Greek", name, all, Greek::name));
    }
}
