package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.row;
import static org.montecell.Formulas.text;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;

/** No model fits these quotes, so first-order errors would have their least squares elsewhere. */
class CalibrationMinimumTest {
    private static final Grid ZIGZAG = range(
            "expiry|strike|vol",
            "0.5|70|0.42",
            "0.5|80|0.27",
            "0.5|90|0.3",
            "0.5|100|0.19",
            "0.5|110|0.24",
            "0.5|130|0.2");

    @Test
    void oneVolatilityIsTheMeanOfTheQuotes() {
        Grid quotes = range("expiry|strike|vol", "0.1|80|0.4", "0.1|100|0.22", "0.1|115|0.18");
        assertThat(key(text(call("CALIBRATE", "black_scholes; spot=100; rate=0", quotes, "max_error=1")), "vol"))
                .isCloseTo(0.8 / 3, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heston; kappa=2; theta=0.05; xi=1                   | kappa, theta, xi                     | v0 rho
            merton; jump_rate=0.5; jump_vol=0.2                 | jump_rate, jump_vol                  | vol jump_mean
            kou; jump_rate=1; up_probability=0.3; up_decay=15   | jump_rate, up_probability, up_decay  | vol down_decay
            variance_gamma; nu=0.3                              | nu                                   | vol theta
            nig; alpha=8                                        | alpha                                | beta delta
            """)
    void theReportedErrorIsTheLeast(String start, String fixed, String free) {
        Grid report = call("CALIBRATE", start + "; spot=100; rate=0.02", ZIGZAG, "report=true; fixed=[" + fixed + "]");
        String fitted = text(row(report, "model"));
        double least = number(row(report, "rms_error"));
        assertThat(rootMeanSquare(fitted)).isCloseTo(least, within(1e-9));
        for (String key : free.split(" ", -1)) {
            for (double factor : new double[] {0.995, 1.005}) {
                assertThat(rootMeanSquare(text(call("SPEC", key, factor * key(fitted, key), fitted))))
                        .as(key)
                        .isGreaterThan(least);
            }
        }
    }

    private static double rootMeanSquare(String model) {
        double squares = 0;
        for (int quote = 1; quote < ZIGZAG.rows(); quote++) {
            double strike = number(ZIGZAG, quote, 1);
            Grid price = call("ANALYTIC", model, "european; option=call; expiry=0.5; strike=" + strike);
            double error =
                    number(call("IMPLIED_VOL", "call", price, 100, strike, 0.5, 0.02)) - number(ZIGZAG, quote, 2);
            squares += error * error;
        }
        return Math.sqrt(squares / (ZIGZAG.rows() - 1));
    }

    private static double key(String model, String key) {
        return new Input(key, ParsedBlock.parse(Grid.of(model), "type").value(key)).number();
    }
}
