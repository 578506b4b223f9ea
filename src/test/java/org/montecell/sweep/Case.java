package org.montecell.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A model and a product, drawn from a number alone. */
record Case(long number, DrawnModel market, Trade trade, boolean onGrid) {
    Case(long number, DrawnModel market, Trade trade) {
        this(number, market, trade, false);
    }

    /** The same case with method=pde, if that can price it. */
    Optional<Case> byPde() {
        return Direct.call("PRICE", market.model(), trade.product(), "method=pde")
                .map(any -> new Case(number, market, trade, true));
    }
    /** A type of model and a type of product that it can price. */
    record Pairing(String model, String product, boolean onSeveralAssets) {}

    /** Consecutive numbers go through these in turn. Black-Scholes, the most used, comes round three times as often. */
    static final List<Pairing> PAIRINGS = pairings();

    private static List<Pairing> pairings() {
        List<Pairing> pairings = new ArrayList<>();
        DrawnModels.BY_TYPE.forEach((model, draw) -> (draw.apply(new Dice(0)).assets() == 0
                        ? RateTrades.BY_TYPE
                        : AssetTrades.ON_ONE_ASSET)
                .keySet()
                .forEach(product -> pairings.addAll(Collections.nCopies(
                        model.equals("black_scholes") ? 3 : 1, new Pairing(model, product, false)))));
        AssetTrades.ON_SEVERAL
                .keySet()
                .forEach(product ->
                        pairings.addAll(Collections.nCopies(2, new Pairing("black_scholes", product, true))));
        return List.copyOf(pairings);
    }

    static Pairing pairing(long number) {
        return PAIRINGS.get((int) (number % PAIRINGS.size()));
    }

    static Case drawn(long number) {
        Pairing pairing = pairing(number);
        Dice dice = new Dice(number);
        if (pairing.onSeveralAssets()) {
            DrawnModel market = DrawnModels.basket(
                    dice, Set.of("spread", "quanto").contains(pairing.product()) ? 2 : dice.among(2, 2, 3, 4));
            return new Case(
                    number,
                    market,
                    AssetTrades.ON_SEVERAL.get(pairing.product()).apply(new AssetTrades(dice, market)));
        }
        DrawnModel market = DrawnModels.BY_TYPE.get(pairing.model()).apply(dice);
        return new Case(
                number,
                market,
                market.assets() == 0
                        ? RateTrades.BY_TYPE.get(pairing.product()).apply(new RateTrades(dice, market))
                        : AssetTrades.ON_ONE_ASSET.get(pairing.product()).apply(new AssetTrades(dice, market)));
    }

    /** The defaults, with a seed of its own, and now and then a key of the model among the Greeks. */
    String settings() {
        Dice dice = new Dice(~number);
        return (onGrid ? "method=pde" : "seed=" + (number + 1))
                + (market.keys().isEmpty() || dice.chance(0.5)
                        ? ""
                        : "; sensitivities=[standard," + dice.among(market.keys()) + "]");
    }

    String command() {
        return "./montecell call GREEKS '" + market.model() + "' '" + trade.product() + "' '" + settings() + "'";
    }
}
