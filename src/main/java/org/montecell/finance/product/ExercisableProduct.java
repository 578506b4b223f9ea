package org.montecell.finance.product;

import java.util.List;
import java.util.Optional;

/** A product that is nothing but a right of early exercise. */
public interface ExercisableProduct extends Product, EarlyExercise {
    @Override
    default Optional<EarlyExercise> earlyExercise() {
        return Optional.of(this);
    }

    @Override
    default List<CashFlow> cashFlows(PayoffBuilder builder) {
        return List.of(
                CashFlow.at(expiry(), intrinsic(exercises().size() - 1, builder).positivePart()));
    }

    @Override
    default double expiry() {
        return exercises().last();
    }
}
