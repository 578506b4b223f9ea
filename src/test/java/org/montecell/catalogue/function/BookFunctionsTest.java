package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.HESTON;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;
import static org.montecell.Formulas.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.finance.market.Interpolation;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.VolCurve;
import org.montecell.math.numerics.Normal;

class BookFunctionsTest {
    @Test
    void aBadTradeFailsItsOwnRowOnly() {
        Grid book = call(
                "PRICE_BOOK",
                MODEL,
                range(
                        "Blotter||||||",
                        "// id|Type|option|strike|expiry|fixings|payoff",
                        "a|european|call|100|1||",
                        "b|european|call|-|1||",
                        "c|||||| ",
                        "d|asian|call|100|1|64|",
                        "e|spread|call|0|1||",
                        "f|european|put|#N/A|1||",
                        "g|formula|||1||LN(S-100)",
                        "h|european|call|100|1|12|",
                        "i|american|put|100|1||"),
                "paths=16384");
        assertThat(book.rows()).isEqualTo(9);
        assertAgrees(book.slice(0, 1, 0, 2), 10.4505835722, 0);
        assertThat(book.slice(2, 3, 0, 2).isBlank()).isTrue();
        assertAgrees(book.slice(3, 4, 0, 2), 5.83686, 1e-5);
        assertAgrees(book.slice(8, 9, 0, 2), 6.0903, 6e-3); // a binomial tree
        Map.of(1, "strike is \"-\"", 4, "two assets", 5, "#N/A", 6, "undefined", 7, "\"fixings\" is unknown")
                .forEach((row, message) -> {
                    assertThat(book.get(row, 0)).isInstanceOf(Value.ErrorCode.class);
                    assertThat(book.get(row, 1).display()).contains("trade " + (row + 1), message);
                });
        assertThat(refusal("PRICE_BOOK", MODEL, range("type|strik", "european|1")))
                .contains("Did you mean strike?");
        assertThat(refusal("PRICE_BOOK", MODEL, range("type|strike", "european|1"), "scheme=qe"))
                .contains("only exact");
    }

    @Test
    void tradesShareTheirPathsEvenAcrossRuns() {
        GridBuilder trades = new GridBuilder().row("type", "option", "strike", "expiry");
        IntStream.range(0, 2100).forEach(i -> trades.row("european", i % 2 == 0 ? "call" : "put", 50 + i / 2 * 0.1, 1));
        Grid book = call("PRICE_BOOK", HESTON, trades.build(), "paths=2048");
        double forward = number(book, 0, 0) - number(book, 1, 0) + 50 * Math.exp(-0.05);
        for (int pair = 0; pair < 1050; pair++) {
            assertThat(number(book, 2 * pair, 0) - number(book, 2 * pair + 1, 0) + (50 + pair * 0.1) * Math.exp(-0.05))
                    .isCloseTo(forward, within(1e-9));
        }
    }

    @Test
    void aLadderIsThePriceAtEachValue() {
        Grid ladder = call("LADDER", MODEL, CALL, "Dividend", range("0", "0.03"));
        assertThat(ladder.slice(0, 1, 1, 3)).isEqualTo(call("PRICE", MODEL, CALL));
        assertThat(number(ladder, 1, 0)).isEqualTo(0.03);
        assertAgrees(ladder.slice(1, 2, 1, 3), number(call("BLACK_SCHOLES", "call", 100, 100, 1, 0.05, 0.2, 0.03)), 0);
        assertAgrees(
                call(
                                "LADDER",
                                "black_scholes; spot=[100, 90]; vol=0.2; rate=0; correlation=0",
                                "basket; option=call; strike=0; expiry=1",
                                "spot_2",
                                50)
                        .slice(0, 1, 1, 3),
                75,
                0);
        assertThat(refusal("LADDER", MODEL, CALL, "spto", 1)).contains("Did you mean spot?");
        assertThat(refusal("LADDER", MODEL, CALL, "vol", -0.1)).contains("vol is -0.1");
    }

    @Test
    void quantilesAndShortfallMatchTheLognormal() {
        Grid table = call("DISTRIBUTION", MODEL, "european; option=call; strike=0; expiry=1", "[0.05, 0.99]");
        for (int row = 1; row <= 2; row++) {
            double level = number(table, row, 0);
            double z = Normal.inverse(level);
            assertThat(number(table, row, 1))
                    .isCloseTo(100 * Math.exp(0.2 * z - 0.02), within(4 * number(table, row, 3)));
            double shortfall =
                    level < 0.5 ? 100 * Normal.cdf(z - 0.2) / level : 100 * Normal.cdf(0.2 - z) / (1 - level);
            assertThat(number(table, row, 2)).isCloseTo(shortfall, within(4 * number(table, row, 4)));
        }
        assertThat(refusal("DISTRIBUTION", MODEL, CALL, 0.99999)).contains("100 paths in its tail");
        assertThat(refusal("DISTRIBUTION", MODEL, CALL, null, "importance=shift"))
                .contains("each path's own payoff");
    }

