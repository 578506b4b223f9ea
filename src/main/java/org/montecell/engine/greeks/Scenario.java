package org.montecell.engine.greeks;

import org.montecell.model.Model;
import org.montecell.product.Product;

/** A model and a product, one of them perhaps bumped. */
record Scenario(Model model, Product product) {}
