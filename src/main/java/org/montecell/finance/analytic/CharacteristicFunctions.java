package org.montecell.finance.analytic;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.montecell.finance.model.asset.AssetModel;
import org.montecell.finance.model.asset.diffusion.Heston;
import org.montecell.finance.model.asset.jump.Kou;
import org.montecell.finance.model.asset.jump.NormalInverseGaussian;

/** E[exp(s·X)] for X = ln(price/forward), at complex s with real part ½, as a logarithm. */
final class CharacteristicFunctions {
    private CharacteristicFunctions() {}

    static Optional<UnaryOperator<Complex>> of(AssetModel model, double time) {
        if (model instanceof Heston heston) {
            return Optional.of(s -> heston(heston, time, s));
        }
        if (model instanceof Kou kou) {
            return Optional.of(s -> kou(kou, time, s));
        }
        if (model instanceof NormalInverseGaussian nig) {
            return Optional.of(s -> nig(nig, time, s));
        }
        return Optional.empty();
    }

    /** The form that stays on one branch of the logarithm (Albrecher et al. 2007), arranged never to divide by xi. */
    private static Complex heston(Heston model, double time, Complex s) {
        double xi2 = model.xi() * model.xi();
        Complex a = s.multiply(s.subtract(1));
        Complex beta = s.multiply(-model.rho() * model.xi()).add(model.kappa());
        Complex d = beta.multiply(beta).subtract(a.multiply(xi2)).sqrt();
        Complex root = a.divide(beta.add(d));
        Complex reach = decayed(d.multiply(time)).multiply(time);
        Complex excess = root.multiply(reach).multiply(xi2 / 2);
        Complex fromVariance = a.multiply(reach).divide(excess.add(1)).multiply(model.v0() / 2);
        return root.multiply(reach.multiply(logOverArgument(excess)).negate().add(time))
                .multiply(model.kappa() * model.theta())
                .add(fromVariance);
    }

    /** (1 - exp(-z))/z. */
    private static Complex decayed(Complex z) {
        return z.abs() < 1e-3
                ? z.multiply(z.multiply(z.multiply(-1.0 / 24).add(1.0 / 6)).subtract(0.5))
                        .add(1)
                : Complex.ONE.subtract(z.negate().exp()).divide(z);
    }

    /** ln(1 + z)/z. */
    private static Complex logOverArgument(Complex z) {
        return z.abs() < 1e-3
                ? z.multiply(z.multiply(z.multiply(z.multiply(0.2).subtract(0.25))
                                        .add(1.0 / 3))
                                .subtract(0.5))
                        .add(1)
                : z.add(1).log().divide(z);
    }

    private static Complex kou(Kou model, double time, Complex s) {
        Complex rises = s.divide(s.negate().add(model.upDecay())).multiply(model.upProbability());
        Complex falls = s.divide(s.add(model.downDecay())).multiply(1 - model.upProbability());
        return s.multiply(s.subtract(1))
                .multiply(model.vol().totalVariance(time) / 2)
                .add(rises.subtract(falls)
                        .multiply(model.jumpRate())
                        .add(s.multiply(model.compensator()))
                        .multiply(time));
    }

    private static Complex nig(NormalInverseGaussian model, double time, Complex s) {
        double alpha2 = model.alpha() * model.alpha();
        Complex tilted = s.add(model.beta());
        Complex roots = tilted.multiply(tilted)
                .negate()
                .add(alpha2)
                .sqrt()
                .add(Math.sqrt(alpha2 - model.beta() * model.beta()));
        return s.multiply(s.add(2 * model.beta()))
                .divide(roots)
                .multiply(model.delta())
                .add(s.multiply(model.compensator()))
                .multiply(time);
    }
}
