package org.montecell.finance.analytic;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.market.LognormalAsset;
import org.montecell.finance.market.SwapCurves;
import org.montecell.finance.market.libor.ForwardRates;

/** What a model offers to closed forms. A product builds its formula from these, and each is absent by default. */
public interface AnalyticModel {
    /** Each asset's spot and carry. Empty if its forwards are not known. */
    default List<AssetMarket> markets() {
        return List.of();
    }

    default Optional<DiscountCurve> discountCurve() {
        return markets().stream().<DiscountCurve>map(AssetMarket::rate).findFirst();
    }

    /** The curves that swaps are valued on today. */
    default Optional<SwapCurves> swapCurves() {
        return discountCurve().map(SwapCurves::of);
    }

    /** Between two times. The second is no later than the period's start, or else is its end, for a rate that is compounded daily. */
    default Optional<GrowthLaw> growthLaw(double from, double to, AccrualPeriod period) {
        return Optional.empty();
    }

    /** The distribution of its one asset's price at a time. Options of that expiry share its work. */
    default Optional<TerminalLaw> terminalLaw(double time) {
        return Optional.empty();
    }

    /** Its assets, if they are jointly lognormal. */
    default Optional<LognormalAssets> lognormalAssets() {
        return Optional.empty();
    }

    /** Its asset, if it has just one and that is lognormal. */
    default Optional<LognormalAsset> lognormalAsset() {
        return lognormalAssets()
                .map(LognormalAssets::members)
                .filter(members -> members.size() == 1)
                .map(members -> members.get(0));
    }

    /** The value of an option on fixed payments. Caplets and swaptions are such options. */
    default Optional<DoubleSupplier> bondOption(CashFlowOption option) {
        return Optional.empty();
    }

    /** The same, or the payments' own value if the option is sure to be exercised. Products ask for this. */
    default Optional<DoubleSupplier> valueOf(CashFlowOption option) {
        return option.isForward()
                ? discountCurve()
                        .map(curve -> () ->
                                option.sum(k -> curve.discount(option.dates().get(k))))
                : bondOption(option)
                        .map(price -> () -> discountCurve()
                                .map(curve -> option.bounded(price.getAsDouble(), curve))
                                .orElseGet(price::getAsDouble));
    }

    /** The forward rates of a market model, on which its approximations and its tree are built. */
    default Optional<ForwardRates> forwardRates() {
        return Optional.empty();
    }
}
