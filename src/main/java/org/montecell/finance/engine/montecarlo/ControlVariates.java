package org.montecell.finance.engine.montecarlo;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.engine.VarianceReduction;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.model.Model;
import org.montecell.finance.path.Observable;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.asset.European;
import org.montecell.finance.product.asset.Rainbow;
import org.montecell.finance.product.rate.Bond;
import org.montecell.finance.product.rate.BondOption;
import org.montecell.math.check.InvalidInputException;

/** Finds the control variates for a product: payoffs like it whose values are known exactly (Jäckel, section 10.3). */
final class ControlVariates {
    /** With more, the pilot's 32 groups would fit mostly noise. */
    private static final int MAX_CONTROLS = 4;

    private ControlVariates() {}

    /** The controls that the setting asks for. Asking for a kind that does not apply is refused. */
    static List<Product> of(VarianceReduction.Control kind, Model model, Product product) {
        Stream<Product> candidates = switch (kind) {
            case NONE -> Stream.empty();
            case AUTO, GEOMETRIC -> product.geometricControl().stream();
            case UNDERLYING, BOND -> underlying(model, product);
            case EUROPEAN -> product.europeanControl().stream();
            case ALL ->
                Stream.of(
                                product.geometricControl().stream(),
                                product.europeanControl().stream().filter(control -> !control.equals(product)),
                                underlying(model, product))
                        .flatMap(some -> some);
        };
        List<Product> known = candidates
                .filter(control -> control.closedForm(model).isPresent())
                .limit(MAX_CONTROLS)
                .toList();
        if (known.isEmpty() && kind != VarianceReduction.Control.NONE && kind != VarianceReduction.Control.AUTO) {
            throw new InvalidInputException("control is " + kind.name().toLowerCase(Locale.ROOT)
                    + ", but this model and product have no such control of known value");
        }
        return known;
    }

    private static Stream<Product> underlying(Model model, Product product) {
        if (model.assets() == 0) {
            return bonds(model, product);
        }
        European forward = new European(OptionType.CALL, 0, product.expiry());
        if (model.assets() == 1) {
            return Stream.of(forward);
        }
        if (model.assets() > MAX_CONTROLS) {
            return Stream.of(new Rainbow(Rainbow.Kind.BASKET, forward, product.assetWeights()));
        }
        return IntStream.range(0, model.assets())
                .mapToObj(asset -> new Rainbow(
                        Rainbow.Kind.BASKET,
                        forward,
                        IntStream.range(0, model.assets())
                                .mapToObj(i -> i == asset ? 1.0 : 0.0)
                                .toList()));
    }

    /** The bond that matures at expiry, and the last bond that the product reads, valued at expiry. */
    private static Stream<Product> bonds(Model model, Product product) {
        double reach = Observable.reach(Valuation.observables(model, product));
        return Stream.concat(
                Stream.of(Bond.zero(product.expiry())),
                Stream.of(reach)
                        .filter(later -> later > product.expiry())
                        .map(later -> new BondOption(OptionType.CALL, 0, product.expiry(), Bond.zero(later))));
    }
}
