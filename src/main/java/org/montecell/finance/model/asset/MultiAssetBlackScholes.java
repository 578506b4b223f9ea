package org.montecell.finance.model.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.montecell.finance.analytic.LognormalAssets;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Shift;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.CorrelationMatrix;

/**
 * Several lognormal assets: dS(i)/S(i) = (r - q(i))·dt + σ(i)·dW(i), with dW(i)·dW(j) = ρ(i, j)·dt (Glasserman, section 3.2.3).
 *
 * @param members each asset's q and σ. They share one curve of interest rates r.
 * @param correlation ρ
 */
public record MultiAssetBlackScholes(List<BlackScholes> members, CorrelationMatrix correlation) implements Model {
    private static final double CORRELATION_BUMP = 0.01;

    public MultiAssetBlackScholes {
        members = List.copyOf(members);
        if (correlation.order() != members.size()) {
            throw new InvalidInputException(
                    "correlation has order " + correlation.order() + ", but there are " + members.size() + " assets");
        }
    }

    public RateCurve rate() {
        return members.get(0).market().rate();
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {

        return new AssetSimulator(
                this,
                rate(),
                Stepping.exact(
                        "black_scholes",
                        asked,
                        Dynamics.Bridge.LOG_PRICE,
                        members.get(0).asset().isFlat()),
                observables,
                asked,
                grid -> new LognormalDynamics(
                        members.stream().map(BlackScholes::asset).toList(), correlation, grid));
    }

    @Override
    public int assets() {
        return members.size();
    }

    @Override
    public List<AssetMarket> markets() {
        return members.stream().map(BlackScholes::market).toList();
    }

    @Override
    public double totalVolatility(double time) {
        return members.stream()
                .mapToDouble(member -> member.totalVolatility(time))
                .max()
                .orElseThrow();
    }

    @Override
    public Optional<LognormalAssets> lognormalAssets() {
        return Optional.of(
                new LognormalAssets(members.stream().map(BlackScholes::asset).toList(), correlation));
    }

    @Override
    public List<Shift<Model>> riskFactors(Horizon horizon) {
        List<Shift<Model>> own = IntStream.range(0, members.size())
                .boxed()
                .flatMap(asset -> members.get(asset).riskFactors(horizon, asset).stream()
                        .map(shift -> new Shift<Model>(
                                shift.factor(),
                                shift.step(),
                                h -> withMember(asset, (BlackScholes) shift.by().apply(h)))))
                .toList();
        double rateBump = logBump(horizon) / horizon.years();
        List<Shift<Model>> shifts = new ArrayList<>();
        own.stream()
                .filter(shift ->
                        shift.factor() instanceof RiskFactor.Spot || shift.factor() instanceof RiskFactor.Volatility)
                .forEach(shifts::add);
        shifts.addAll(Shift.ofCurve(
                RiskFactor.Rate::new,
                rate().pillars().size(),
                rateBump,
                rateBump,
                (pillar, h) -> withRate(rate().shifted(pillar, h))));
        own.stream()
                .filter(shift -> shift.factor() instanceof RiskFactor.Dividend)
                .forEach(shifts::add);
        // Prices curve on the scale of the distance to a singular matrix.
        double correlationBump = Math.min(CORRELATION_BUMP, 0.04 * correlation.smallestEigenvalue());
        for (int i = 0; i < members.size(); i++) {
            for (int j = i + 1; j < members.size(); j++) {
                RiskFactor.Correlation pair = new RiskFactor.Correlation(i, j);
                shifts.add(new Shift<>(
                        pair, correlationBump, h -> withCorrelationShifted(pair.first(), pair.second(), h)));
            }
        }
        return shifts;
    }

    @Override
    public List<Parameter<Model>> parameters() {
        return List.of(
                byAsset("spot"),
                byAsset("vol"),
                byAsset("dividend"),
                Parameter.ofRates("rate", rate(), this::withRate),
                Parameter.ofCorrelation(correlation, moved -> new MultiAssetBlackScholes(members, moved)));
    }

    /** A parameter that has an item for each asset. */
    private Parameter<Model> byAsset(String name) {
        List<Parameter<Model>> own = members.stream()
                .map(member -> member.parameter(name).orElseThrow())
                .toList();
        return Parameter.ofCurve(
                name,
                own.stream().map(each -> each.values().get(0)).toList(),
                (asset, h) -> new MultiAssetBlackScholes(
                        IntStream.range(0, own.size())
                                .mapToObj(i -> asset.orElse(i) == i
                                        ? (BlackScholes) own.get(i).shifted().apply(OptionalInt.empty(), h)
                                        : members.get(i))
                                .toList(),
                        correlation));
    }

    private Model withMember(int asset, BlackScholes member) {
        List<BlackScholes> changed = new ArrayList<>(members);
        changed.set(asset, member);
        return new MultiAssetBlackScholes(changed, correlation);
    }

    private Model withCorrelationShifted(int row, int column, double amount) {
        if (correlation.rank() < correlation.order()) {
            throw new InvalidInputException("correlation is singular, so a correlation cannot be bumped");
        }
        return new MultiAssetBlackScholes(members, correlation.shifted(row, column, amount));
    }

    private Model withRate(RateCurve rate) {
        return new MultiAssetBlackScholes(
                members.stream()
                        .map(member -> member.with(member.market().withRate(rate), member.vol()))
                        .toList(),
                correlation);
    }

    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return Smoothness.SMOOTH;
    }

    @Override
    public DoubleStream breaks() {
        return members.stream().flatMapToDouble(BlackScholes::breaks);
    }
}
