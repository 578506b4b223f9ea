package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.montecell.Formulas.ASIAN;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.range;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.Request;
import org.montecell.execution.Job;
import org.montecell.math.check.InvalidInputException;

/** Each limit is refused by name. The job is cancelled from the start, so any work would stop at its first checkpoint. */
@Timeout(60)
class LimitsTest {
    private static final String AMERICAN = "bermudan; option=put; strike=100; expiry=1; exercises=2000";
    private static final String CELLS = "limit of 5 million cells";
    private static final String ORDER = "limit is 1 to 2,000";
    private static final String SOBOL = "limit for Sobol numbers is 21,201";
    private static final String STEPS = "limit is 10^11";
    private static final String NESTING = "limit of 64 deep";

    static Stream<Arguments> limits() {
        Grid matrix = Grid.ofNumbers(2001, new double[2001 * 2001]);
        Grid column = Grid.ofNumbers(1, new double[3000]);
        Grid row = Grid.ofNumbers(3000, new double[3000]);
        return Stream.of(
                limit(ORDER, "CORR_REPAIR", matrix),
                limit(ORDER, "EIGEN", matrix),
                limit(ORDER, "RAND_CORRELATED", matrix, 1),
                limit(ORDER, "CORR_ESTIMATE", Grid.ofNumbers(2001, new double[3 * 2001])),
                limit(ORDER, "CORR_FROM_ANGLES", column),
                limit(ORDER, "COPULA", "gaussian; tau=0.1; dimensions=2001", 1),
                limit(
                        ORDER,
                        "PRICE",
                        "black_scholes; vol=0.2; rate=0; correlation=0; spot=[" + "1,".repeat(2000) + "1]",
                        CALL),
                limit(CELLS, "RAND", 5_000_001),
                limit(CELLS, "RAND", 9e15, 9e15),
                limit(CELLS, "SAMPLE", "normal", 5001, 1000),
                limit(CELLS, "COPULA", "clayton; tau=0.5", 2_500_001),
                limit(CELLS, "PATHS", MODEL, "[1, 2]", 2_500_001),
                limit(CELLS, "BLACK", "call", column, row, 1, 0.2),
                limit(SOBOL, "RAND", 1, 21_202, "sobol"),
                limit(SOBOL, "PRICE", MODEL, ASIAN.replace("64", "21202")),
                limit(STEPS, "PRICE", MODEL, ASIAN, "paths=2e9"),
                limit(STEPS, "PRICE", MODEL, AMERICAN, "paths=1e8"),
                limit(STEPS, "PRICE_REPORT", MODEL, AMERICAN, "upper_bound=true"),
                limit(STEPS, "CONVERGENCE", MODEL, AMERICAN, "paths=4e7"),
                limit(STEPS, "GREEKS", MODEL, AMERICAN, "paths=4e7"),
                limit(STEPS, "LADDER", MODEL, ASIAN, "spot", row, "paths=1e6"),
                limit(NESTING, "PRICE", MODEL.replace("100", "[".repeat(65) + "1" + "]".repeat(65)), CALL),
                limit(
                        NESTING,
                        "PRICE",
                        MODEL,
                        range("type | formula", "expiry | 1", "payoff | " + "(".repeat(65) + "S" + ")".repeat(65))),
                limit("limit is 100,000", "PRICE", MODEL, ASIAN.replace("64", "1e15")));
    }

    private static Arguments limit(String named, String function, Object... arguments) {
        return Arguments.of(function, named, Formulas.request(function, arguments));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("limits")
    void isRefusedBeforeAnyWork(String function, String named, Request request) {
        Job cancelled = Job.singleThreaded();
        cancelled.cancel();
        assertThatThrownBy(() -> Catalogue.require(function).call(request.arguments(), cancelled, List::of))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(named);
    }
}
