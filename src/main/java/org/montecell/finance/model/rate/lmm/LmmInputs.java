package org.montecell.finance.model.rate.lmm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.libor.Abcd;
import org.montecell.finance.market.libor.ByForward;
import org.montecell.finance.market.libor.ForwardCorrelation;
import org.montecell.finance.market.libor.ForwardPeriods;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.market.libor.ForwardStructure;
import org.montecell.finance.model.Parameter;
import org.montecell.math.check.Require;

/**
 * The market model's inputs, in the form in which they were given.
 *
 * @param vol each forward's constant volatility
 * @param capletVols each forward's caplet volatility, which overrides that. With neither, it is that of the structure's shape.
 * @param shift a forward plus this is lognormal
 * @param projection the curve of the index, whose forwards then have the volatilities
 */
public record LmmInputs(
        ForwardStructure structure,
        ByForward forwards,
        Optional<ByForward> vol,
        Optional<ByForward> capletVols,
        double shift,
        Optional<RateCurve> projection) {
    LmmInputs with(ForwardPeriods periods) {
        return new LmmInputs(structure.with(periods), forwards, vol, capletVols, shift, projection);
    }

    LmmInputs projectedOn(RateCurve curve) {
        return new LmmInputs(structure, forwards, vol, capletVols, shift, Optional.of(curve));
    }

    /** Whether any input is by the number of a forward, and so belongs to periods of the tenor. */
    boolean isListed() {
        return structure.correlation().matrix().isPresent()
                || Stream.of(Optional.of(forwards), vol, capletVols)
                        .flatMap(Optional::stream)
                        .anyMatch(ByForward.Listed.class::isInstance);
    }

    ForwardRates resolved() {
        double tenor = structure.periods().tenor();
        List<Double> rates = forwards.resolved(structure.periods());
        List<Double> vols = capletVols
                .or(() -> vol)
                .map(given -> given.resolved(structure.periods()))
                .orElseGet(() -> IntStream.range(0, ForwardPeriods.MAX_FORWARDS)
                        .mapToObj(structure::capletShape)
                        .toList());
        int count = Math.min(
                Math.min(rates.size(), vols.size()),
                Math.min(structure.correlation().order(), ForwardPeriods.MAX_FORWARDS));
        rates.forEach(forward -> Require.that(forward * tenor > -1, "a forward", forward, "be above -1/tenor"));
        return new ForwardRates(structure, rates.subList(0, count), vols.subList(0, count), shift, projection);
    }

    List<Parameter<LmmInputs>> parameters() {
        Abcd shape = structure.shape();
        ForwardCorrelation pairs = structure.correlation();
        List<Parameter<LmmInputs>> all = new ArrayList<>(List.of(
                Parameter.ofList(
                        forwards instanceof ByForward.OfCurve ? "rate" : "forward",
                        forwards.given(),
                        moved -> new LmmInputs(structure, forwards.with(moved), vol, capletVols, shift, projection)),
                Parameter.ofList(
                        "abcd",
                        List.of(shape.a(), shape.b(), shape.c(), shape.d()),
                        x -> with(new Abcd(x.get(0), x.get(1), x.get(2), x.get(3)), pairs)),
                Parameter.of(
                        "beta",
                        pairs.beta(),
                        x -> with(shape, new ForwardCorrelation(pairs.matrix(), pairs.common(), x))),
                pairs.matrix()
                        .map(matrix -> Parameter.ofCorrelation(
                                matrix, x -> with(shape, new ForwardCorrelation(Optional.of(x), 1, 0))))
                        .orElseGet(() -> Parameter.of(
                                "correlation",
                                pairs.common(),
                                x -> with(shape, new ForwardCorrelation(Optional.empty(), x, pairs.beta())))),
                Parameter.of("shift", shift, x -> new LmmInputs(structure, forwards, vol, capletVols, x, projection))));
        vol.ifPresent(given -> all.add(Parameter.ofList(
                "vol",
                given.given(),
                moved -> new LmmInputs(
                        structure, forwards, Optional.of(given.with(moved)), capletVols, shift, projection))));
        capletVols.ifPresent(given -> all.add(Parameter.ofList(
                "caplet_vols",
                given.given(),
                moved -> new LmmInputs(structure, forwards, vol, Optional.of(given.with(moved)), shift, projection))));
        return all;
    }

    private LmmInputs with(Abcd shape, ForwardCorrelation correlation) {
        return new LmmInputs(
                new ForwardStructure(structure.periods(), shape, correlation, structure.factors()),
                forwards,
                vol,
                capletVols,
                shift,
                projection);
    }
}
