package org.montecell.finance.model.asset;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.VolCurve;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;

/** An asset model whose volatility is a {@link VolCurve}. */
public interface VolCurveModel extends AssetModel {
    VolCurve vol();

    VolCurveModel with(AssetMarket market, VolCurve vol);

    @Override
    default AssetModel with(AssetMarket market) {
        return with(market, vol());
    }

    @Override
    default AssetModel withVolShifted(OptionalInt pillar, double amount) {
        return with(market(), vol().shifted(pillar, amount));
    }

    @Override
    default int volPillars() {
        return vol().pillars().size();
    }

    /** The parameter {@code vol}. */
    default Parameter<Model> volParameter() {
        return Parameter.ofCurve("vol", vol().vols(), this::withVolShifted);
    }

    /** The same, for calibration as the volatility of a lognormal diffusion. */
    default Parameter<Model> fittedVolParameter() {
        return volParameter().fittedWithin(1e-3, 3, 0.15);
    }

    @Override
    default List<Parameter<Model>> ownParameters() {
        return List.of(volParameter());
    }

    @Override
    default DoubleStream breaks() {
        return DoubleStream.concat(
                market().breaks(),
                vol().isFlat()
                        ? DoubleStream.empty()
                        : Arrays.stream(vol().pillars().toArray()));
    }
}
