package org.montecell.catalogue.schema.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.key.Curves;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.key.Slips;
import org.montecell.catalogue.schema.key.Times;
import org.montecell.finance.market.Pillars;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.libor.Abcd;
import org.montecell.finance.market.libor.ByForward;
import org.montecell.finance.market.libor.ForwardCorrelation;
import org.montecell.finance.market.libor.ForwardPeriods;
import org.montecell.finance.market.libor.ForwardStructure;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.rate.lmm.LiborMarketModel;
import org.montecell.finance.model.rate.lmm.LmmInputs;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.correlation.CorrelationMatrix;

/** The block of the LIBOR market model. */
final class LmmBlock {
    private static final String BY_FORWARD = "a number, a list from the first forward, or a table by reset time.";

    private static final Field<Optional<RateCurve>> RATE = Field.optional(
                    "rate", "Today's curve as zero rates or from quotes, in place of forward.", Curves::rates)
            .warningOf(Slips.ZERO_RATES);
    private static final Field<Optional<ByForward>> FORWARD = byForward(
                    "forward", "Today's simple forward rates: " + BY_FORWARD)
            .withExample("0.04")
            .warningOf(Slips.PILLARS.or(Slips.RATE));
    private static final Field<Double> TENOR = Field.required(
                    "tenor",
                    "The length of each period, in years. The periods follow the schedule of a swap or cap.",
                    Times::length)
            .withExample("0.5")
            .warningOf(Slips.TENOR);
    private static final Field<Optional<ByForward>> VOL = byForward(
                    "vol", "Each forward's constant volatility: " + BY_FORWARD)
            .withExample("0.2")
            .warningOf(ModelSlips.LMM_VOL);
    private static final Field<Optional<Abcd>> ABCD = Field.<Abcd>optional(
                    "abcd",
                    "In place of vol: a, b, c and d in (a + b·τ)·exp(-c·τ) + d, with τ years to the reset.",
                    input -> {
                        double[] terms = input.numbers();
                        Require.that(terms.length == 4, "the length of abcd", terms.length, "be 4");
                        return new Abcd(terms[0], terms[1], terms[2], terms[3]);
                    })
            .warningOf(ModelSlips.ABCD);
    private static final Field<Optional<Double>> BETA = Field.<Double>optional(
                    "beta",
                    "Two forwards have correlation exp(-beta·gap between their resets).",
                    input -> Require.nonNegative(input.name(), input.number()))
            .withExample("0.1");
    private static final Field<Optional<IntFunction<CorrelationMatrix>>> CORRELATION = Field.optional(
            "correlation",
            "In place of beta: a matrix with a row for each forward from the first, or one number for every pair.",
            Keys::correlation);
    private static final Field<OptionalInt> FACTORS =
            Keys.optionalCount("factors", "The number of principal components kept. Default: all.", 1);
    private static final Field<Double> SHIFT = Field.withDefault(
                    "shift", "0", "A forward plus this is lognormal, and has the volatilities.", Input::number)
            .warningOf(ModelSlips.LMM_SHIFT);

    static final Field<Optional<ByForward>> CAPLET_VOLS = byForward(
                    "caplet_vols", "Scales each forward's volatility to match its caplet: " + BY_FORWARD)
            .warningOf(ModelSlips.LMM_VOL);

    static final BlockType<Model> TYPE = new BlockType<>(
            "lmm",
            "The LIBOR market model: lognormal simple forward rates.",
            List.of(FORWARD, RATE, TENOR, VOL, ABCD, CAPLET_VOLS, BETA, CORRELATION, FACTORS, SHIFT),
            LmmBlock::build);

    private LmmBlock() {}

    private static Field<Optional<ByForward>> byForward(String name, String help) {
        return Field.optional(name, help, LmmBlock::values);
    }

    private static Model build(ParsedBlock block) {
        requireOne(block, RATE, FORWARD, true);
        requireOne(block, VOL, ABCD, block.get(CAPLET_VOLS).isEmpty());
        requireOne(block, BETA, CORRELATION, block.get(FACTORS).orElse(0) != 1);
        double typed = Require.that(
                block.get(TENOR) >= 1e-3 && block.get(TENOR) <= 30, "tenor", block.get(TENOR), "be from 0.001 to 30");
        // A monthly tenor is typed to a few digits.
        double tenor = Math.abs(1 / typed - Math.rint(1 / typed)) < 1e-3 / typed && typed < 1
                ? 1 / Math.rint(1 / typed)
                : typed;
        Optional<CorrelationMatrix> matrix = block.get(CORRELATION)
                .map(given -> given.apply(2))
                .filter(any ->
                        new Input("", block.value("correlation")).cells().grid().cells() > 1);
        double common = block.get(CORRELATION)
                .filter(any -> matrix.isEmpty())
                .map(given -> given.apply(2).get(0, 1))
                .orElse(1.0);
        ForwardStructure structure = new ForwardStructure(
                ForwardPeriods.even(tenor),
                block.get(ABCD).orElse(Abcd.FLAT),
                new ForwardCorrelation(matrix, common, block.get(BETA).orElse(0.0)),
                block.get(FACTORS));
        return new LiborMarketModel(new LmmInputs(
                structure,
                block.get(FORWARD)
                        .orElseGet(() -> new ByForward.OfCurve(block.get(RATE).orElseThrow())),
                block.get(VOL),
                block.get(CAPLET_VOLS),
                block.get(SHIFT),
                Optional.empty()));
    }

    private static void requireOne(
            ParsedBlock block, Field<? extends Optional<?>> one, Field<? extends Optional<?>> other, boolean needed) {
        boolean both = block.get(one).isPresent() && block.get(other).isPresent();
        if (both || (needed && block.get(one).isEmpty() && block.get(other).isEmpty())) {
            throw new InvalidInputException(
                    "it needs either " + one.name() + " or " + other.name() + (both ? ", and not both" : ""));
        }
    }

    private static ByForward values(Input input) {
        if (input.cells().grid().cells() > 1 && !Curves.isTable(input)) {
            return new ByForward.Listed(Pillars.list(input.numbers()));
        }
        Curves.Points points = Curves.points(input);
        return new ByForward.ByReset(points.times(), points.values());
    }
}
