package org.montecell.finance.product;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Today;
import org.montecell.math.expression.Expression;

/**
 * A contract on a notional of 1. Immutable, valid once constructed, and unaware of any model.
 *
 * <p>A product must give its cash flows and its dates. Everything else that the engine can use is declared here, with a
 * default that is safe: no closed form, no control, and a payoff of unknown shape.
 */
public interface Product {
    /** Its payments on a path. With early exercise, they are those of holding it to the end. */
    List<CashFlow> cashFlows(PayoffBuilder builder);

    /** The deflated sum of its cash flows. A product may give instead something of the same mean that is quicker or quieter. */
    default Expression presentValue(PayoffBuilder builder) {
        return builder.presentValue(cashFlows(builder));
    }

    /** The time, in years, by which its value is settled: that of its last fixing or decision. */
    double expiry();

    /** The same contract {@code years} later, which is before its first future date. */
    Product aged(double years);

    /** The same contract with today's fixings written in, so that they stay as they are when the model is bumped. */
    default Product fixedAt(Today today) {
        return this;
    }

    /** The same contract, with any dates that only stand for continuous time laid on the times at which a model's curves break. */
    default Product alignedTo(Schedule breaks) {
        return this;
    }

    /** A level at which its value, as a function of today's spot, is not smooth. No bump may cross it. */
    default Optional<BarrierLevel> spotLimit() {
        return Optional.empty();
    }

    /** Whether its dates only approximate continuous time, and so shrink with the expiry as it ages. */
    default boolean hasFloatingDates() {
        return false;
    }

    default PayoffShape shape() {
        return PayoffShape.UNKNOWN;
    }

    default boolean isBounded() {
        return shape() == PayoffShape.BOUNDED;
    }

    /** The holder's right to exercise before the end, if there is one. */
    default Optional<EarlyExercise> earlyExercise() {
        return Optional.empty();
    }

    /** A barrier on reaching which it pays nothing at all, so that only paths which stay clear need be drawn. */
    default Optional<BarrierLevel> knockOutLevel() {
        return Optional.empty();
    }

    /** How it depends on a barrier, for a method that works backwards and so has no paths to watch. */
    default Optional<Trigger<Product>> trigger() {
        return Optional.empty();
    }

    /** Its price by formula or by deterministic quadrature, if the model offers what that needs. It is worked out when asked for. */
    default Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        return Optional.empty();
    }

    /** A product like it on a geometric average, as a control variate. A control is used only where it has a closed form. */
    default Optional<Product> geometricControl() {
        return Optional.empty();
    }

    /** The European option most like it, as a control variate. */
    default Optional<Product> europeanControl() {
        return Optional.empty();
    }

    /** How much each asset counts in it, for a basket that serves as a control variate. None for equally. */
    default List<Double> assetWeights() {
        return List.of();
    }

    /** The options on swaps that it consists of, for quoting a volatility and for the tree. */
    default List<SwapOption> swapOptions() {
        return List.of();
    }

    /** The periods of its floating rate, on which a market model lays its forwards. */
    default List<AccrualPeriod> accruals() {
        return List.of();
    }

    /** Its expected present value given a {@link Observable.ConditionalForward} and its variance, if it has a formula. */
    default Optional<Function<PayoffBuilder, Expression>> conditionalValue() {
        return Optional.empty();
    }
}
