package org.montecell.catalogue.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.math.check.Decimals;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            5%         | 0.05
            7 %        | 0.07
            25bp       | 0.0025
            1.5 BPS    | 0.00015
            " 100 "    | 100
            0,2        | 0.2
            0,200      | 0.2
            1234,567   | 1234.567
            1 000,5    | 1000.5
            1\u202f000 | 1000
            1'000.25   | 1000.25
            1,000.5    | 1000.5
            1.000,5    | 1000.5
            1,000,000  | 1000000
            1.000.000  | 1000000
            1.000      | 1
            \u22120.5  | -0.5
            (2.5%)     | -0.025
            +.5        | 0.5
            1,5E-3     | 0.0015
            """)
    void numbersAsPeopleTypeThem(String text, double expected) {
        assertThat(NumberText.parse("x", text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "Infinity",
                "1e999",
                "0x10",
                "1d",
                "1f",
                "1 2",
                "1,00,0",
                "1.2.3",
                "--1",
                "(-1)",
                "%",
                ".",
                "5%%",
                "1/2",
                "2026-12-20"
            })
    void otherTextIsRefused(String text) {
        assertThatThrownBy(() -> NumberText.parse("spot", text))
                .hasMessage("spot is \"" + text + "\", but must be a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,000", "-65,536", "1,250%"})
    void aCommaThatCouldBeEitherMarkIsRefused(String text) {
        assertThatThrownBy(() -> NumberText.parse("spot", text))
                .hasMessageContaining(text)
                .hasMessageContaining("ambiguous");
    }

    @Property(seed = "1", tries = 2000)
    void everyDoubleSurvivesBeingWrittenAsText(@ForAll long bits) {
        double number = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
        Assume.that(Double.isFinite(number));
        assertThat(NumberText.parse("x", Decimals.exact(number))).isEqualTo(number);
    }
}
