package org.montecell.finance.pricing;

import java.util.List;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Algorithm;
import org.montecell.finance.engine.PriceReport;
import org.montecell.finance.engine.PricingMethod;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.greeks.GreekMethod;
import org.montecell.finance.engine.greeks.GreeksCalculator;
import org.montecell.finance.engine.greeks.GridGreeks;
import org.montecell.finance.engine.greeks.Selection;
import org.montecell.finance.engine.greeks.Sensitivity;
import org.montecell.finance.engine.montecarlo.Book;
import org.montecell.finance.engine.montecarlo.MonteCarloMethod;
import org.montecell.finance.engine.multilevel.MultilevelMethod;
import org.montecell.finance.engine.pde.PdeMethod;
import org.montecell.finance.engine.tree.TreeMethod;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;

/** Prices by the method that the settings name. */
public final class Pricer {
    private Pricer() {}

    public static PricingMethod method(Settings settings) {
        return switch (settings.algorithm().method()) {
            case MONTE_CARLO -> new MonteCarloMethod();
            case MULTILEVEL, MULTI_INDEX -> new MultilevelMethod();
            case TREE -> new TreeMethod();
            case PDE -> new PdeMethod();
        };
    }

    public static PriceReport price(Model model, Product product, Settings settings, Job job) {
        return method(settings).price(model, product, settings, job);
    }

    /** The value, and then the selected Greeks. */
    public static List<Sensitivity> greeks(
            Model model, Product product, Settings settings, GreekMethod method, Selection selection, Job job) {
        return settings.algorithm().method() == Algorithm.Method.PDE
                ? GridGreeks.of(model, product, settings, method, selection, job)
                : GreeksCalculator.of(model, product, settings, method, selection, job);
    }

    /** A result for each trade. A simulation shares its paths among them, and a grid serves one trade alone. */
    public static List<Book.Result> book(Model model, List<Product> trades, Settings settings, Job job) {
        if (settings.algorithm().method() != Algorithm.Method.PDE) {
            return Book.price(model, trades, settings, job);
        }
        return trades.stream()
                .<Book.Result>map(trade -> {
                    try {
                        return new Book.Priced(
                                price(model, trade, settings, job).price());
                    } catch (InvalidInputException e) {
                        return new Book.Refused(String.valueOf(e.getMessage()));
                    }
                })
                .toList();
    }
}
