package org.montecell.finance.model.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.CorrelationMatrix;

/**
 * Several lognormal assets whose Brownian motions are correlated (Glasserman, section 3.2.3).
 *
 * @param members they share one curve of interest rates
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
                        members.get(0).isFlat()),
                observables,
                asked,
                grid -> new LognormalDynamics(members, correlation, grid));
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
    public List<RiskFactor> riskFactors(Horizon horizon) {
        List<RiskFactor> factors = new ArrayList<>();
        List<List<RiskFactor>> own =
                members.stream().map(member -> member.riskFactors(horizon)).toList();
        double rateBump = horizon.logBump(this) / horizon.years();
        for (String greek : List.of("delta", "vega", "rho", "dividend_rho")) {
            if (greek.equals("rho")) {
                factors.add(new RiskFactor(
                        greek, RiskFactor.Kind.STANDARD, rateBump, h -> withRateShifted(OptionalInt.empty(), h)));
                continue;
            }
            for (int i = 0; i < members.size(); i++) {
                int asset = i;
                RiskFactor factor = own.get(i).stream()
                        .filter(candidate -> candidate.name().equals(greek))
                        .findFirst()
                        .orElseThrow();
                factors.add(new RiskFactor(
                        greek + "_" + (i + 1),
                        factor.kind(),
                        factor.step(),
                        h -> withMember(asset, (BlackScholes) factor.shifted().apply(h))));
            }
        }
        factors.addAll(RiskFactor.pillars("rho", rate().pillars().size(), rateBump, this::withRateShifted));
        // Prices curve on the scale of the distance to a singular matrix.
        double correlationBump = Math.min(CORRELATION_BUMP, 0.04 * correlation.smallestEigenvalue());
        for (int i = 0; i < members.size(); i++) {
            for (int j = i + 1; j < members.size(); j++) {
                int row = i;
                int column = j;
                factors.add(new RiskFactor(
                        "correlation_" + (i + 1) + "_" + (j + 1),
                        RiskFactor.Kind.CORRELATION,
                        correlationBump,
                        h -> withCorrelationShifted(row, column, h)));
            }
        }
        return factors;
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

    private Model withRateShifted(OptionalInt pillar, double amount) {
        RateCurve rate = rate().shifted(pillar, amount);
        return new MultiAssetBlackScholes(
                members.stream()
                        .map(member -> member.with(member.market().withRate(rate), member.vol()))
                        .toList(),
                correlation);
    }

    @Override
    public Smoothness smoothness(String greek) {
        return Smoothness.SMOOTH;
    }

    @Override
    public DoubleStream breaks() {
        return members.stream().flatMapToDouble(BlackScholes::breaks);
    }
}
