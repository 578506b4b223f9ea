package org.montecell.catalogue.schema.model;

import static org.montecell.catalogue.schema.random.Distributions.SKEW;
import static org.montecell.catalogue.schema.random.Distributions.STABILITY;
import static org.montecell.catalogue.schema.random.Distributions.number;
import static org.montecell.catalogue.schema.random.Distributions.required;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockFamily;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.key.Curves;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.process.Bessel;
import org.montecell.finance.model.process.Brownian;
import org.montecell.finance.model.process.Increments;
import org.montecell.finance.model.process.OrnsteinUhlenbeck;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.random.distribution.Stable;

/** The blocks of the processes that have paths but price nothing. */
public final class Processes {
    private static final Field<Input> STARTS = list("start", "0", "The value today, or a list for several motions.");
    private static final Field<Input> DRIFTS = list("drift", "0", "The mean change in a year, or a list.");
    private static final Field<Input> VOLS = list("vol", "1", "The standard deviation over a year, or a list.");
    private static final Field<Optional<IntFunction<CorrelationMatrix>>> CORRELATION = Field.optional(
            "correlation", "For several motions: a matrix, or one number for every pair.", Keys::correlation);

    private static final Field<Double> START = number("start", "0", "The value today.");
    private static final Field<Double> SPEED = required("speed", "1", "The rate of reversion, a year.");
    private static final Field<Double> MEAN = number("mean", "0", "The level that it reverts to.");
    private static final Field<Double> VOL = number("vol", "1", "The volatility, in the units of the value.");
    private static final Field<Double> DIMENSION =
            required("dimension", "3", "Of the Brownian motion. It need not be whole.");
    private static final Field<Double> SHAPE = required("shape", "2", "The shape of a year's increment.");
    private static final Field<Double> SCALE = number("scale", "1", "The scale of a year's increment.");
    private static final Field<Double> DRIFT = number("drift", "0", "The location of a year's increment.");
    private static final Field<Model> INTENSITY = Field.<Model>required(
                    "intensity",
                    "Events a year, or a table of time and intensity. Each holds up to its time, and the last for ever.",
                    Processes::poisson)
            .withExample("2");

    public static final BlockFamily<Model> FAMILY = new BlockFamily<>(
            "process",
            List.of(
                    new BlockType<>(
                            "brownian",
                            "Brownian motion with drift, or several correlated ones. For MC.PATHS.",
                            List.of(STARTS, DRIFTS, VOLS, CORRELATION),
                            Processes::brownian),
                    new BlockType<>(
                            "ornstein_uhlenbeck",
                            "A normal process that reverts to a mean. For MC.PATHS.",
                            List.of(START, SPEED, MEAN, VOL),
                            block -> new OrnsteinUhlenbeck(
                                    block.get(START), block.get(SPEED), block.get(MEAN), block.get(VOL))),
                    new BlockType<>(
                            "bessel",
                            "A Brownian motion's distance from the origin. For MC.PATHS.",
                            List.of(START, DIMENSION),
                            block -> new Bessel(block.get(START), block.get(DIMENSION))),
                    new BlockType<>(
                            "gamma",
                            "A rising process with gamma increments. For MC.PATHS.",
                            List.of(START, SHAPE, SCALE),
                            block -> Increments.gamma(block.get(START), block.get(SHAPE), block.get(SCALE))),
                    new BlockType<>(
                            "stable",
                            "Lévy motion with stable increments. For MC.PATHS.",
                            List.of(START, STABILITY, SKEW, DRIFT, SCALE),
                            block -> Increments.stable(
                                    block.get(START),
                                    new Stable(
                                            block.get(STABILITY),
                                            block.get(SKEW),
                                            block.get(DRIFT),
                                            block.get(SCALE)))),
                    new BlockType<>(
                            "poisson",
                            "A count of events, whose intensity may change with time. For MC.PATHS.",
                            List.of(INTENSITY),
                            block -> block.get(INTENSITY))));

    private Processes() {}

    private static Field<Input> list(String name, String fallback, String help) {
        return Field.withDefault(name, fallback, help, input -> input);
    }

    private static Model poisson(Input intensity) {
        Curves.Points points = Curves.points(intensity);
        return Increments.poisson(points.times(), points.array());
    }

    private static Model brownian(ParsedBlock block) {
        int listed = Stream.of(STARTS, DRIFTS, VOLS)
                .mapToInt(key -> block.get(key).numbers().length)
                .max()
                .orElseThrow();
        if (listed > 1 && block.get(CORRELATION).isEmpty()) {
            throw new InvalidInputException("correlation is missing, but is required for several motions. It may be 0");
        }
        // One number is the correlation of a pair, so it asks for two motions.
        CorrelationMatrix correlation = block.get(CORRELATION)
                .map(matrix -> matrix.apply(Math.max(2, listed)))
                .orElseGet(() -> CorrelationMatrix.identity(1));
        Function<Field<Input>, double[]> values =
                key -> Keys.oneForEach(block.get(key), correlation.order(), "motions");
        return new Brownian(values.apply(STARTS), values.apply(DRIFTS), values.apply(VOLS), correlation);
    }
}
