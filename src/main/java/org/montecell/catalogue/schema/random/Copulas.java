package org.montecell.catalogue.schema.random;

import java.util.List;
import java.util.Optional;
import org.montecell.catalogue.block.BlockFamily;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.correlation.SquareMatrix;
import org.montecell.math.random.copula.AliMikhailHaq;
import org.montecell.math.random.copula.Archimedean;
import org.montecell.math.random.copula.Clayton;
import org.montecell.math.random.copula.Copula;
import org.montecell.math.random.copula.Frank;
import org.montecell.math.random.copula.Gumbel;

/** The copula blocks. */
public final class Copulas {
    private static final Field<Optional<Long>> DIMENSIONS = Field.optional(
            "dimensions",
            "The number of columns. Default 2, or the order of a matrix.",
            input -> input.wholeNumberFrom(2));
    private static final Field<Optional<Input>> CORRELATION = Field.optional(
            "correlation", "Instead of tau: one correlation for every pair, or a matrix.", input -> input);
    private static final Field<Optional<Input>> TAUS = Field.<Input>optional(
                    "tau", "Kendall's tau: one for every pair, or a matrix.", input -> input)
            .withExample("0.3");
    private static final Field<Optional<Double>> TAU = Field.optional(
                    "tau", "Kendall's tau for every pair.", Input::number)
            .withExample("0.3");
    private static final Field<Double> DF =
            Distributions.required("df", "4", "The degrees of freedom. Fewer give more joint extremes.");

    public static final BlockFamily<Copula> FAMILY = new BlockFamily<>(
            "copula",
            List.of(
                    new BlockType<>(
                            "gaussian",
                            "The dependence of correlated normals.",
                            List.of(TAUS, CORRELATION, DIMENSIONS),
                            block -> Copula.gaussian(correlation(block))),
                    new BlockType<>(
                            "student_t",
                            "The dependence of a multivariate t, strong in both tails.",
                            List.of(TAUS, CORRELATION, DF, DIMENSIONS),
                            block -> Copula.studentT(correlation(block), block.get(DF))),
                    archimedean(
                            "clayton", "Dependence in the lower tail.", "at least -1/(dimensions - 1)", new Clayton()),
                    archimedean("gumbel", "Dependence in the upper tail.", "at least 1", new Gumbel()),
                    archimedean(
                            "frank",
                            "The same weak dependence in both tails.",
                            "negative only in 2 dimensions",
                            new Frank()),
                    archimedean(
                            "ali_mikhail_haq",
                            "Mild dependence, with tau from -0.1817 to 1/3.",
                            "from -1 to 1, and negative only in 2 dimensions",
                            new AliMikhailHaq())));

    private Copulas() {}

    /** Reads a matrix, or the one correlation of two variables. */
    public static CorrelationMatrix readCorrelation(Input given) {
        return Keys.correlation(given).apply(2);
    }

    private static BlockType<Copula> archimedean(String name, String summary, String range, Archimedean family) {
        Field<Optional<Double>> theta =
                Field.optional("theta", "Instead of tau, the family's parameter: " + range + ".", Input::number);
        return new BlockType<>(name, summary, List.of(TAU, theta, DIMENSIONS), block -> {
            requireOneOf(block.get(TAU), block.get(theta), theta);
            long dimensions = block.get(DIMENSIONS).orElse(2L);
            Grid.requireSize(1, dimensions);
            return family.copula(
                    block.get(theta)
                            .orElseGet(() -> family.thetaFor(block.get(TAU).orElseThrow())),
                    (int) dimensions);
        });
    }

    private static CorrelationMatrix correlation(ParsedBlock block) {
        requireOneOf(block.get(TAUS), block.get(CORRELATION), CORRELATION);
        // Kendall's taus always form a valid correlation matrix too.
        CorrelationMatrix given = Keys.correlation(
                        block.get(CORRELATION).or(() -> block.get(TAUS)).orElseThrow())
                .apply((int) Math.min(Integer.MAX_VALUE, block.get(DIMENSIONS).orElse(2L)));
        int order = given.order();
        block.get(DIMENSIONS)
                .ifPresent(dimensions -> Require.that(
                        dimensions == order,
                        "dimensions",
                        (double) dimensions,
                        "be the order of the matrix, " + order));
        if (block.get(TAUS).isEmpty()) {
            return given;
        }
        double[][] correlations = new double[order][order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                correlations[i][j] = Copula.correlationFor(given.get(i, j));
            }
        }
        return InvalidInputException.within(
                "tau gives the correlations sin(π·tau/2)", () -> CorrelationMatrix.of(new SquareMatrix(correlations)));
    }

    private static void requireOneOf(Optional<?> tau, Optional<?> own, Field<?> key) {
        if (tau.isPresent() == own.isPresent()) {
            throw new InvalidInputException("tau and " + key.name() + " are both "
                    + (tau.isPresent() ? "given" : "missing") + ", but exactly one is needed");
        }
    }
}
