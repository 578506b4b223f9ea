package org.montecell.finance.product.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.product.ExercisableProduct;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.expression.Expression;
import org.montecell.math.expression.Operation;

/** An option on the best or worst of several assets that may be exercised on any of several dates. */
public record BermudanRainbow(Rainbow option, Schedule exercises) implements ExercisableProduct {
    /** The decision looks at the leader and its nearest rivals. */
    private static final int RANKS = 3;

    public BermudanRainbow {
        exercises.requireSome("exercises").requireEndBy("exercises", option.expiry());
        if (option.kind() != Rainbow.Kind.BEST_OF && option.kind() != Rainbow.Kind.WORST_OF) {
            throw new InvalidInputException("only best_of and worst_of take exercises");
        }
    }

    @Override
    public Expression intrinsic(int date, PayoffBuilder builder) {
        return option.terms()
                .option()
                .intrinsic(ranked(date, builder).get(0), option.terms().strike());
    }

    /** The holder of a call on the best, or a put on the worst, will get at least what any one asset gives. */
    @Override
    public Optional<Expression> deferred(int date, PayoffBuilder builder) {
        European terms = option.terms();
        if ((option.kind() == Rainbow.Kind.BEST_OF) != (terms.option() == OptionType.CALL)
                || !builder.observations().hasForwards()) {
            return Optional.empty();
        }
        double now = exercises.get(date);
        double next = exercises.get(date + 1);
        List<Expression> legs = option.legs(now, builder);
        return IntStream.range(0, legs.size())
                .mapToObj(asset -> terms.option()
                        .intrinsic(
                                legs.get(asset)
                                        .times(builder.growth(asset, now, next).orElseThrow()),
                                terms.strike()))
                .reduce(Expression::max)
                .map(best -> builder.paid(best, next).over(builder.deflator(now)));
    }

    /** That of the asset which leads now. */
    @Override
    public Expression surprise(int date, PayoffBuilder builder) {
        double next = exercises.get(date + 1);
        double[] weights = option.weightsFor(builder.observations().assets());
        List<Expression> leads = leads(date, builder);
        return builder.paid(
                IntStream.range(0, weights.length)
                        .mapToObj(asset -> builder.priceSurprise(asset, exercises.get(date), next)
                                .times(leads.get(asset))
                                .times(weights[asset]))
                        .reduce(Expression::plus)
                        .orElseThrow()
                        .times(option.terms().option().sign()),
                next);
    }

    /** The nearest rivals. Unlike assets are not interchangeable, so it also matters which of them leads. */
    @Override
    public List<Expression> features(int date, PayoffBuilder builder) {
        List<Expression> ranked = ranked(date, builder);
        return Stream.of(
                        ranked.subList(1, ranked.size()),
                        leads(date, builder).subList(0, ranked.size() - 1),
                        builder.states(exercises.get(date)))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Expression> boundaryAxes(int date, PayoffBuilder builder) {
        return Stream.concat(ranked(date, builder).stream(), builder.states(exercises.get(date)).stream())
                .limit(2)
                .toList();
    }

    /** The leading weighted price, and then its nearest rivals. */
    private List<Expression> ranked(int date, PayoffBuilder builder) {
        boolean best = option.kind() == Rainbow.Kind.BEST_OF;
        List<Expression> ranked = new ArrayList<>();
        for (Expression leg : option.legs(exercises.get(date), builder)) {
            Expression falling = leg;
            for (int rank = 0; rank < ranked.size(); rank++) {
                Expression holder = ranked.get(rank);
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
    private List<Expression> leads(int date, PayoffBuilder builder) {
        Expression leader = ranked(date, builder).get(0);
        return option.legs(exercises.get(date), builder).stream()
                .map(leg -> builder.constant(1)
                        .minus(leg.minus(leader).apply(Operation.ABS).step()))
                .toList();
    }

    @Override
    public BermudanRainbow aged(double years) {
        return new BermudanRainbow(option.aged(years), exercises.aged(years));
    }

    @Override
    public PayoffShape shape() {
        return option.shape();
    }
}
