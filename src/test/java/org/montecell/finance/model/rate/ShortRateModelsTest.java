package org.montecell.finance.model.rate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.assertSame;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;
import static org.montecell.Formulas.text;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.catalogue.cell.Grid;

/** The short-rate and forward-curve models. Simulations use no control, which would hide an error in a bond. */
class ShortRateModelsTest {
    private static final String PLAIN = "control=none; paths=16384";
    private static final String VASICEK = "vasicek; r0=3%; speed=0.3; mean=5%; vol=1%";
    private static final String CIR = "cir; r0=4%; speed=0.2; mean=5%; vol=10%";
    private static final String HULL_WHITE = "hull_white; rate=4%; speed=0.1; vol=1%";
    private static final String OPTION = "bond_option; option=call; strike=0.88; expiry=2; maturity=5";
    private static final String SWAP = "strike=4%; expiry=2; maturity=6; tenor=1";
    private static final String PAYER = "swaption; side=payer; " + SWAP;

    static Stream<String> curveFitted() {
        return Stream.of(
                "ho_lee; vol=1%",
                "hull_white; speed=0.1; vol=1%",
                "hull_white; speed=[0.05,0.8]; vol=[1%,1.5%]; correlation=-0.6",
                "hjm; vol=[1%,0.5%]; decay=[0,0.7]",
                "hjm; loadings=[[0,0.01,-0.004],[10,0.007,0.005]]",
                "hjm; vol=20%; proportional=true",
                "hjm_field; vol=1%; decay=0.5");
    }

