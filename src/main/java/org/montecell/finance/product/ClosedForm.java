package org.montecell.finance.product;

import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** The price of a product by formula or by deterministic quadrature. */
public final class ClosedForm {
    private ClosedForm() {}

    /** Refuses a pair that has no formula. */
    public static double price(AnalyticModel model, Product product) {
        double price = product.closedForm(model)
                .orElseThrow(
                        () -> new InvalidInputException("this model and product have no closed form. Use MC.PRICE"))
                .getAsDouble();
        return Require.finite("the formula's price", price);
    }
}
