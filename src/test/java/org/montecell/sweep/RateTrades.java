package org.montecell.sweep;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.montecell.Formulas;

/** Draws each type of interest-rate product. At the edges, a rate resets today or very soon. */
final class RateTrades {
    static final Map<String, Function<RateTrades, Trade>> BY_TYPE = new TreeMap<>(Map.of(
            "bond",
            draw -> draw.trade(Spec.of(
                    "bond", "maturity", draw.maturity, "coupon", draw.dice.among(0.0, 0.04), "tenor", draw.tenor)),
            "bond_option",
            RateTrades::bondOption,
            "cap",
            draw -> draw.cap("cap", 1),
            "floor",
            draw -> draw.cap("floor", -1),
            "swaption",
            draw -> draw.trade(draw.swaption("swaption")),
            "bermudan_swaption",
            draw -> draw.trade(draw.swaption("bermudan_swaption")),
            "swap",
            RateTrades::swap,
            "formula",
            RateTrades::formula));

    private final Dice dice;
    private final DrawnModel market;
    private final double tenor;
    private final double start;
    private final double maturity;

    RateTrades(Dice dice, DrawnModel market) {
        this.dice = dice;
        this.market = market;
        boolean onGrid = market.model().has("tenor");
        tenor = onGrid ? market.model().number("tenor") : dice.among(0.5, 1.0);
        start = onGrid
                ? tenor * dice.from(1, 5)
                : dice.chance(DrawnModels.EDGE) ? dice.spanning(0.003, 0.1) : dice.between(0.5, 5);
        // A short-rate model is quick enough for a very long deal.
        boolean lengthy = !onGrid && !market.model().type().startsWith("hjm") && dice.chance(0.1);
        maturity = start + tenor * (lengthy ? dice.from(20, 30) : dice.from(2, 8));
    }

    private double bond(double time) {
        return Formulas.number(Formulas.call(
                "ANALYTIC",
                market.model().toString(),
                Spec.of("bond", "maturity", time).toString()));
    }

    /** Within a standard deviation or so of the forward rate. */
    private double strike() {
        return Dice.rounded(StrictMath.log(bond(start) / bond(maturity)) / (maturity - start)
                + market.deviation(start) * dice.between(-1, 1) / 2);
    }

    private Trade trade(Spec product) {
        return Trade.of(product, 0.4 * market.deviation(start) * (maturity - start), start)
                .startingAt(Math.min(start, tenor));
    }

    private Spec swaption(String type) {
        return Spec.of(
                type,
                "side",
                dice.among("payer", "receiver"),
                "strike",
                strike(),
                "expiry",
                start,
                "maturity",
                maturity,
                "tenor",
                tenor);
    }

    /** A payer's swap is a cap less a floor. */
    private Trade swap() {
        Spec cap = Spec.of("cap", "strike", strike(), "start", start, "maturity", maturity, "tenor", tenor);
        int sign = dice.among(1, -1);
        return trade(cap.as("swap").with("side", sign > 0 ? "payer" : "receiver"))
                .equalTo(new Trade.Leg(sign, cap), new Trade.Leg(-sign, cap.as("floor")));
    }

    private Trade bondOption() {
        double strike = StrictMath.exp(-strike() * (maturity - start));
        return trade(Spec.of(
                "bond_option",
                "option",
                dice.among("call", "put"),
                "strike",
                Math.rint(strike * 1e5) / 1e5,
                "expiry",
                start,
                "maturity",
                maturity));
    }

    private Trade cap(String type, int sign) {
        Spec cap = Spec.of(type, "strike", strike(), "start", start, "maturity", maturity, "tenor", tenor);
        if (dice.chance(0.7)) {
            return trade(cap);
        }
        cap = cap.with("maturity", tenor * Math.rint((maturity - start) / tenor));
        double fixed = Math.max(0, sign * (1 / bond(tenor) - 1 - tenor * cap.number("strike")));
        return Trade.of(cap.with("start", 0), 0.4 * market.deviation(tenor) * cap.number("maturity"), tenor)
                .equalTo(
                        new Trade.Leg(fixed, Spec.of("bond", "maturity", tenor)),
                        new Trade.Leg(1, cap.with("start", tenor)));
    }

    /** A caplet written out, or a digital on the same rate. */
    private Trade formula() {
        double strike = strike();
        String rate = "SWAP(" + tenor + "," + tenor + ")-"
                + BigDecimal.valueOf(strike).toPlainString();
        Spec formula = Spec.of("formula", "expiry", start);
        Spec caplet = Spec.of("cap", "strike", strike, "start", start, "maturity", start + tenor, "tenor", tenor);
        double half = 1e-3 * market.deviation(start);
        return dice.chance(0.5)
                ? Trade.of(
                                formula.with("payoff", tenor + "*BOND(" + tenor + ")*MAX(" + rate + ",0)"),
                                0.4 * tenor * market.deviation(start),
                                start)
                        .equalTo(new Trade.Leg(1, caplet))
                : Trade.of(formula.with("payoff", tenor + "*BOND(" + tenor + ")*(" + rate + ">0)"), tenor / 2, start)
                        .equalTo(
                                new Trade.Leg(0.5 / half, caplet.shifted("strike", -1, -half)),
                                new Trade.Leg(-0.5 / half, caplet.shifted("strike", -1, half)));
    }
}
