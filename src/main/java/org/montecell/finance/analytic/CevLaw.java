package org.montecell.finance.analytic;

import org.montecell.finance.market.OptionType;

/** The CEV price, absorbed at 0, by Schroder's (1989) noncentral chi-square formula. */
public final class CevLaw implements TerminalLaw {
    private final double forward;
    private final double power;

    /** The squared Bessel process today, over its clock at expiry. */
    private final double start;

    /**
     * The law with this forward and elasticity.
     *
     * @param volScale spot^(1 - beta)
     * @param variance the time that has passed on the clock of the driftless process
     */
    public CevLaw(double forward, double beta, double volScale, double variance) {
        this.forward = forward;
        power = 2 * (1 - beta);
        start = 4 * volScale * volScale / (power * power * variance);
    }

    @Override
    public double option(OptionType option, double strike) {
        double call = strike <= 0
                ? forward - strike
                : forward * (1 - ChiSquareProbability.below(struck(strike), 2 + 2 / power, start))
                        - strike * digital(OptionType.CALL, strike);
        return PriceBounds.option(option, forward, strike, option == OptionType.CALL ? call : call - forward + strike);
    }

    @Override
    public double digital(OptionType option, double strike) {
        double above =
                strike < 0 ? 1 : PriceBounds.probability(ChiSquareProbability.below(start, 2 / power, struck(strike)));
        return option == OptionType.CALL ? above : strike <= 0 ? 0 : 1 - above;
    }

    private double struck(double strike) {
        return start * StrictMath.pow(strike / forward, power);
    }
}
