package org.montecell.catalogue.schema.random;

import java.util.List;
import java.util.function.Function;
import org.montecell.catalogue.block.BlockFamily;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.random.distribution.ClosedForms;
import org.montecell.math.random.distribution.Counts;
import org.montecell.math.random.distribution.Distribution;
import org.montecell.math.random.distribution.GeneralisedLambda;
import org.montecell.math.random.distribution.SpecialForms;
import org.montecell.math.random.distribution.Stable;
import org.montecell.math.random.points.Variate;

/** The distribution blocks. */
public final class Distributions {
    private static final Field<Double> LOCATION = number("location", "0", "Added to every value.");
    private static final Field<Double> SCALE = number("scale", "1", "Multiplies every value, before any shift.");
    private static final Field<Double> SHAPE = required("shape", "2", "The shape, which is positive.");
    private static final Field<Double> DF = required("df", "4", "The degrees of freedom, which need not be whole.");
    private static final Field<Double> PROBABILITY =
            required("probability", "0.3", "The chance of success in a trial.");

    private static final Field<Double> MIN = number("min", "0", "The lower end.");
    private static final Field<Double> MAX = number("max", "1", "The upper end.");
    private static final Field<Double> MEAN = number("mean", "0", "The mean.");
    private static final Field<Double> SD = number("sd", "1", "The standard deviation.");
    private static final Field<Double> MU = number("mu", "0", "The mean of the logarithm.");
    private static final Field<Double> SIGMA = number("sigma", "1", "The standard deviation of the logarithm.");
    private static final Field<Double> RATE = number("rate", "1", "One over the mean.");
    private static final Field<Double> POSITIVE_MEAN = required("mean", "3", "The mean.");
    private static final Field<Long> TRIALS = Field.required("trials", "The number of trials.", Input::wholeNumber)
            .withExample("10");
    private static final Field<Double> ALPHA = required("alpha", "2", "The density goes as x^(alpha - 1).");
    private static final Field<Double> BETA = required("beta", "3", "The density goes as (1 - x)^(beta - 1).");
    private static final Field<Double> NONCENTRALITY =
            required("noncentrality", "2", "The sum of the normals' squared means.");
    private static final Field<Double> TAIL = required(
            "shape", "0.25", "Positive for a heavy tail, 0 for an exponential one, negative for a bounded one.");
    private static final Field<Double> A = required("a", "2", "The power, which is not 0.");
    private static final Field<Double> B = number("b", "1", "The scale.");
    private static final Field<Double> P = required("p", "1.5", "The shape of the lower tail.");
    private static final Field<Double> Q = required("q", "3", "The shape of the upper tail.");
    private static final Field<Double> LAMBDA1 = number("lambda1", "0", "The location.");
    private static final Field<Double> LAMBDA2 = required("lambda2", "0.1975", "One over the scale.");
    private static final Field<Double> LAMBDA3 = required("lambda3", "0.1349", "The shape of the lower tail.");
    private static final Field<Double> LAMBDA4 = required("lambda4", "0.1349", "The shape of the upper tail.");

    public static final Field<Double> STABILITY = required(
            "alpha", "1.5", "The index, above 0 and at most 2. At 2 the law is normal, with variance 2·scale².");
    public static final Field<Double> SKEW = number("beta", "0", "The skew, from -1 to 1.");

