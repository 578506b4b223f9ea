package org.montecell.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.montecell.Formulas;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;

/** Values on their way into and out of the library. */
class MontecellTest {
    private static final Montecell ENGINE = Montecell.open();
    private static final Block MODEL =
            Block.of("black_scholes").with("spot", 100).with("vol", 0.2).with("rate", new BigDecimal("0.05"));
    private static final Block CALL = Block.of(Formulas.CALL);

    /** The textbook at-the-money call, and its delta N(0.35). */
    private static final double PRICE = 10.450583572185565;

    private static final double DELTA = 0.6368306511756191;

    @Test
    void aPriceAndItsGreeksAgreeWithBlackAndScholes() {
        Block settings = Block.of("xoshiro").with("control", "none").with("seed", 7L);
        Price price = ENGINE.price(MODEL, CALL, settings);
        Formulas.assertAgrees(price.value(), price.standardError(), PRICE, 0, 0.02 * PRICE);
        assertThat(Grid.ofNumbers(2, price.value(), price.standardError()))
                .isEqualTo(Formulas.call("PRICE", Formulas.MODEL, Formulas.CALL, "xoshiro; control=none; seed=7"));

        Greeks greeks = ENGINE.greeks(MODEL, CALL, settings.with("sensitivities", List.of("delta", "vega")));
        assertThat(greeks.all()).extracting(Greek::name).containsExactly("value", "delta", "vega");
        Greek delta = greeks.get("Delta");
        Formulas.assertAgrees(delta.value(), delta.standardError(), DELTA, 0, 0.02 * DELTA);
        assertThat(delta.method()).isEqualTo("pathwise");
        assertRefused(() -> greeks.get("gamma"), "\"gamma\" is unknown");
    }

    @Test
    void everyFunctionTakesItsExampleAsPlainJavaValues() {
        for (CellFunction function : Catalogue.functions()) {
            if (function.cost() != CellFunction.Cost.VOLATILE) {
                Object[] plain =
                        function.example().stream().map(MontecellTest::plain).toArray();
                assertThat(ENGINE.call(function.typedName(), plain).grid())
                        .as(function.name())
                        .isEqualTo(Formulas.call(
                                function.name(), function.example().toArray()));
            }
        }
    }

