package org.montecell.finance.model.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.RiskFactor;

/** A model of one asset whose forwards come from an {@link AssetMarket}. */
public interface AssetModel extends Model {
    AssetMarket market();

    AssetModel with(AssetMarket market);

    @Override
    default List<AssetMarket> markets() {
        return List.of(market());
    }

    /** The model with its volatility, in whatever sense it has one, raised at one pillar or else at all. */
    AssetModel withVolShifted(OptionalInt pillar, double amount);

    /** The number of pillars that {@link #withVolShifted} can bump. */
    default int volPillars() {
        return 1;
    }

    /** The move in the price that a move of 1 in {@link #totalVolatility} stands for. */
    default double priceScale() {
        return market().spot();
    }

    /** The model's own volatility for each unit of lognormal volatility. */
    default double volScale() {
        return 1;
    }

    @Override
    default List<RiskFactor> riskFactors(Horizon horizon) {
        AssetMarket market = market();
        double logBump = horizon.logBump(this);
        double volBump = 0.4 * volScale() * logBump / Math.sqrt(horizon.years());
        double rateBump = logBump / horizon.years();
        OptionalInt all = OptionalInt.empty();
        List<RiskFactor> factors = new ArrayList<>(List.of(
                new RiskFactor(
                        "delta",
                        RiskFactor.Kind.SPOT,
                        priceScale() * logBump,
                        h -> with(market.withSpot(market.spot() + h))),
                new RiskFactor("vega", RiskFactor.Kind.STANDARD, volBump, h -> withVolShifted(all, h)),
                new RiskFactor(
                        "rho",
                        RiskFactor.Kind.STANDARD,
                        rateBump,
                        h -> with(market.withRate(market.rate().shifted(all, h)))),
                new RiskFactor(
                        "dividend_rho",
                        RiskFactor.Kind.STANDARD,
                        rateBump,
                        h -> with(market.withDividend(market.dividend().shifted(all, h))))));
        // One pillar moves the forward variance on either side of it by far more than it moves itself.
        factors.addAll(RiskFactor.pillars("vega", volPillars(), volBump / volPillars(), this::withVolShifted));
        factors.addAll(RiskFactor.pillars(
                "rho",
                market.rate().pillars().size(),
                rateBump,
                (pillar, h) -> with(market.withRate(market.rate().shifted(pillar, h)))));
        factors.addAll(RiskFactor.pillars(
                "dividend_rho",
                market.dividend().pillars().size(),
                rateBump,
                (pillar, h) -> with(market.withDividend(market.dividend().shifted(pillar, h)))));
        return factors;
    }

    @Override
    default DoubleStream breaks() {
        return market().breaks();
    }
}
