package org.montecell.finance.model.rate;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.montecell.finance.analytic.CashFlowOption;
import org.montecell.finance.analytic.ChiSquareProbability;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Schedule;

/** Jamshidian's decomposition under one CIR factor, which is a noncentral chi-square under each bond's measure. */
final class CirBondOption {
    private CirBondOption() {}

    /** {@code curve} is the factor's own. */
    static double value(CashFlowOption option, CirFactor factor, DiscountCurve curve, boolean isCertain) {
        double expiry = option.expiry();
        Schedule dates = option.dates();
        List<CirFactor.Exponent> exponents = Arrays.stream(dates.toArray())
                .mapToObj(maturity -> factor.bond(expiry, maturity))
                .toList();
        double forward = option.sum(k -> curve.discount(dates.get(k))) - option.strike() * curve.discount(expiry);
        if (isCertain) {
            return Math.max(0, option.option().sign() * forward);
        }
        double rate = option.breakEven(
                (r, k) -> StrictMath.exp(
                        -exponents.get(k).constant() - exponents.get(k).loading() * r),
                1,
                0,
                100);
        DoubleUnaryOperator exercised = maturity -> {
            CirFactor.Transition law = factor.transition(0, expiry, OptionalDouble.of(maturity));
            return curve.discount(maturity)
                    * ChiSquareProbability.below(
                            rate / law.scale(),
                            Math.max(1e-12, law.freedom()),
                            law.persistence() * factor.start() / law.scale());
        };
        double call = option.sum(k -> exercised.applyAsDouble(dates.get(k)))
                - option.strike() * exercised.applyAsDouble(expiry);
        return Math.max(0, option.option() == OptionType.CALL ? call : call - forward);
    }
}