    @Property(seed = "1", tries = 2000)
    void aNumberInABlockKeepsEveryBit(@ForAll long bits) {
        double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L); // spread over every exponent
        if (Double.isFinite(number)) {
            Block block = Block.of(Block.empty().with("x", number).toString())
                    .with("list", new double[] {number, 1000})
                    .with("rows", new double[][] {{1, number}});
            assertThat(read(block, "x").number()).isEqualTo(number + 0.0);
            assertThat(read(block, "list").numbers()).containsExactly(number + 0.0, 1000);
            assertThat(read(block, "rows").matrix()).isDeepEqualTo(new double[][] {{1, number + 0.0}});
        }
    }

    @Test
    void textStaysOneValueWhateverItHolds() {
        for (String text : List.of("put; strike=1", "a\"b", "\"a\"", "MAX(S, (1", "a\nb=c", "a], [b", "// a")) {
            Block block = CALL.with("option", text).with("names", List.of(text, "x"));
            assertThat(read(block, "option").text()).isEqualTo(text);
            assertThat(read(block, "names").texts()).containsExactly(text, "x");
            assertThat(read(block, "strike").number()).isEqualTo(100);
        }
    }

    @Test
    void withReplacesAKeyHoweverItIsSpeltAndLeavesTheOriginal() {
        assertThat(MODEL.with(" SPOT ", 90)).hasToString("black_scholes; spot=90; vol=0.2; rate=0.05");
        assertThat(MODEL.with("type", "bachelier")).hasToString("type=bachelier; spot=100; vol=0.2; rate=0.05");
        assertThat(MODEL).isEqualTo(Block.of("black_scholes;spot=100;vol=0.2;rate=0.05"));
        Block defaulted = MODEL.with("dividend", 0.03).with("dividend", "");
        assertThat(ENGINE.call("ANALYTIC", defaulted, CALL).number(0, 0)).isCloseTo(PRICE, within(1e-12));
        assertRefused(() -> ENGINE.price(MODEL.with("vol", ""), CALL), "vol is blank");
    }

    /** An Asian whose one fixing is at expiry is a European. Two fixings would be far cheaper. */
    @Test
    void aListOfOneIsNeverACountAndOneRowIsACurve() {
        Block asian = Block.of("asian; option=call; strike=100; expiry=2; average=geometric");
        double european =
                ENGINE.call("BLACK_SCHOLES", "call", 100, 100, 2, 0.05, 0.2).number(0, 0);
        assertThat(ENGINE.call("ANALYTIC", MODEL, asian.with("fixings", new int[] {2}))
                        .number(0, 0))
                .isCloseTo(european, within(1e-10));
        assertThat(ENGINE.call("ANALYTIC", MODEL, asian.with("fixings", 2)).number(0, 0))
                .isLessThan(european - 1);
        assertThat(ENGINE.call("SPEC", "fixings", List.of(2)).text(0, 0)).isEqualTo("fixings=[2]");
        assertThat(ENGINE.call("DISCOUNT", new double[][] {{1, 0.03}}, 2).number(0, 0))
                .isCloseTo(Math.exp(-0.06), within(1e-15));
    }

    /** The eigenvalues of a correlation matrix of order 2 are 1 + rho and 1 - rho. */
    @Test
    void aLoneMatrixIsOneArgumentInEveryForm() {
        Table eigen = ENGINE.call("EIGEN", new double[][] {{1, 0.5}, {0.5, 1}});
        assertThat(ENGINE.call("EIGEN", (Object[]) new Double[][] {{1.0, 0.5}, {0.5, 1.0}}))
                .isEqualTo(eigen);
        assertThat(ENGINE.call("EIGEN", List.of(List.of(1, 0.5), new double[] {0.5, 1})))
                .isEqualTo(eigen);
        Table repaired = ENGINE.call("CORR_REPAIR", List.of(Arrays.asList(1, null), List.of(0.5, 1)), null);
        assertThat(ENGINE.call("EIGEN", repaired)).isEqualTo(eigen);
        Table check = ENGINE.call("CORR_CHECK", repaired);
        assertThat(check.number("Min eigenvalue")).isCloseTo(0.5, within(1e-14));
        assertThat(check.text("valid")).isEqualTo("TRUE");
        assertThat(MODEL.with("correlation", repaired).toString()).endsWith("correlation=[[1, 0.5], [0.5, 1]]");
    }

    @Test
    void aTableNeverMakesANumberUp() {
        Table book = ENGINE.call(
                "PRICE_BOOK",
                MODEL,
                List.of(
                        List.of("type", "option", "strike", "expiry", "fixings"),
                        List.of("asian", "call", 100, 1, new double[] {1}),
                        List.of("european", "call", 100, -1)));
        assertThat(book.number(0, 0)).isCloseTo(PRICE, within(4 * book.number(0, 1) + 1e-9));
        assertThat(book.isNumber(1, 0)).isFalse();
        assertRefused(() -> book.number(1, 0), "trade 2: expiry is -1");
        assertRefused(book::numbers, "trade 2: expiry is -1");
        assertThatThrownBy(() -> book.text(0, 2)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> book.number(1, -1)).isInstanceOf(IndexOutOfBoundsException.class);

        Table report = ENGINE.call("PRICE_REPORT", MODEL, CALL);
        assertRefused(() -> report.number("generator"), "\"sobol\", and not a number");
        assertRefused(() -> report.number("standard_eror"), "Did you mean standard_error?");
    }

    @Test
    void badInputIsOneExceptionThatNamesTheCause() {
        assertRefused(() -> ENGINE.call("PRISE"), "Did you mean PRICE?");
        assertRefused(() -> ENGINE.price(MODEL.with("vol", -1), CALL), "MC.PRICE: model: vol is -1");
        assertRefused(() -> ENGINE.price(MODEL, null), "product is missing");
        assertRefused(() -> ENGINE.call("RAND", Double.NaN), "MC.RAND: rows: a number is NaN");
        assertRefused(() -> ENGINE.call("RAND", 1, 1, "", 1), "too many");
        assertRefused(() -> ENGINE.call("RAND", 1, 1, Block.empty().with("seed", (1L << 53) + 1)), "2^53");
        assertRefused(() -> ENGINE.call("EIGEN", Set.of(1)), "matrix: a java.util.");
        assertRefused(() -> MODEL.with("vol", new double[] {1, 1 / 0.0}), "vol: a number is Infinity");
        assertRefused(() -> MODEL.with("vol", null), "vol: the value is null");
        assertRefused(() -> MODEL.with("vol", new double[1][1][1]), "vol: a double[] cannot stand here");
        assertRefused(() -> MODEL.with("a=1; b", 2), "is not a name");
        assertRefused(() -> Block.of("spot=1; spot=2"), "given twice");
        assertRefused(() -> Block.of("rate=[1"), "has no partner");
    }

    static void assertRefused(ThrowingCallable call, String reason) {
        assertThatExceptionOfType(BadInputException.class).isThrownBy(call).withMessageContaining(reason);
    }

    /** A key as a function would read it, after a trip through the text form. */
    private static Input read(Block block, String key) {
        Grid text = Grid.of(Block.of(block.toString()).toString());
        return new Input(key, ParsedBlock.parse(text, "type").value(key));
    }

    private static Object plain(Grid grid) {
        List<List<Object>> rows = IntStream.range(0, grid.rows())
                .mapToObj(row -> IntStream.range(0, grid.columns())
                        .mapToObj(column -> grid.get(row, column))
                        .map(cell -> cell instanceof Value.Numeric numeric ? (Object) numeric.number() : cell.display())
                        .toList())
                .toList();
        return grid.cells() == 1 ? rows.get(0).get(0) : rows;
    }
}
