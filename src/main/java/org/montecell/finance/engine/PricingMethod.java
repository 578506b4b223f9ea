package org.montecell.finance.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Product;

/** A numerical method that prices products. It has no state, and its results depend on the arguments alone, never on the job. */
public interface PricingMethod {
    /** Refuses what {@link #price} would refuse before it starts, and computes nothing. */
    void check(Model model, Product product, Settings settings);

    PriceReport price(Model model, Product product, Settings settings, Job job);

    /** The price, with whatever else the method can find out in further runs. */
    default PriceAnalysis analyse(Model model, Product product, Settings settings, Job job) {
        return new PriceAnalysis(price(model, product, settings, job), OptionalDouble.empty(), Optional.empty());
    }

    /** A price under each of so many variants of a model, with errors as alike as the method can make them. */
    default List<Estimate> ladder(
            Model model, int count, IntFunction<Model> variants, Product product, Settings settings, Job job) {
        return IntStream.range(0, count)
                .mapToObj(row ->
                        price(variants.apply(row), product, settings, job).price())
                .toList();
    }
}
