package org.montecell.finance.product;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.analytic.GrowthLaw;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.SwapCurves;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Observations;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.expression.Expression;
import org.montecell.math.expression.Graph;
import org.montecell.math.expression.Program;

/**
 * Where products write their payoffs, as arithmetic on observables. The whole builder compiles to one program over
 * bundles of paths, in which anything that two products share is computed once.
 */
public final class PayoffBuilder {
    private final Observations observations;
    private final AnalyticModel model;
    private final Graph graph = new Graph();

    public PayoffBuilder(Observations observations, AnalyticModel model) {
        this.observations = observations;
        this.model = model;
    }

    /** Today's curves, whose basis and delays are constants on a path. */
    public SwapCurves swapCurves() {
        // A model with no curve has no bonds either, and says so when they are asked for.
        return model.swapCurves().orElseGet(() -> SwapCurves.of(time -> 1));
    }

    /** How a period's growth still moves once it has begun to compound. */
    public GrowthLaw compounding(AccrualPeriod period) {
        return model.growthLaw(period.start(), period.end(), period)
                .orElseThrow(() -> new InvalidInputException(
                        "an option on a compounded overnight rate needs curves, hull_white, ho_lee, vasicek or lmm"));
    }

    public Observations observations() {
        return observations;
    }

    public Graph graph() {
        return graph;
    }

    public Expression observe(Observable observable) {
        return new Expression(graph, graph.input(observations.request(observable)));
    }

    public Expression constant(double value) {
        return Expression.of(graph, value);
    }

    /** The price of an asset, counted from 0. */
    public Expression price(int asset, double time) {
        return observe(new Observable.Price(asset, time));
    }

    /** The factor by which an asset's price is expected to grow between two times, if the model knows it. */
    public Optional<Expression> growth(int asset, double from, double to) {
        return observations.hasForwards()
                ? Optional.of(
                        observe(new Observable.Growth(asset, to)).over(observe(new Observable.Growth(asset, from))))
                : Optional.empty();
    }

    /** The part of an asset's move between two times that could not be foreseen. Its mean is 0. */
    public Expression priceSurprise(int asset, double from, double to) {
        return growth(asset, from, to)
                .map(growth -> price(asset, to).minus(price(asset, from).times(growth)))
                .orElseGet(() ->
                        observe(new Observable.Shocks(asset, to)).minus(observe(new Observable.Shocks(asset, from))));
    }

    public Expression deflator(double time) {
        return observe(new Observable.Deflator(time));
    }

    /** What an amount paid at {@code time} is worth today. */
    public Expression paid(Expression amount, double time) {
        return amount.times(deflator(time));
    }

    /** The price at {@code time} of 1 paid at the maturity. */
    public Expression bond(double time, double maturity) {
        return maturity == time ? constant(1) : observe(new Observable.ZeroBond(time, maturity));
    }

    /** What some cash flows are worth today. Where rates are random, each is valued on its fixing date, so no path goes further. */
    public Expression presentValue(List<CashFlow> flows) {
        return flows.stream()
                .map(flow -> observations.assets() > 0
                        ? paid(flow.amount(), flow.payment())
                        : paid(flow.amount().times(bond(flow.fixing(), flow.payment())), flow.fixing()))
                .reduce(Expression::plus)
                .orElseGet(() -> constant(0));
    }

    /** The model's variables besides its assets. A model with no forwards lists those first among its states. */
    public List<Expression> states(double time) {
        return IntStream.range(
                        observations.hasForwards() ? 0 : observations.assets(),
                        observations.stateNames().size())
                .mapToObj(index -> observe(new Observable.State(index, time)))
                .toList();
    }

    /** The program whose inputs are the slots of a {@link PathBundle}. */
    public Program compile(List<Expression> results) {
        return new Program(graph, results.stream().mapToInt(Expression::node).toArray());
    }
}
