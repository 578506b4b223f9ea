package org.montecell.product;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.numerics.formula.Amount;
import org.montecell.numerics.formula.Graph;
import org.montecell.numerics.formula.Program;
import org.montecell.path.Observable;
import org.montecell.path.Observations;
import org.montecell.path.PathBlock;

/**
 * Where products write their payoffs, as arithmetic on observables. The whole ledger compiles to one program over
 * blocks of paths, in which anything that two products share is computed once.
 */
public final class Ledger {
    private final Observations observations;
    private final Graph graph = new Graph();

    public Ledger(Observations observations) {
        this.observations = observations;
    }

    public Observations observations() {
        return observations;
    }

    public Graph graph() {
        return graph;
    }

    public Amount observe(Observable observable) {
        return new Amount(graph, graph.input(observations.request(observable)));
    }

    public Amount constant(double value) {
        return Amount.of(graph, value);
    }

    /** The price of an asset, counted from 0. */
    public Amount price(int asset, double time) {
        return observe(new Observable.Price(asset, time));
    }

    /** The factor by which an asset's price is expected to grow between two times, if the model knows it. */
    public Optional<Amount> growth(int asset, double from, double to) {
        return observations.hasForwards()
                ? Optional.of(
                        observe(new Observable.Growth(asset, to)).over(observe(new Observable.Growth(asset, from))))
                : Optional.empty();
    }

    /** The part of an asset's move between two times that could not be foreseen. Its mean is 0. */
    public Amount priceSurprise(int asset, double from, double to) {
        return growth(asset, from, to)
                .map(growth -> price(asset, to).minus(price(asset, from).times(growth)))
                .orElseGet(() ->
                        observe(new Observable.Shocks(asset, to)).minus(observe(new Observable.Shocks(asset, from))));
    }

    public Amount deflator(double time) {
        return observe(new Observable.Deflator(time));
    }

    /** What an amount paid at {@code time} is worth today. */
    public Amount paid(Amount amount, double time) {
        return amount.times(deflator(time));
    }

    /** The model's variables besides its assets. A model with no forwards lists those first among its states. */
    public List<Amount> states(double time) {
        return IntStream.range(
                        observations.hasForwards() ? 0 : observations.assets(),
                        observations.stateNames().size())
                .mapToObj(index -> observe(new Observable.State(index, time)))
                .toList();
    }

    /** The program whose inputs are the slots of a {@link PathBlock}. */
    public Program compile(List<Amount> results) {
        return graph.compile(results.stream().mapToInt(Amount::node).toArray());
    }
}
