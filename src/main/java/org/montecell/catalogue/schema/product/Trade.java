package org.montecell.catalogue.schema.product;

import org.montecell.finance.product.Product;

/** So much of a product. The engines value one unit of it, and a negative notional is a sale. */
public record Trade(Product product, double notional) {}
