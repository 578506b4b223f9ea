package org.montecell.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;

import org.junit.jupiter.api.Test;
import org.montecell.cell.Grid;

class RandomFunctionsTest {
    @Test
    void plainSobolStartsAfterTheOrigin() {
        Grid expected = range("0.5|0.5", "0.75|0.25", "0.25|0.75");
        assertThat(call("RAND", 3, 2, "generator=sobol; scramble=false")).isEqualTo(expected);
        assertThat(call("RAND", 3, 2, range("generator|Sobol", "scramble|0"))).isEqualTo(expected);
    }

    @Test
    void theDefaultsAreOneColumnOfXoshiroWithSeedOne() {
        assertThat(call("RAND", 5))
                .isEqualTo(call("RAND", 5, 1, "generator=xoshiro; seed=1"))
                .isNotEqualTo(call("RAND", 5, null, "seed=0"));
    }

    @Test
    void sizesAndLimitsAreChecked() {
        assertThat(refusal("RAND", 0)).contains("rows is 0, but must be at least 1");
        assertThat(refusal("RAND", 2.5)).contains("whole number");
        assertThat(refusal("RAND", 5_000_001)).contains("limit of 5 million cells");
        assertThat(refusal("RAND", 4e15, 4e15)).contains("limit of 5 million cells");
        assertThat(refusal("RAND", 1, 21_202, "sobol")).contains("21,201");
        assertThat(refusal("RAND", 2, 1, "sobol; skip=4294967295")).contains("4,294,967,296 Sobol points");
        assertThat(refusal("RAND", 1, 1, "scramble=false")).contains("only a low-discrepancy generator");
    }
}
