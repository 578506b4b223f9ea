package org.montecell.finance.analytic;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.asset.AssetModel;
import org.montecell.finance.model.asset.BlackScholes;
import org.montecell.finance.model.asset.MultiAssetBlackScholes;
import org.montecell.finance.model.asset.diffusion.Cev;
import org.montecell.finance.model.rate.GaussianFactors;
import org.montecell.finance.model.rate.HullWhite;
import org.montecell.finance.model.rate.RateModel;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.asset.Digital;
import org.montecell.finance.product.asset.European;
import org.montecell.finance.product.asset.Rainbow;
import org.montecell.finance.product.rate.Bond;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** The price of a product by formula or by deterministic quadrature, where there is one. */
public final class Analytic {
    private Analytic() {}

    public static boolean hasFormula(Model model, Product product) {
        return formula(model, product).isPresent();
    }

    /** Refuses a pair that has no formula. */
    public static double price(Model model, Product product) {
        double price = formula(model, product)
                .orElseThrow(
                        () -> new InvalidInputException("this model and product have no closed form. Use MC.PRICE"))
                .getAsDouble();
        return Require.finite("the formula's price", price);
    }

    /** Prices European options of one expiry, sharing whatever work they have in common. */
    public static Optional<TerminalLaw> law(Model model, double expiry) {
        return model instanceof AssetModel asset ? TerminalLaws.of(asset, expiry) : Optional.empty();
    }

    private static Optional<DoubleSupplier> formula(Model model, Product product) {
        if (model instanceof RateModel rates) {
            return RateFormulas.of(rates, product);
        }
        if (product instanceof Bond bond && model instanceof AssetModel asset) {
            return RateFormulas.of(new HullWhite(asset.market().rate(), GaussianFactors.NONE), bond);
        }
        if (model instanceof Cev cev && cev.lognormal().isPresent()) {
            return formula(cev.lognormal().get(), product);
        }
        if (model instanceof AssetModel asset && (product instanceof European || product instanceof Digital)) {
            double discount = asset.market().rate().discount(product.expiry());
            return law(model, product.expiry())
                    .<DoubleSupplier>map(law -> () -> discount
                            * (product instanceof European option
                                    ? law.option(option.option(), option.strike())
                                    : law.digital(
                                            ((Digital) product).terms().option(),
                                            ((Digital) product).terms().strike())))
                    .or(() -> forward(asset, product));
        }
        if (model instanceof BlackScholes lognormal) {
            return LognormalExotics.of(lognormal, product);
        }
        return model instanceof MultiAssetBlackScholes several && product instanceof Rainbow rainbow
                ? LognormalExotics.of(several, rainbow)
                : Optional.empty();
    }

    /** A call struck at 0 on a positive asset is its forward, whatever the model. */
    private static Optional<DoubleSupplier> forward(AssetModel model, Product product) {
        return product instanceof European option && option.option() == OptionType.CALL && option.strike() == 0
                ? Optional.of(() -> model.market().forward(option.expiry())
                        * model.market().rate().discount(option.expiry()))
                : Optional.empty();
    }
}