    private static final List<BlockType<Variate>> TYPES = List.of(
            type(
                    "uniform",
                    "Equally likely between two ends.",
                    b -> ClosedForms.uniform(b.get(MIN), b.get(MAX)),
                    MIN,
                    MAX),
            type("normal", "The normal distribution.", b -> ClosedForms.normal(b.get(MEAN), b.get(SD)), MEAN, SD),
            type(
                    "lognormal",
                    "The exponential of a normal variable.",
                    b -> ClosedForms.lognormal(b.get(MU), b.get(SIGMA)),
                    MU,
                    SIGMA),
            type(
                    "bernoulli",
                    "1 for a success, otherwise 0.",
                    b -> Counts.binomial(1, b.get(PROBABILITY)),
                    PROBABILITY),
            type(
                    "binomial",
                    "The successes in a number of trials.",
                    b -> Counts.binomial(b.get(TRIALS), b.get(PROBABILITY)),
                    TRIALS,
                    PROBABILITY),
            type(
                    "geometric",
                    "The trials up to and including the first success: 1, 2, and so on.",
                    b -> Counts.geometric(b.get(PROBABILITY)),
                    PROBABILITY),
            type("poisson", "A count of independent events.", b -> Counts.poisson(b.get(POSITIVE_MEAN)), POSITIVE_MEAN),
            type("exponential", "The wait for an event.", b -> ClosedForms.exponential(b.get(RATE)), RATE),
            type("beta", "A fraction between 0 and 1.", b -> SpecialForms.beta(b.get(ALPHA), b.get(BETA)), ALPHA, BETA),
            type(
                    "gamma",
                    "The gamma distribution, with mean shape·scale.",
                    b -> SpecialForms.gamma(b.get(SHAPE), b.get(SCALE)),
                    SHAPE,
                    SCALE),
            type("chi_square", "A sum of squared standard normals.", b -> SpecialForms.chiSquare(b.get(DF)), DF),
            type(
                    "noncentral_chi_square",
                    "A sum of squared normals with unit variance and any means.",
                    b -> SpecialForms.noncentralChiSquare(b.get(DF), b.get(NONCENTRALITY)),
                    DF,
                    NONCENTRALITY),
            type(
                    "student_t",
                    "Student's t. For the copula, see student_t_copula.",
                    b -> ClosedForms.shifted(SpecialForms.studentT(b.get(DF)), b.get(LOCATION), b.get(SCALE)),
                    DF,
                    LOCATION,
                    SCALE),
            type(
                    "cauchy",
                    "Cauchy's distribution, which has no mean.",
                    b -> ClosedForms.cauchy(b.get(LOCATION), b.get(SCALE)),
                    LOCATION,
                    SCALE),
            type(
                    "inverse_gaussian",
                    "A first passage time, with variance mean³/shape.",
                    b -> SpecialForms.inverseGaussian(b.get(POSITIVE_MEAN), b.get(SHAPE)),
                    POSITIVE_MEAN,
                    SHAPE),
            type(
                    "generalised_beta_2",
                    "GB2, whose density goes as x^(a·p - 1)/(1 + (x/b)^a)^(p + q).",
                    b -> SpecialForms.generalisedBeta2(b.get(A), b.get(B), b.get(P), b.get(Q)),
                    A,
                    B,
                    P,
                    Q),
            type(
                    "pareto",
                    "The chance of exceeding x is (scale/x)^shape.",
                    b -> ClosedForms.pareto(b.get(SHAPE), b.get(SCALE)),
                    SHAPE,
                    SCALE),
            type(
                    "generalised_pareto",
                    "The chance of exceeding location + scale·z is (1 + shape·z)^(-1/shape).",
                    b -> ClosedForms.generalisedPareto(b.get(TAIL), b.get(LOCATION), b.get(SCALE)),
                    TAIL,
                    LOCATION,
                    SCALE),
            type(
                    "weibull",
                    "The chance of exceeding x is exp(-(x/scale)^shape).",
                    b -> ClosedForms.weibull(b.get(SHAPE), b.get(SCALE)),
                    SHAPE,
                    SCALE),
            type(
                    "gumbel",
                    "The law of maxima. For the copula, see gumbel_copula.",
                    b -> ClosedForms.gumbel(b.get(LOCATION), b.get(SCALE)),
                    LOCATION,
                    SCALE),
            type(
                    "generalised_lambda",
                    "The quantile at u is lambda1 + (u^lambda3 - (1 - u)^lambda4)/lambda2.",
                    b -> new GeneralisedLambda(b.get(LAMBDA1), b.get(LAMBDA2), b.get(LAMBDA3), b.get(LAMBDA4)),
                    LAMBDA1,
                    LAMBDA2,
                    LAMBDA3,
                    LAMBDA4),
            type(
                    "stable",
                    "A stable law in the S1 parameters, for MC.SAMPLE only.",
                    b -> new Stable(b.get(STABILITY), b.get(SKEW), b.get(LOCATION), b.get(SCALE)),
                    STABILITY,
                    SKEW,
                    LOCATION,
                    SCALE));

    public static final BlockFamily<Variate> FAMILY = new BlockFamily<>("distribution", TYPES);

    private Distributions() {}

    /** Reads a distribution that has a density, a distribution function and an inverse. */
    public static Distribution readInvertible(Input input) {
        if (FAMILY.read(input) instanceof Distribution distribution) {
            return distribution;
        }
        throw new InvalidInputException(
                input.name() + " is a stable law, which can be drawn with MC.SAMPLE but not evaluated");
    }

    private static BlockType<Variate> type(
            String name, String summary, Function<ParsedBlock, Variate> builder, Field<?>... keys) {
        return new BlockType<>(name, summary, List.of(keys), builder);
    }

    public static Field<Double> number(String name, String fallback, String help) {
        return Field.withDefault(name, fallback, help, Input::number);
    }

    public static Field<Double> required(String name, String example, String help) {
        return Field.required(name, help, Input::number).withExample(example);
    }
}
