package org.montecell.catalogue.schema.product;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.key.Slips;
import org.montecell.catalogue.schema.key.Times;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.SwapLegs;
import org.montecell.finance.product.SwapOption;
import org.montecell.finance.product.rate.BermudanSwaption;
import org.montecell.finance.product.rate.Bond;
import org.montecell.finance.product.rate.BondOption;
import org.montecell.finance.product.rate.Cap;
import org.montecell.finance.product.rate.Swap;
import org.montecell.finance.product.rate.Swaption;

/** The blocks of the interest-rate products. */
public final class RateProducts {
    /** Who pays the fixed rate. */
    public enum Side {
        PAYER,
        RECEIVER;

        public OptionType onTheRate() {
            return this == PAYER ? OptionType.CALL : OptionType.PUT;
        }
    }

    private static final Field<Double> MATURITY = Field.required(
                    "maturity", "The time of the last payment, in years from today, or a date or tenor.", Keys::time)
            .withExample("5")
            .warningOf(Slips.timeFrom(101));

    private static final Field<Double> COUPON = Field.withDefault(
                    "coupon", "0", "The coupon rate a year.", Input::number)
            .warningOf(Slips.RATE);
    private static final Field<Double> COUPON_TENOR = Field.withDefault(
                    "tenor", "1", "The years between coupons, counted back from maturity.", Times::length)
            .warningOf(Slips.TENOR);
    private static final Field<Double> BOND_STRIKE = Keys.number(
                    "strike", "The strike, for a bond of face value 1.", "0.85")
            .warningOf(Slips.each(
                    strike -> strike >= 10,
                    strike -> "looks like a price for a face value of 100: write " + Slips.shown(strike / 100)));
    private static final Field<Double> RATE_STRIKE =
            Keys.number("strike", "The fixed rate, simply compounded.", "0.04").warningOf(Slips.RATE);
    private static final Field<Side> SIDE = Field.required(
                    "side", "Either payer or receiver of the fixed rate.", input -> input.keyword(Side.class))
            .withExample("payer");

    private static final List<Field<?>> CAP_KEYS = withTerms(RATE_STRIKE, SwapTerms.START.withExample("0.5"));
    private static final Field<Optional<Input>> EXPIRY = SwapTerms.EXPIRY.withExample("1");

    static final List<BlockType<Product>> ALL = List.of(
            new BlockType<>(
                    "bond",
                    "Pays 1 at maturity, and any coupons. Its price includes accrued interest.",
                    List.of(MATURITY, COUPON, COUPON_TENOR),
                    Expiry.unlessPassed(MATURITY, block -> bond(block, 0))),
            new BlockType<>(
                    "bond_option",
                    "A European call or put on a bond's payments after expiry.",
                    List.of(Keys.OPTION, BOND_STRIKE, Keys.EXPIRY, MATURITY, COUPON, COUPON_TENOR),
                    Expiry.unlessPassed(
                            Keys.EXPIRY,
                            block -> new BondOption(
                                    block.get(Keys.OPTION),
                                    block.get(BOND_STRIKE),
                                    block.get(Keys.EXPIRY),
                                    bond(block, block.get(Keys.EXPIRY))))),
            new BlockType<>(
                    "cap",
                    "A call on each period's simple rate, paid at its end.",
                    CAP_KEYS,
                    block -> onLegs(block, legs -> new Cap(OptionType.CALL, block.get(RATE_STRIKE), legs))),
            new BlockType<>(
                    "floor",
                    "A put on each period's simple rate, paid at its end.",
                    CAP_KEYS,
                    block -> onLegs(block, legs -> new Cap(OptionType.PUT, block.get(RATE_STRIKE), legs))),
            new BlockType<>(
                    "swaption",
                    "The right to enter, at expiry, a swap that runs to maturity.",
                    withTerms(SIDE, RATE_STRIKE, EXPIRY, SwapTerms.START),
                    block -> swaption(block, false).<Product>map(Swaption::new).orElse(Expiry.NOTHING)),
            new BlockType<>(
                    "bermudan_swaption",
                    "The right to enter what is left of the swap, at any reset from expiry on.",
                    withTerms(SIDE, RATE_STRIKE, EXPIRY, SwapTerms.START, SwapTerms.EXERCISES),
                    block -> swaption(block, true)
                            .<Product>map(BermudanSwaption::new)
                            .orElse(Expiry.NOTHING)),
            new BlockType<>(
                    "swap",
                    "A floating rate against a fixed one.",
                    withTerms(SIDE, RATE_STRIKE, SwapTerms.START.withExample("0"), SwapTerms.SPREAD),
                    block -> onLegs(
                            block, legs -> new Swap(block.get(SIDE).onTheRate(), block.get(RATE_STRIKE), legs))));

    private RateProducts() {}

    private static Bond bond(ParsedBlock block, double after) {
        return Bond.of(block.get(MATURITY), block.get(COUPON), block.get(COUPON_TENOR), after);
    }

    private static List<Field<?>> withTerms(Field<?>... own) {
        return Stream.concat(Arrays.stream(own), SwapTerms.SHARED.stream()).toList();
    }

    private static Product onLegs(ParsedBlock block, Function<SwapLegs, Product> product) {
        return new SwapTerms(block).legs().map(product).orElse(Expiry.NOTHING);
    }

    private static Optional<SwapOption> swaption(ParsedBlock block, boolean bermudan) {
        OptionType side = block.get(SIDE).onTheRate();
        double strike = block.get(RATE_STRIKE);
        return new SwapTerms(block).swaption(side, legs -> strike, bermudan);
    }
}
