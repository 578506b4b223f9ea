package org.montecell.product.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.montecell.market.Schedule;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.formula.Amount;
import org.montecell.product.Exercisable;
import org.montecell.product.Ledger;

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
    public Chance chance(double time, Ledger ledger) {
        boolean best = option.kind() == Rainbow.Kind.BEST_OF;
        List<Amount> legs = option.legs(time, ledger);
        List<Amount> ranked = new ArrayList<>();
        for (Amount leg : legs) {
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
        // Unlike assets are not interchangeable, so it also matters which of them leads.
        Stream<Amount> features = Stream.of(
                        ranked, legs.subList(0, Math.min(RANKS, legs.size()) - 1), ledger.states(time))
                .flatMap(List::stream);
        return new Chance(
                time,
                option.terms().option().intrinsic(ranked.get(0), option.terms().strike()),
                features.toList());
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
