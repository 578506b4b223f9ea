package org.montecell.finance.analytic;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.montecell.finance.market.OptionType;
import org.montecell.math.numerics.Quadrature;

/**
 * Prices from a characteristic function (Lewis 2001). With k = ln(F/K) and g(u) = E[exp((½ + iu)·(X + k))],
 * E[min(S, K)] = (K/π)·∫ Re g/(u² + ¼) du and P(S > K) = (1/π)·∫ Re(g/(½ + iu)) du. Accurate to about 1e-12 of the
 * strike. It remembers the function's values, which all strikes share, so it is for one thread.
 */
public final class FourierLaw implements TerminalLaw {
    private static final double TOLERANCE = 1e-13;

    private final UnaryOperator<Complex> logMoment;
    private final double forward;
    private final double deviation;
    private final Map<Double, Complex> known = new HashMap<>();

    private FourierLaw(UnaryOperator<Complex> logMoment, double forward, double deviation) {
        this.logMoment = logMoment;
        this.forward = forward;
        this.deviation = deviation;
    }

    /**
     * The law of a price with this forward.
     *
     * @param logMoment ln E[exp(s·X)] for X = ln(price/forward), at complex s with real part ½
     * @param deviation about that of X
     */
    public static TerminalLaw of(UnaryOperator<Complex> logMoment, double forward, double deviation) {
        return deviation == 0
                ? new TerminalLaw.Lognormal(forward, 0, 0)
                : new FourierLaw(logMoment, forward, deviation);
    }

    @Override
    public double option(OptionType option, double strike) {
        double lesser = strike <= 0 ? strike : strike * integral(strike, false);
        return PriceBounds.option(option, forward, strike, (option == OptionType.CALL ? forward : strike) - lesser);
    }

    @Override
    public double digital(OptionType option, double strike) {
        double above = strike <= 0 ? 1 : PriceBounds.probability(integral(strike, true));
        return option == OptionType.CALL ? above : 1 - above;
    }

    private double integral(double strike, boolean digital) {
        double k = StrictMath.log(forward / strike);
        Quadrature quadrature = new Quadrature(
                u -> {
                    Complex moment = moment(u);
                    double phase = moment.getImaginary() + u * k;
                    double wave = digital ? FastMath.cos(phase) / 2 + u * FastMath.sin(phase) : FastMath.cos(phase);
                    return moment.getReal() * wave / (u * u + 0.25);
                },
                TOLERANCE);
        double sum = quadrature.over(0, 1);
        for (double from = 1;
                from * deviation < 1 || moment(from).getReal() > TOLERANCE * (digital ? 1 : from);
                from *= 2) {
            sum += quadrature.over(from, 2 * from);
        }
        return sum * StrictMath.exp(k / 2) / Math.PI;
    }

    /** The modulus and the phase of E[exp((½ + iu)·X)]. */
    private Complex moment(double u) {
        return known.computeIfAbsent(u, at -> {
            Complex log = logMoment.apply(new Complex(0.5, at));
            return new Complex(StrictMath.exp(log.getReal()), log.getImaginary());
        });
    }
}
