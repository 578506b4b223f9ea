package org.montecell.catalogue.schema.product;

import java.util.Arrays;
import java.util.List;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.key.Slips;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.product.Leg;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.rate.BermudanSwaption;
import org.montecell.finance.product.rate.Bond;
import org.montecell.finance.product.rate.BondOption;
import org.montecell.finance.product.rate.Cap;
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

    public static final Field<Double> MATURITY = Field.required(
                    "maturity", "The time of the last payment, in years from today.", Keys::time)
            .withExample("5")
            .warningOf(Slips.timeFrom(101));
    public static final Field<Double> TENOR =
            Keys.number("tenor", "The length of each period, in years.", "0.5").warningOf(Slips.TENOR);

    private static final Field<Double> COUPON = Field.withDefault(
                    "coupon", "0", "The coupon rate a year.", Input::number)
            .warningOf(Slips.RATE);
    private static final Field<Double> COUPON_TENOR = Field.withDefault(
                    "tenor", "1", "The years between coupons, counted back from maturity.", Input::number)
            .warningOf(Slips.TENOR);
    private static final Field<Double> BOND_STRIKE = Keys.number(
                    "strike", "The strike, for a bond of face value 1.", "0.85")
            .warningOf(Slips.each(
                    strike -> strike >= 10,
                    strike -> "looks like a price for a face value of 100: write " + Slips.shown(strike / 100)));
    private static final Field<Double> RATE_STRIKE =
            Keys.number("strike", "The fixed rate, simply compounded.", "0.04").warningOf(Slips.RATE);
    private static final Field<Double> START = Field.required(
                    "start", "The first reset. At 0, the first rate is today's.", Keys::time)
            .withExample("0.5");
    private static final Field<Side> SIDE = Field.required(
                    "side", "Either payer or receiver of the fixed rate.", input -> input.keyword(Side.class))
            .withExample("payer");
    private static final Field<double[]> NOTIONALS = Field.withDefault(
            "notionals", "", "A list with one for each period. Default: 1 throughout.", Input::numbers);

    private static final List<Field<?>> CAP_KEYS = List.of(RATE_STRIKE, START, MATURITY, TENOR, NOTIONALS);
    private static final List<Field<?>> SWAPTION_KEYS =
            List.of(SIDE, RATE_STRIKE, Keys.EXPIRY, MATURITY, TENOR, NOTIONALS);

    static final List<BlockType<Product>> ALL = List.of(
            new BlockType<>(
                    "bond",
                    "Pays 1 at maturity, and any coupons. Its price includes accrued interest.",
                    List.of(MATURITY, COUPON, COUPON_TENOR),
                    block -> bond(block, 0)),
            new BlockType<>(
                    "bond_option",
                    "A European call or put on a bond's payments after expiry.",
                    List.of(Keys.OPTION, BOND_STRIKE, Keys.EXPIRY, MATURITY, COUPON, COUPON_TENOR),
                    block -> new BondOption(
                            block.get(Keys.OPTION),
                            block.get(BOND_STRIKE),
                            block.get(Keys.EXPIRY),
                            bond(block, block.get(Keys.EXPIRY)))),
            new BlockType<>(
                    "cap",
                    "A call on each period's simple rate, paid at its end.",
                    CAP_KEYS,
                    block -> new Cap(OptionType.CALL, block.get(RATE_STRIKE), periods(block, START))),
            new BlockType<>(
                    "floor",
                    "A put on each period's simple rate, paid at its end.",
                    CAP_KEYS,
                    block -> new Cap(OptionType.PUT, block.get(RATE_STRIKE), periods(block, START))),
            new BlockType<>(
                    "swaption",
                    "The right to enter, at expiry, a swap that runs to maturity.",
                    SWAPTION_KEYS,
                    RateProducts::swaption),
            new BlockType<>(
                    "bermudan_swaption",
                    "The right to enter what is left of the swap, at any reset from expiry on.",
                    SWAPTION_KEYS,
                    block -> new BermudanSwaption(swaption(block))));

    private RateProducts() {}

    private static Bond bond(ParsedBlock block, double after) {
        return Bond.of(block.get(MATURITY), block.get(COUPON), block.get(COUPON_TENOR), after);
    }

    private static Leg periods(ParsedBlock block, Field<Double> start) {
        return Leg.of(
                Schedule.snapped(block.get(start), 0),
                block.get(MATURITY),
                block.get(TENOR),
                Arrays.stream(block.get(NOTIONALS)).boxed().toList());
    }

    private static Swaption swaption(ParsedBlock block) {
        return new Swaption(block.get(SIDE).onTheRate(), block.get(RATE_STRIKE), periods(block, Keys.EXPIRY));
    }
}
