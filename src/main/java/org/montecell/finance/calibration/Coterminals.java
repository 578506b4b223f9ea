package org.montecell.finance.calibration;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.SwapCurves;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.SwapLegs;
import org.montecell.finance.product.SwapOption;
import org.montecell.math.check.InvalidInputException;

/** The European swaptions within a Bermudan, one for each exercise, quoted at the money from a market's swaptions. */
public final class Coterminals {
    private Coterminals() {}

    /** Normal volatilities are linear in the swap's length and then in the expiry, and constant beyond the quotes. */
    public static List<RateQuote> of(SwapOption bermudan, List<RateQuote> market, Model model) {
        NavigableMap<Double, NavigableMap<Double, Double>> grid = new TreeMap<>();
        for (RateQuote quote : market) {
            SwapOption quoted = quote.quoting().first();
            if (grid.computeIfAbsent(quoted.expiry(), any -> new TreeMap<>())
                            .put(length(quote.quoting().onlyLegs()), quote.normalVol())
                    != null) {
                throw new InvalidInputException(
                        "quote " + (market.indexOf(quote) + 1) + " has the expiry and length of an earlier one");
            }
        }
        SwapCurves curves =
                model.alignedTo(bermudan.legs().accruals()).swapCurves().orElseThrow();
        return IntStream.range(0, bermudan.exercises().size())
                .filter(date -> bermudan.exercises().get(date) > 0)
                .mapToObj(date -> {
                    double expiry = bermudan.exercises().get(date);
                    SwapLegs legs = bermudan.entered(date);
                    SwapOption european = SwapOption.swaption(
                            bermudan.option(), legs.parRate(curves), legs, Schedule.of("expiry", expiry));
                    return new RateQuote(
                            new SwapRateVolatility(curves, List.of(european)),
                            interpolated(grid, expiry, row -> interpolated(row, length(legs), vol -> vol)));
                })
                .toList();
    }

    private static double length(SwapLegs legs) {
        return legs.end() - legs.get(0).start();
    }

    private static <T> double interpolated(NavigableMap<Double, T> points, double at, ToDoubleFunction<T> value) {
        Map.Entry<Double, T> below = Objects.requireNonNullElse(points.floorEntry(at), points.firstEntry());
        Map.Entry<Double, T> above = Objects.requireNonNullElse(points.ceilingEntry(at), points.lastEntry());
        double share = below.getKey() < above.getKey() ? (at - below.getKey()) / (above.getKey() - below.getKey()) : 0;
        return (1 - share) * value.applyAsDouble(below.getValue()) + share * value.applyAsDouble(above.getValue());
    }
}
