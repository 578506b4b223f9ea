package org.montecell.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.text;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.montecell.catalogue.cell.DateText;
import org.montecell.catalogue.cell.Grid;

/**
 * Compares random schedules, curves, swaps and swaptions with QuantLib's:
 * {@code mvn test -Dquick -Dtest=DatedSweepTest -Dsweep=FIRST-LAST}.
 */
@EnabledIfSystemProperty(named = "sweep", matches = ".+")
class DatedSweepTest {
    private static final int FIRST_DAY = (int) DateText.serial(LocalDate.of(2026, 1, 1));

    /** For each kind of number, how many were compared and the largest gap, as a share of the allowance. */
    private final Map<String, DoubleSummaryStatistics> gaps = new TreeMap<>();

    private final List<String> failures = new ArrayList<>();

    @Test
    void quantLibAgrees() throws IOException {
        Optional<QuantLib> started = QuantLib.start("quantlib_dated.py");
        Assumptions.assumeTrue(started.isPresent(), "it needs Debian's quantlib-python");
        String[] range = System.getProperty("sweep").split("-");
        try (QuantLib peer = started.orElseThrow()) {
            for (long number = Long.parseLong(range[0]); number <= Long.parseLong(range[range.length - 1]); number++) {
                schedule(new Dice(number), peer);
                trade(new Dice(~number), peer);
            }
        }
        gaps.forEach((kind, found) ->
                System.out.printf(Locale.ROOT, "| %s | %d | %.2g |%n", kind, found.getCount(), found.getMax()));
        failures.forEach(System.out::println);
        assertThat(failures).isEmpty();
        assertThat(gaps).isNotEmpty();
    }

    private static double[] ask(QuantLib peer, Map<String, Object> question) throws IOException {
        return new ObjectMapper().readValue(peer.ask(question), double[].class);
    }

    private void compare(String kind, double gap, double allowance, Object... call) {
        gaps.computeIfAbsent(kind, any -> new DoubleSummaryStatistics()).accept(Math.abs(gap) / allowance);
        if (!(Math.abs(gap) <= allowance)) {
            failures.add(kind + " is out by " + gap + ": ./montecell call "
                    + Arrays.stream(call).map(argument -> "'" + argument + "'").collect(Collectors.joining(" ")));
        }
    }

    private void schedule(Dice dice, QuantLib peer) throws IOException {
        int start = FIRST_DAY + dice.from(0, 3000);
        int end = start + dice.from(20, 5000);
        String period = dice.among("1W", "1M", "3M", "6M", "1Y");
        String calendar = dice.among("target", "london", "nyse", "us_government_bond");
        String roll = dice.among("following", "modified_following", "preceding", "modified_preceding", "none");
        String stub = dice.among("short_front", "short_back");
        double[] theirs = ask(
                peer,
                Map.of("start", start, "end", end, "period", period, "calendar", calendar, "roll", roll, "stub", stub));
        String options = "calendar=" + calendar + "; roll=" + roll + "; stub=" + stub;
        boolean same = call("SCHEDULE", start, end, period, options).equals(Grid.ofNumbers(1, theirs));
        compare("schedule", same ? 0 : 1, 0.5, "SCHEDULE", start, end, period, options);
    }

    /** A curve that may be negative, inverted or humped. */
    private static List<List<Object>> quotes(Dice dice, double level, String first) {
        double slope = dice.between(-0.01, 0.015);
        double hump = dice.between(-0.008, 0.008);
        return Stream.concat(
                        Stream.of(first),
                        Stream.of("1Y", "18M", "2Y", "3Y", "5Y", "7Y", "10Y", "15Y", "20Y")
                                .filter(any -> dice.chance(0.8)))
                .map(tenor -> {
                    double years = DateText.tenor(tenor).orElseThrow().years();
                    return List.<Object>of(
                            tenor,
                            Dice.rounded(level + slope * years / (5 + years) + hump * years * Math.exp(-years / 2)));
                })
                .toList();
    }

