package org.montecell.finance.pricing;

import java.util.ArrayList;
import java.util.Iterator;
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

    /** A result for each trade. They share a simulation's paths, but a grid serves one trade alone, as does a model that is laid on its schedule. */
    public static List<Book.Result> book(Model model, List<Product> trades, Settings settings, Job job) {
        boolean onGrids = settings.algorithm().method() == Algorithm.Method.PDE;
        if (!onGrids) {
            settings.algorithm().requireMonteCarlo();
        }
        Book.Result[] results = new Book.Result[trades.size()];
        List<Integer> sharing = new ArrayList<>();
        for (int i = 0; i < results.length; i++) {
            try {
                Product trade = trades.get(i);
                Model aligned = model.alignedTo(trade.accruals());
                if (onGrids || !aligned.equals(model)) {
                    results[i] =
                            new Book.Priced(price(aligned, trade, settings, job).price());
                } else {
                    sharing.add(i);
                }
            } catch (InvalidInputException e) {
                results[i] = new Book.Refused(String.valueOf(e.getMessage()));
            }
        }
        if (!onGrids) {
            Iterator<Book.Result> shared = Book.price(model, LazyList.of(sharing, trades::get), settings, job)
                    .iterator();
            sharing.forEach(i -> results[i] = shared.next());
        }
        return List.of(results);
    }
}