    /** Struck above its barrier, this pays its rebate or nothing. A survival probability would give values in between. */
    @Test
    void aContinuousBarriersDistributionHoldsOnlyPayoffsThatCouldBePaid() {
        Grid table = call(
                "DISTRIBUTION",
                "black_scholes; spot=100; vol=0.2; rate=0",
                "barrier; option=call; strike=200; expiry=1; barrier=115; knock=up_out; monitoring=continuous; rebate=1",
                "[0.4, 0.53, 0.57, 0.7]");
        assertThat(table.slice(1, 5, 1, 2)).isEqualTo(range("0", "0", "1", "1")); // the chance of no hit is 0.549
    }

    @Test
    void curvesAreReadAsDocumented() {
        Grid discounts = call("DISCOUNT", range("1|0.03", "5|0.04"), range("0|0.5|3|10"));
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(i -> Math.log(number(discounts, 0, i)))
                        .toArray())
                .containsExactly(new double[] {0, -0.015, -0.115, -0.4}, within(1e-15));
        assertThat(number(call("VOL_INTERP", range("1|0.3", "3|0.2"), 2)))
                .isCloseTo(Math.sqrt((0.09 + 0.12) / 4), within(1e-15));
        assertThat(refusal("VOL_INTERP", range("1|0.3", "2|0.2"), 1.5))
                .contains("at time 1", "at time 2", "forward variance");
    }

    @Property(seed = "1")
    void bothInterpolationsKeepTheQuotesAndNeverLoseVariance(
            @ForAll Interpolation method,
            @ForAll @Size(min = 2, max = 6) List<@DoubleRange(max = 0.5) Double> forwardVariances) {
        double[] totals =
                forwardVariances.stream().mapToDouble(variance -> variance).toArray();
        Arrays.parallelPrefix(totals, Double::sum);
        double[] times = IntStream.rangeClosed(1, totals.length)
                .mapToDouble(i -> 0.1 * i * i)
                .toArray();
        VolCurve curve = new VolCurve(
                Schedule.of("times", times),
                IntStream.range(0, times.length)
                        .mapToDouble(i -> Math.sqrt(totals[i] / times[i]))
                        .toArray(),
                method);
        assertThat(Arrays.stream(times).map(curve::totalVariance).toArray()).containsExactly(totals, within(1e-14));
        IntStream.range(0, 400)
                .forEach(i -> assertThat(curve.totalVariance((i + 1) / 100.0))
                        .isGreaterThanOrEqualTo(curve.totalVariance(i / 100.0) - 1e-14));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "heston; v0=0.09; kappa=0.8; theta=0.03; xi=0.9; rho=-0.3",
                "merton; vol=0.12; jump_rate=1.5; jump_mean=-0.08; jump_vol=0.1",
                "kou; vol=0.16; jump_rate=1; up_probability=0.4; up_decay=10; down_decay=5",
                "variance_gamma; vol=0.25; nu=0.5; theta=-0.3",
                "nig; alpha=6; beta=-2; delta=0.2"
            })
    void calibrationRecoversAModelFromItsOwnPrices(String keys) {
        String truth = keys + "; spot=100; rate=3%";
        GridBuilder quotes = new GridBuilder().row("Expiry", "Strike", "Option", "Price");
        for (double expiry : new double[] {0.25, 1, 3}) {
            for (double strike : new double[] {75, 90, 100, 110, 130}) {
                quotes.row(
                        expiry,
                        strike,
                        "put",
                        number(call(
                                "ANALYTIC", truth, "european; option=put; strike=" + strike + "; expiry=" + expiry)));
            }
        }
        String fitted = text(call("CALIBRATE", keys.split(";")[0] + "; spot=100; rate=3%", quotes.build()));
        String unseen = "digital; option=call; strike=85; expiry=2";
        assertThat(number(call("ANALYTIC", fitted, unseen)))
                .isCloseTo(number(call("ANALYTIC", truth, unseen)), within(1e-6));
    }

    @Test
    void aPoorFitIsRefusedOrReported() {
        Grid ragged = range("expiry|strike|vol", "1|80|0.2", "1|90|0.3", "1|100|0.2", "1|110|0.3", "1|120|0.2");
        assertThat(refusal("CALIBRATE", HESTON, ragged, "fixed=kappa")).contains("the fit is poor", "max_error");
        Grid report = call("CALIBRATE", HESTON, ragged, "fixed=kappa; report=true");
        assertThat(text(row(report, "model"))).contains("kappa=1.5;");
        assertThat(text(row(report, "warnings"))).contains("poor");
        assertThat(refusal("CALIBRATE", HESTON, ragged.slice(0, 3, 0, 3))).contains("2 quotes cannot fix 5 parameters");
        assertThat(refusal("CALIBRATE", HESTON, range("expiry|strike|price|option", "1|80|3|call")))
                .contains("quote 1", "intrinsic");
    }
}