    private void trade(Dice dice, QuantLib peer) throws IOException {
        int today = FIRST_DAY + dice.from(0, 1500);
        String index = dice.among("sofr", "estr", "sonia", "euribor_3m", "euribor_6m");
        boolean term = index.startsWith("euribor");
        boolean option = dice.chance(0.3);
        int lag = term || option ? 0 : dice.from(0, 2);
        double level = dice.between(-0.008, 0.06);
        int start = today + (option ? dice.from(30, 2000) : dice.from(-700, 1500));
        Map<String, Object> drawn = new HashMap<>(Map.of(
                "date",
                today,
                "index",
                index,
                "lag",
                lag,
                "quotes",
                quotes(dice, level, term ? index.substring(8).toUpperCase(Locale.ROOT) : "1M"),
                "discount",
                quotes(dice, level - 0.002, "3M"),
                "at",
                IntStream.range(0, 3).map(k -> today + dice.from(1, 9000)).toArray(),
                "side",
                dice.among("payer", "receiver"),
                "start",
                start,
                "length",
                option || dice.chance(0.7) ? dice.from(2, 12) + "Y" : dice.from(25, 100) + "M",
                "strike",
                Dice.rounded(level + dice.between(-0.005, 0.012))));
        drawn.put(
                "fixings",
                IntStream.range(start - 10, today)
                        .mapToObj(day -> List.of(day, Dice.rounded(level + dice.between(-0.002, 0.002))))
                        .toList());
        drawn.putAll(Map.of("speed", dice.spanning(0.01, 0.3), "vol", option ? dice.between(0.004, 0.015) : 0));
        double[] theirs = ask(peer, drawn);
        if (theirs.length > 0) {
            compareTrade(drawn, theirs, option);
        }
    }

    private void compareTrade(Map<String, Object> drawn, double[] theirs, boolean option) {
        int today = (int) drawn.get("date");
        int start = (int) drawn.get("start");
        int lag = (int) drawn.get("lag");
        String index = (String) drawn.get("index");
        boolean term = index.startsWith("euribor");
        String discount =
                term ? text(call("CURVE", today, "estr", drawn.get("discount").toString(), "payment_lag=0")) : "";
        String curve = text(call(
                "CURVE",
                today,
                index,
                drawn.get("quotes").toString(),
                "payment_lag=" + lag + "; discount=" + discount));
        int[] at = (int[]) drawn.get("at");
        IntStream.range(0, at.length)
                .forEach(k -> compare(
                        "discount factor",
                        number(call("DISCOUNT", curve, at[k])) - theirs[k],
                        1e-8,
                        "DISCOUNT",
                        curve,
                        at[k]));
        String market = term ? "; rate=" + discount + "; projection=" + curve : "; rate=" + curve;
        String terms = "; index=" + index + "; payment_lag=" + lag + "; side=" + drawn.get("side") + "; strike="
                + drawn.get("strike") + "; start=" + start + "; maturity=" + drawn.get("length");
        String swap = "swap" + terms + (start - 10 < today ? "; past_fixings=" + drawn.get("fixings") : "");
        compare(
                "swap",
                number(call("PRICE", "curves" + market, swap)) - theirs[3],
                5e-8,
                "PRICE",
                "curves" + market,
                swap);
        if (option) {
            swaptions(
                    "hull_white" + market + "; speed=" + drawn.get("speed") + "; vol=" + drawn.get("vol"),
                    terms,
                    theirs);
        }
    }

    /** QuantLib's error is taken as twice the change between its grids, and 0.02%. */
    private void swaptions(String model, String terms, double[] theirs) {
        for (int kind = 0; kind < 2; kind++) {
            String product = (kind == 0 ? "swaption" : "bermudan_swaption") + terms;
            double fine = theirs[5 + 2 * kind];
            double allowance = 2 * Math.abs(fine - theirs[4 + 2 * kind]) + 2e-4 * fine + 1e-7;
            if (kind == 0) {
                compare(
                        "swaption by formula",
                        number(call("ANALYTIC", model, product)) - fine,
                        allowance,
                        "ANALYTIC",
                        model,
                        product);
            }
            for (String settings : List.of("method=pde", "method=monte_carlo")) {
                Grid price = call("PRICE", model, product, settings);
                compare(
                        product.substring(0, product.indexOf(';')) + ", " + settings,
                        number(price) - fine,
                        allowance + 5 * number(price, 0, 1),
                        "PRICE",
                        model,
                        product,
                        settings);
            }
        }
    }
}
