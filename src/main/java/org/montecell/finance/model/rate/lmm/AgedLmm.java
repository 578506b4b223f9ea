package org.montecell.finance.model.rate.lmm;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;

/**
 * The market model a moment later, for theta. Its resets have come closer with the product's dates, so its first period
 * is short. It is simulated on the original clock, from {@code age} on.
 *
 * @param rolled has each forward and volatility moved to where the curves, by time to maturity, now put it
 */
record AgedLmm(LiborMarketModel rolled, double age) implements Model {
    /** Log discount factors, and the forwards' scales of volatility, are linear between the resets. */
    static AgedLmm of(LiborMarketModel model, double age) {
        double tenor = model.tenor();
        double share = Require.that(age < tenor, "the time that passes", age, "be less than the tenor") / tenor;
        IntToDoubleFunction growth =
                k -> k < 0 ? 0 : StrictMath.log1p(tenor * model.forwards().get(k));
        ForwardStructure structure = model.structure();
        IntToDoubleFunction scale =
                k -> structure.capletShape(k) > 0 ? model.capletVols().get(k) / structure.capletShape(k) : 0;
        List<Double> forwards = IntStream.range(0, model.forwards().size())
                .mapToObj(k ->
                        StrictMath.expm1((1 - share) * growth.applyAsDouble(k) + share * growth.applyAsDouble(k - 1))
                                / tenor)
                .toList();
        // The forward that has reset has no volatility to pass on.
        List<Double> vols = IntStream.range(0, forwards.size())
                .mapToObj(k -> structure.capletShape(k)
                        * ((1 - share) * scale.applyAsDouble(k)
                                + share * scale.applyAsDouble(Math.max(Math.min(1, k), k - 1))))
                .toList();
        return new AgedLmm(new LiborMarketModel(structure, forwards, vols, model.shift()), age);
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return new LmmSimulator(rolled, age, observables, asked);
    }

    @Override
    public int assets() {
        return 0;
    }

    @Override
    public double totalVolatility(double time) {
        return rolled.totalVolatility(time);
    }
}
