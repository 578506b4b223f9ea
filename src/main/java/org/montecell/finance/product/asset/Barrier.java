package org.montecell.finance.product.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.analytic.BarrierFormulas;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.Payment;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.Trigger;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

/**
 * A European option that dies, or comes alive, when the asset is seen at or beyond a level.
 *
 * @param monitoring when the level is watched; empty for all the time, today included
 * @param rebate paid at the moment a knock-out dies, or at expiry if a knock-in never came alive
 */
public record Barrier(European terms, double level, Knock knock, Optional<Schedule> monitoring, double rebate)
        implements Product {
    /** A rebate for a hit in continuous time is paid in the middle of one of so many periods, the earliest the shortest. */
    private static final int REBATE_PERIODS = 64;

    /** Which way the asset crosses, and what that does. */
    public enum Knock {
        UP_OUT,
        DOWN_OUT,
        UP_IN,
        DOWN_IN;

        public boolean isUp() {
            return this == UP_OUT || this == UP_IN;
        }

        public boolean isOut() {
            return this == UP_OUT || this == DOWN_OUT;
        }
    }

    public Barrier {
        Require.finite("barrier", level);
        Require.nonNegative("rebate", rebate);
        monitoring.ifPresent(dates -> dates.requireSome("monitoring").requireEndBy("monitoring", terms.expiry()));
    }

    public BarrierLevel barrierLevel() {
        return new BarrierLevel(level, knock.isUp(), monitoring);
    }

    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        builder.observations().requireOneAsset("a barrier option");
        Expression clear = builder.observe(new Observable.Survival(barrierLevel(), expiry()));
        CashFlow knockOut = terms.paidOn(builder.observe(new Observable.SurvivorPrice(barrierLevel(), expiry())))
                .times(clear);
        if (knock.isOut()) {
            return Stream.concat(Stream.of(knockOut), rebate == 0 ? Stream.empty() : rebatesAtTheHit(builder).stream())
                    .toList();
        }
        Expression vanilla = terms.paidOn(builder.price(0, expiry())).amount();
        return List.of(CashFlow.at(expiry(), vanilla.minus(knockOut.amount()).plus(clear.times(rebate))));
    }

    private List<CashFlow> rebatesAtTheHit(PayoffBuilder builder) {
        double[] ends = monitoring
                .map(Schedule::toArray)
                .orElseGet(() -> IntStream.rangeClosed(0, REBATE_PERIODS)
                        .mapToDouble(k -> expiry() * (k * k) / (REBATE_PERIODS * REBATE_PERIODS))
                        .toArray());
        List<CashFlow> rebates = new ArrayList<>();
        Expression before = builder.constant(1);
        for (int k = 0; k < ends.length; k++) {
            Expression after = builder.observe(new Observable.Survival(barrierLevel(), ends[k]));
            rebates.add(CashFlow.at(
                    monitoring.isPresent() || k == 0 ? ends[k] : (ends[k - 1] + ends[k]) / 2,
                    before.minus(after).times(rebate)));
            before = after;
        }
        return rebates;
    }

    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        return model.lognormalAsset()
                .filter(asset -> monitoring.isEmpty() && asset.isFlat())
                .map(asset -> () -> new BarrierFormulas(asset, expiry())
                        .barrier(terms.option(), terms.strike(), barrierLevel(), knock.isOut(), rebate));
    }

    @Override
    public Optional<Product> europeanControl() {
        return Optional.of(terms);
    }

    @Override
    public Optional<BarrierLevel> knockOutLevel() {
        return Optional.of(barrierLevel()).filter(any -> knock.isOut() && rebate == 0);
    }

    @Override
    public Optional<Trigger<Product>> trigger() {
        List<BarrierLevel> levels = List.of(barrierLevel());
        return Optional.of(
                knock.isOut()
                        ? new Trigger<>(levels, terms, Optional.empty(), rebate)
                        : new Trigger<>(levels, new Payment(rebate, expiry()), Optional.of(terms), 0));
    }

    @Override
    public double expiry() {
        return terms.expiry();
    }

    @Override
    public Product fixedAt(Today today) {
        if (monitoring.isPresent() && !monitoring.get().contains(0)) {
            return this;
        }
        if (barrierLevel().clearance(today.spot()) <= 0) {
            return knock.isOut() ? new Payment(rebate, 0) : terms;
        }
        Optional<Schedule> later = monitoring.map(Schedule::future);
        if (later.isPresent() && later.get().size() == 0) {
            return knock.isOut() ? terms : new Payment(rebate, expiry());
        }
        return new Barrier(terms, level, knock, later, rebate);
    }

    @Override
    public Optional<BarrierLevel> spotLimit() {
        return Optional.of(barrierLevel()).filter(barrierLevel -> monitoring.isEmpty());
    }

    @Override
    public Barrier aged(double years) {
        return new Barrier(terms.aged(years), level, knock, monitoring.map(dates -> dates.aged(years)), rebate);
    }

    @Override
    public boolean hasFloatingDates() {
        return monitoring.isEmpty();
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.boundedIf(terms.isBounded()
                || (knock == Knock.UP_OUT
                        && monitoring.map(dates -> dates.last() == expiry()).orElse(true)));
    }
}
