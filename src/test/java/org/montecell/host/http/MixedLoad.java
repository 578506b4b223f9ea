package org.montecell.host.http;

import static org.montecell.Formulas.ASIAN;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.HESTON;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.request;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.Request;

/** Cheap and heavy calls, no two alike, so that neither the cache nor sharing hides any work. */
final class MixedLoad {
    private static final String ASSETS =
            "black_scholes; spot=[90, 100, 110]; vol=[0.2, 0.25, 0.3]; rate=3%; correlation=0.4";
    private static final String BASKET = "basket; option=call; strike=100; expiry=1";
    private static final String BERMUDAN = "bermudan; option=put; strike=100; expiry=1; exercises=12";
    private static final String BARRIER =
            "barrier; option=call; strike=100; expiry=1; barrier=150; knock=up_out; monitoring=12";
    private static final Grid BOOK = range(
            "type | option | strike | expiry | fixings | exercises",
            "european | put | 95 | 1 | |",
            "asian | call | 100 | 1 | 12 |",
            "bermudan | put | 105 | 1 | | 4");

    private MixedLoad() {}

    static List<Request> calls(int first, int count, int paths) {
        return IntStream.range(first, first + count)
                .mapToObj(i -> call(i, "seed=" + i + "; paths=" + paths))
                .toList();
    }

    private static Request call(int i, String settings) {
        if (i % 250 == 0) {
            return request("RAND", 1000, 400, "seed=" + i);
        }
        return switch (i % 25) {
            case 0 -> request("GREEKS", ASSETS, BASKET, settings + "; greeks=adjoint");
            case 2 -> request("GREEKS", MODEL, BARRIER, settings + "; greeks=bump");
            case 4 -> request("GREEKS", HESTON, CALL, settings + "; steps_per_year=4");
            case 6 -> request("PRICE_BOOK", MODEL, BOOK, settings);
            case 8 -> request("PRICE", MODEL, BERMUDAN, settings + (i % 2 == 0 ? "" : "; exercise=boundary"));
            case 10 -> request("CORR_REPAIR", invalidMatrix(20, i), i % 2 == 0 ? "nearest" : "spectral");
            case 12 -> request("PRICE", MODEL, ASIAN, settings + (i % 2 == 0 ? "" : "; generator=mersenne_twister"));
            case 14 -> request("DISTRIBUTION", MODEL, CALL, "[0.1, 0.9]", settings);
            case 16 ->
                request(
                        "PRICE",
                        "lmm; forward=4%; tenor=0.5; vol=20%; beta=0.1",
                        "swaption; side=payer; strike=4%; expiry=2; maturity=5; tenor=0.5",
                        settings);
            case 18, 20 -> request("SAMPLE", "gamma; shape=2", 200, 2, "seed=" + i);
            case 22, 24 -> request("RAND", 3, 2, "seed=" + i);
            default -> request("BLACK_SCHOLES", "call", 100, 50 + i / 16.0, 1, 0.05, 0.2);
        };
    }

    private static Grid invalidMatrix(int order, long seed) {
        Random random = new Random(seed);
        double[] entries = new double[order * order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j <= i; j++) {
                entries[i * order + j] = i == j ? 1 : random.nextDouble() - 0.5;
                entries[j * order + i] = entries[i * order + j];
            }
        }
        return Grid.ofNumbers(order, entries);
    }
}
