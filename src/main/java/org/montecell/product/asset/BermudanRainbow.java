package org.montecell.product.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.market.Schedule;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.formula.Amount;
import org.montecell.numerics.formula.Operation;
import org.montecell.product.Exercisable;
import org.montecell.product.Ledger;
import org.montecell.product.OptionType;

/** An option on the best or worst of several assets that may be exercised on any of several dates. */
public record BermudanRainbow(Rainbow option, Schedule exercises) implements Exercisable {
    /** The decision looks at the leader and its nearest rivals. */
    private static final int RANKS = 3;

    public BermudanRainbow {
        exercises.requireSome("exercises").requireEndBy("exercises", option.expiry());
        if (option.kind() != Rainbow.Kind.BEST_OF && option.kind() != Rainbow.Kind.WORST_OF) {
            throw new InvalidInputException("only best_of and worst_of take exercises");
        }
    }

    @Override
    public Amount intrinsic(int date, Ledger ledger) {
        return option.terms()
                .option()
                .intrinsic(ranked(date, ledger).get(0), option.terms().strike());
    }

    /** The holder of a call on the best, or a put on the worst, will get at least what any one asset gives. */
    @Override
    public Optional<Amount> deferred(int date, Ledger ledger) {
        European terms = option.terms();
        if ((option.kind() == Rainbow.Kind.BEST_OF) != (terms.option() == OptionType.CALL)
                || !ledger.observations().hasForwards()) {
            return Optional.empty();
        }
        double now = exercises.get(date);
        double next = exercises.get(date + 1);
        List<Amount> legs = option.legs(now, ledger);
        return IntStream.range(0, legs.size())
                .mapToObj(asset -> terms.option()
                        .intrinsic(
                                legs.get(asset)
                                        .times(ledger.growth(asset, now, next).orElseThrow()),
                                terms.strike()))
                .reduce(Amount::max)
                .map(best -> ledger.paid(best, next).over(ledger.deflator(now)));
    }

    /** That of the asset which leads now. */
    @Override
    public Amount surprise(int date, Ledger ledger) {
        double next = exercises.get(date + 1);
        double[] weights = option.weightsFor(ledger.observations().assets());
        List<Amount> leads = leads(date, ledger);
        return ledger.paid(
                IntStream.range(0, weights.length)
                        .mapToObj(asset -> ledger.priceSurprise(asset, exercises.get(date), next)
                                .times(leads.get(asset))
                                .times(weights[asset]))
                        .reduce(Amount::plus)
                        .orElseThrow()
                        .times(option.terms().option().sign()),
                next);
    }

    /** The nearest rivals. Unlike assets are not interchangeable, so it also matters which of them leads. */
    @Override
    public List<Amount> features(int date, Ledger ledger) {
        List<Amount> ranked = ranked(date, ledger);
        return Stream.of(
                        ranked.subList(1, ranked.size()),
                        leads(date, ledger).subList(0, ranked.size() - 1),
                        ledger.states(exercises.get(date)))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Amount> boundaryAxes(int date, Ledger ledger) {
        return Stream.concat(ranked(date, ledger).stream(), ledger.states(exercises.get(date)).stream())
                .limit(2)
                .toList();
    }

    /** The leading weighted price, and then its nearest rivals. */
    private List<Amount> ranked(int date, Ledger ledger) {
        boolean best = option.kind() == Rainbow.Kind.BEST_OF;
        List<Amount> ranked = new ArrayList<>();
        for (Amount leg : option.legs(exercises.get(date), ledger)) {
            Amount falling = leg;
            for (int rank = 0; rank < ranked.size(); rank++) {
                Amount holder = ranked.get(rank);
                ranked.set(rank, best ? holder.max(falling) : holder.min(falling));
                falling = best ? holder.min(falling) : holder.max(falling);
            }
            if (ranked.size() < RANKS) {
                ranked.add(falling);
            }
        }
        return ranked;
    }

    /** For each asset, 1 where it leads and else 0. */
    private List<Amount> leads(int date, Ledger ledger) {
        Amount leader = ranked(date, ledger).get(0);
        return option.legs(exercises.get(date), ledger).stream()
                .map(leg -> ledger.constant(1)
                        .minus(leg.minus(leader).apply(Operation.ABS).step()))
                .toList();
    }

    @Override
    public double expiry() {
        return exercises.last();
    }

    @Override
    public BermudanRainbow aged(double years) {
        return new BermudanRainbow(option.aged(years), exercises.aged(years));
    }

    @Override
    public boolean isBounded() {
        return option.isBounded();
    }
}