    /** The references are closed forms worked out independently. The last column is the allowed relative bias. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                VASICEK + "| bond; maturity=5 | 0.8208389365 | 1e-9",
                VASICEK + "| bond_option; option=call; strike=0.85; expiry=2; maturity=5 | 0.0285398440 | 1e-8",
                CIR + "| bond; maturity=5 | 0.8072854153 | 1e-5",
                HULL_WHITE + "|" + OPTION + "| 0.0143187679 | 1e-8",
                "hjm; rate=4%; decay=0.1; vol=1% |" + OPTION + "| 0.0143187679 | 2e-4",
                "hjm_field; rate=4%; decay=0.5; vol=1% |" + OPTION + "| 0.0145525706 | 5e-4"
            })
    void matchesReferences(String model, String product, double reference, double bias) {
        assertThat(number(call("ANALYTIC", model, product))).isCloseTo(reference, within(1e-10));
        assertAgrees(call("PRICE", model, product), reference, bias * reference);
        assertAgrees(call("PRICE", model, product, PLAIN), reference, bias * reference);
    }

    @ParameterizedTest
    @MethodSource("curveFitted")
    void repricesSteepAndNegativeCurves(String model) {
        for (String measure : new String[] {"risk_neutral", "forward"}) {
            // A payment at 3 years of the 4-year bond is simulated under either measure.
            String bond = "formula; payoff=BOND(4); expiry=3";
            String settings = PLAIN + "; measure=" + measure;
            assertAgrees(
                    call("PRICE", model + "; rate=[[1,1%],[3,5%],[7,9%]]", bond, settings), Math.exp(-0.09 * 7), 1e-9);
            assertAgrees(
                    call("PRICE", model + "; rate=[[1,-1%],[7,-0.5%]]", bond, settings), Math.exp(0.005 * 7), 1e-9);
        }
    }

    static Stream<String> all() {
        return Stream.concat(
                curveFitted().map(model -> model + "; rate=[[1,3%],[6,4.5%]]"),
                Stream.of(
                        VASICEK,
                        CIR,
                        "vasicek; r0=[2%,1%]; speed=[0.1,1]; mean=[[2,3%,1%],[9,4%,2%]]; vol=[1%,1%]; correlation=0.5",
                        "cir; r0=[2%,1%]; speed=[0.1,1]; mean=[[2,3%,1%],[9,4%,2%]]; vol=[5%,30%]"));
    }

    @ParameterizedTest
    @MethodSource("all")
    void measuresAgreeAndParityHolds(String model) {
        Grid payer = call("PRICE", model, PAYER, PLAIN + "; measure=risk_neutral");
        Grid forward = call("PRICE", model, PAYER, PLAIN + "; measure=forward");
        assertAgrees(payer, number(forward), 4 * number(forward, 0, 1) + 5e-4 * number(forward));
        Grid receiver = call("PRICE", model, "swaption; side=receiver; " + SWAP, PLAIN);
        double swap = bond(model, 2)
                - bond(model, 6)
                - 0.04
                        * IntStream.rangeClosed(3, 6)
                                .mapToDouble(t -> bond(model, t))
                                .sum();
        assertAgrees(payer, number(receiver) + swap, 4 * number(receiver, 0, 1) + 1e-5);
    }

    private static double bond(String model, int maturity) {
        return number(call("ANALYTIC", model, "bond; maturity=" + maturity));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {VASICEK, CIR, HULL_WHITE, "cir; r0=4%; speed=0.1; mean=4%; vol=30%", "ho_lee; rate=4%; vol=1%"})
    void simulationAgreesWithFormulas(String model) {
        for (String product : new String[] {
            PAYER,
            "cap; strike=4%; start=0; maturity=3; tenor=0.5",
            "floor; strike=4%; start=1; maturity=3; tenor=1; notionals=[2,1]",
            "bond_option; option=put; strike=1; expiry=1.3; maturity=5; coupon=4%"
        }) {
            double formula = number(call("ANALYTIC", model, product));
            assertAgrees(call("PRICE", model, product, PLAIN), formula, 5e-4 * formula);
        }
    }

    @Test
    void oneFactorHjmIsHoLeeOrHullWhite() {
        double hoLee = number(call("ANALYTIC", "ho_lee; rate=4%; vol=1%", PAYER));
        assertAgrees(call("PRICE", "hjm; rate=4%; vol=1%", PAYER), hoLee, 2e-4 * hoLee);
        assertThat(number(call("ANALYTIC", "hull_white; rate=4%; speed=1e-12; vol=1%", PAYER)))
                .isCloseTo(hoLee, within(1e-11));
        assertAgrees(call("PRICE", "hull_white; rate=4%; speed=1e-12; vol=1%", PAYER), hoLee, 1e-9);
        double hullWhite = number(call("ANALYTIC", HULL_WHITE, PAYER));
        assertAgrees(call("PRICE", "hjm; rate=4%; vol=1%; decay=0.1", PAYER), hullWhite, 2e-4 * hullWhite);
    }

    @Test
    void bermudansAgreeAcrossModelsAndBeatEveryEuropean() {
        String bermudan = "bermudan_swaption; side=payer; " + SWAP;
        Grid hullWhite = call("PRICE", HULL_WHITE, bermudan);
        assertSame(hullWhite, call("PRICE", "hjm; rate=4%; vol=1%; decay=0.1", bermudan, "paths=16384"));
        assertSame(hullWhite, call("PRICE", HULL_WHITE, bermudan, "exercise=boundary"));
        assertThat(number(hullWhite)).isGreaterThan(1.1 * number(call("ANALYTIC", HULL_WHITE, PAYER)));
    }

    @Test
    void formulasReadRatesAndBonds() {
        // Under its own forward measure, the short rate's mean is the forward rate.
        assertAgrees(call("PRICE", HULL_WHITE, "formula; payoff=R(3); expiry=3", PLAIN), 0.04 * Math.exp(-0.12), 1e-9);
        assertAgrees(
                call(
                        "PRICE",
                        HULL_WHITE,
                        "formula; expiry=2; payoff=MAX(SWAP(4,1)-4%,0)*(BOND(1)+BOND(2)+BOND(3)+BOND(4))",
                        PLAIN),
                number(call("ANALYTIC", HULL_WHITE, PAYER)),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {VASICEK, CIR, HULL_WHITE, "hjm; rate=4%; vol=1%", "hjm_field; rate=4%; vol=1%; decay=0.5"})
    void pathsOfTheShortRateDiscountToTheBond(String model) {
        Grid paths = call("PATHS", model, "[0,0.25,0.5,0.75,1]", 1024);
        double mean = IntStream.range(0, 1024)
                .mapToDouble(p -> Math.exp(-IntStream.range(0, 4)
                        .mapToDouble(k -> (number(paths, p, k) + number(paths, p, k + 1)) / 8)
                        .sum()))
                .average()
                .orElseThrow();
        // The integral's deviation is under 0.012, so four standard errors are 0.0015.
        assertThat(mean).isCloseTo(bond(model, 1), within(0.0015));
    }

    @Test
    void greeksByPillarMatchTheFormula() {
        String model = "hull_white; speed=0.1; vol=%s; rate=[[2,%s],[5,%s]]";
        Grid greeks = call("GREEKS", model.formatted(0.01, 0.04, 0.04), OPTION, "sensitivities=all");
        double h = 1e-6;
        String[] names = {"vega", "rho_pillar_1", "rho_pillar_2"};
        for (int k = 0; k < names.length; k++) {
            double[] values = new double[2];
            for (int side = 0; side < 2; side++) {
                Double[] inputs = {0.01, 0.04, 0.04};
                inputs[k] += side == 0 ? h : -h;
                values[side] = number(call("ANALYTIC", model.formatted((Object[]) inputs), OPTION));
            }
            double slope = (values[0] - values[1]) / (2 * h);
            assertAgrees(row(greeks, names[k]), slope, 1e-4 * Math.abs(slope));
        }
    }

    @Test
    void calibrationRecoversHullWhite() {
        String[] lines = Stream.concat(
                        Stream.of("expiry|maturity|tenor|strike|price"),
                        Stream.of(new int[] {1, 3}, new int[] {2, 10}, new int[] {5, 7})
                                .map(dates -> dates[0] + "|" + dates[1] + "|1|0.04|"
                                        + number(call(
                                                "ANALYTIC",
                                                HULL_WHITE,
                                                "swaption; side=payer; strike=4%; tenor=1; expiry=" + dates[0]
                                                        + "; maturity=" + dates[1]))))
                .toArray(String[]::new);
        String fitted = text(call("CALIBRATE", "hull_white; rate=4%", range(lines)));
        assertThat(number(call("ANALYTIC", fitted, OPTION))).isCloseTo(0.0143187679, within(1e-7));
    }

    @Test
    void datesMayFallAnywhereAndBeyondTheCurveItsLastZeroRateHolds() {
        assertAgrees(
                call("PRICE", "hjm; vol=1%; rate=[[1,3%],[3,5%]]", "formula; payoff=BOND(2.37); expiry=2.21", PLAIN),
                Math.exp(-0.05 * 4.58),
                1e-9);
    }

    @Test
    void refusesWhatDoesNotFit() {
        assertThat(refusal("PRICE", HULL_WHITE, "european; option=call; strike=100; expiry=1"))
                .contains("price of an asset");
        assertThat(refusal("PRICE", "cir; r0=-1%; speed=0.2; mean=5%; vol=10%", OPTION))
                .contains("r0");
        assertThat(refusal("PRICE", HULL_WHITE, "swaption; side=payer; strike=4%; expiry=2; maturity=6.3; tenor=1"))
                .contains("tenor");
        assertThat(refusal("PRICE", HULL_WHITE, "bond_option; option=call; strike=1; expiry=6; maturity=5"))
                .contains("maturity");
    }
}
