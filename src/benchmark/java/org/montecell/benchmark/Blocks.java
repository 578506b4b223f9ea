package org.montecell.benchmark;

import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.model.Models;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.catalogue.schema.settings.SimulationSettings;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.model.Model;
import org.montecell.finance.pricing.Pricer;
import org.montecell.finance.product.Product;

/** Reads a benchmark's case from the text that a user would type. */
final class Blocks {
    /** Pseudo-random paths with no variance reduction, which is the work that a peer does. */
    static final String PLAIN = "generator=xoshiro; control=none; importance=none; conditional=false";

    private Blocks() {}

    static Model model(String text) {
        return Models.FAMILY.read(new Input("model", Grid.of(text)));
    }

    static Product product(String text) {
        return Products.FAMILY.read(new Input("product", Grid.of(text)));
    }

    static Settings settings(String text) {
        return SimulationSettings.TYPE.read(new Input("settings", Grid.of(text)));
    }

    /** The price on one thread. The blocks are read afresh, so nothing is kept from one run to the next. */
    static Estimate estimate(String model, String product, String settings) {
        return Pricer.price(model(model), product(product), settings(settings), Job.singleThreaded())
                .price();
    }

    static double price(String model, String product, String settings) {
        return estimate(model, product, settings).value();
    }
}
