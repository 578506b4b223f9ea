package org.montecell.finance.model.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Shift;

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

    /** Its parameters besides those of its market. */
    default List<Parameter<Model>> ownParameters() {
        return List.of();
    }

    @Override
    default List<Parameter<Model>> parameters() {
        AssetMarket market = market();
        return Stream.concat(
                        Stream.<Parameter<Model>>of(
                                Parameter.of(
                                        "spot",
                                        market.spot(),
                                        spot -> with(
                                                market.withSpot(spot).withQuotedForwards(market.quotedForwards()))),
                                Parameter.ofRates("rate", market.rate(), curve -> with(market.withRate(curve))),
                                Parameter.ofRates(
                                        "dividend", market.dividend(), curve -> with(market.withDividend(curve))),
                                Parameter.ofList(
                                        "forwards",
                                        market.quotedForwards(),
                                        forwards -> with(market.withQuotedForwards(forwards)))),
                        ownParameters().stream())
                .toList();
    }

    @Override
    default List<Shift<Model>> riskFactors(Horizon horizon) {
        return riskFactors(horizon, 0);
    }

    /** The same, where this is one of several assets. */
    default List<Shift<Model>> riskFactors(Horizon horizon, int asset) {
        AssetMarket market = market();
        double logBump = logBump(horizon);
        double volBump = 0.4 * volScale() * logBump / Math.sqrt(horizon.years());
        double rateBump = logBump / horizon.years();
        List<Shift<Model>> shifts = new ArrayList<>();
        shifts.add(new Shift<>(
                new RiskFactor.Spot(asset), priceScale() * logBump, h -> with(market.withSpot(market.spot() + h))));
        // One pillar moves the forward variance on either side of it by far more than it moves itself.
        shifts.addAll(Shift.ofCurve(
                pillar -> new RiskFactor.Volatility(asset, pillar),
                volPillars(),
                volBump,
                volBump / volPillars(),
                this::withVolShifted));
        shifts.addAll(Shift.ofCurve(
                RiskFactor.Rate::new,
                market.rate().pillars().size(),
                rateBump,
                rateBump,
                (pillar, h) -> with(market.withRate(market.rate().shifted(pillar, h)))));
        shifts.addAll(Shift.ofCurve(
                pillar -> new RiskFactor.Dividend(asset, pillar),
                market.dividend().pillars().size(),
                rateBump,
                rateBump,
                (pillar, h) -> with(market.withDividend(market.dividend().shifted(pillar, h)))));
        return shifts;
    }

    @Override
    default DoubleStream breaks() {
        return market().breaks();
    }
}
