package org.montecell.finance.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.montecell.finance.market.OptionType;

class BlackScholesFormulaTest {
    @ParameterizedTest
    @CsvFileSource(resources = "black-scholes.csv")
    void priceAndGreeksMatchMpmath(ArgumentsAccessor row) {
        BlackScholesFormula formula = new BlackScholesFormula(
                row.get(0, OptionType.class),
                row.getDouble(2),
                row.getDouble(3),
                row.getDouble(1),
                row.getDouble(4),
                row.getDouble(6));
        for (BlackScholesFormula.Greek greek : BlackScholesFormula.Greek.values()) {
            double expected = row.getDouble(7 + greek.ordinal());
            assertThat(formula.greek(greek, row.getDouble(5)))
                    .as("%s", greek)
                    .isCloseTo(expected, within(1e-12 * Math.abs(expected)));
        }
        assertThat(formula.impliedVol(row.getDouble(7))).isCloseTo(row.getDouble(5), within(1e-12));
    }

    @Property(seed = "1")
    void parityHolds(
            @ForAll @DoubleRange(max = 400) double strike,
            @ForAll @DoubleRange(max = 30) double expiry,
            @ForAll @DoubleRange(min = -0.1, max = 0.2) double rate,
            @ForAll @DoubleRange(max = 3) double vol) {
        double call = new BlackScholesFormula(OptionType.CALL, strike, expiry, 100, rate, 0.02).price(vol);
        double put = new BlackScholesFormula(OptionType.PUT, strike, expiry, 100, rate, 0.02).price(vol);
        assertThat(call - put)
                .isCloseTo(100 * Math.exp(-0.02 * expiry) - strike * Math.exp(-rate * expiry), within(1e-11));
    }

    @Property(seed = "1", tries = 1000)
    void theImpliedVolRepricesTheOption(
            @ForAll OptionType option,
            @ForAll @DoubleRange(min = 1, max = 1000) double strike,
            @ForAll @DoubleRange(min = 0.01, max = 10) double expiry,
            @ForAll @DoubleRange(min = 0.01, max = 2) double vol) {
        BlackScholesFormula formula = new BlackScholesFormula(option, strike, expiry, 100, 0.03, 0.01);
        double price = formula.price(vol);
        double implied = formula.impliedVol(price);
        assertThat(formula.price(implied)).isCloseTo(price, within(1e-11));
        if (formula.greek(BlackScholesFormula.Greek.VEGA, vol) > 1e-3) {
            assertThat(implied).isCloseTo(vol, within(1e-9));
        }
    }

    @Test
    void theIntrinsicValueImpliesZeroAndLessIsRefused() {
        BlackScholesFormula inTheMoney = new BlackScholesFormula(OptionType.CALL, 80, 1, 100, 0.05, 0);
        assertThat(inTheMoney.impliedVol(23.9016460399429))
                .isZero(); // 100 - 80·exp(-0.05), to a spreadsheet's 15 digits
        assertThat(new BlackScholesFormula(OptionType.PUT, 80, 1, 100, 0.05, 0).impliedVol(0))
                .isZero();
        assertThatThrownBy(() -> inTheMoney.impliedVol(23.9))
                .hasMessageContaining("at least the intrinsic value, 23.9016");
        assertThatThrownBy(() -> inTheMoney.impliedVol(100))
                .hasMessageContaining("below the value at infinite volatility, 100");
    }

    @Test
    void withNoVarianceTheGreeksAreTheirLimits() {
        BlackScholesFormula certain = new BlackScholesFormula(OptionType.CALL, 90, 2, 100, 0.05, 0);
        double strikeToday = 90 * Math.exp(-0.1);
        assertThat(Arrays.stream(BlackScholesFormula.Greek.values())
                        .mapToDouble(greek -> certain.greek(greek, 0))
                        .toArray())
                .containsExactly(
                        new double[] {100 - strikeToday, 1, 0, 0, 2 * strikeToday, -200, -0.05 * strikeToday},
                        within(1e-12));
        BlackScholesFormula expiring = new BlackScholesFormula(OptionType.CALL, 100, 0, 100, 0.05, 0);
        assertThatThrownBy(() -> expiring.greek(BlackScholesFormula.Greek.GAMMA, 0.2))
                .hasMessageContaining("gamma is infinite");
    }
}
