package org.montecell.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.catalogue.dispatch.Request;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.TearDown;

/** Whole calls as a spreadsheet makes them, on every thread. Each has a new seed, so none comes from the cache. */
public class DeskBenchmark extends Timed {
    private static final String MODEL = "black_scholes; spot=100; vol=20%; rate=5%";
    private static final String HESTON = "heston; spot=100; rate=5%; v0=0.04; kappa=1.5; theta=0.04; xi=0.5; rho=-0.7";
    private static final String FIFTY = "black_scholes; vol=20%; rate=5%; correlation=0.5; spot="
            + IntStream.range(75, 125).boxed().toList();
    private static final String BASKET = "basket; option=call; strike=100; expiry=1";
    private static final String ASIAN = "asian; option=call; expiry=1; fixings=12; strike=";
    private static final int TRADES = 1000;

    private final Dispatcher dispatcher = Dispatcher.withDefaults();
    private long seed;

    @Benchmark
    public Outcome asianBuiltIn() {
        return call("PRICE", MODEL, Grid.of("asian; option=call; strike=100; expiry=1; fixings=64"), "control=none");
    }

    @Benchmark
    public Outcome asianFormula() {
        return call(
                "PRICE", MODEL, Grid.of("formula; payoff=MAX(AVERAGE(S)-100,0); expiry=1; fixings=64"), "control=none");
    }

    @Benchmark
    public Outcome bookOfOne() {
        return call("PRICE", HESTON, Grid.of(ASIAN + 100), "");
    }

    @Benchmark
    public Outcome bookOfAThousand() {
        GridBuilder trades = new GridBuilder().row("type", "option", "expiry", "fixings", "strike");
        IntStream.range(0, TRADES).forEach(i -> trades.row("asian", "call", 1, 12, 80 + 0.04 * i));
        return call("PRICE_BOOK", HESTON, trades.build(), "");
    }

    @Benchmark
    public Outcome basketPrice() {
        return call("PRICE", FIFTY, Grid.of(BASKET), "");
    }

    @Benchmark
    public Outcome basketGreeks() {
        return call("GREEKS", FIFTY, Grid.of(BASKET), "sensitivities=first_order");
    }

    @Benchmark
    public Outcome bermudanSwaption() {
        return call(
                "PRICE",
                "lmm; forward=4%; tenor=0.5; vol=20%; beta=0.1",
                Grid.of("bermudan_swaption; side=payer; strike=4%; expiry=10; maturity=20; tenor=0.5"),
                "");
    }

    @TearDown
    public void stop() {
        dispatcher.close();
    }

    private Outcome call(String function, String model, Grid product, String settings) {
        Outcome outcome = dispatcher.call(
                Request.of(function, List.of(Grid.of(model), product, Grid.of("seed=" + ++seed + "; " + settings))));
        if (outcome instanceof Outcome.Failure failure) {
            throw new IllegalStateException(failure.message());
        }
        return outcome;
    }
}
