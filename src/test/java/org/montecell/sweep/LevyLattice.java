package org.montecell.sweep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.montecell.finance.pricing.Pricer;

/**
 * Early exercise and barriers on dates, under any model whose log price has independent increments. Values are a spline
 * through the nodes of a grid, so each step back is a convolution with weights from the characteristic function.
 */
final class LevyLattice implements Route {
    private static final int NODES = 2048;
    private static final int AMERICAN_DATES = 64;
    private static final int ALIASES = 6;

    @Override
    public String name() {
        return "lattice";
    }

    @Override
    public double step() {
        return 0.02;
    }

    @Override
    public Optional<Pricer> pricer(Spec given, Spec product) {
        Spec model = DrawnModels.builtIn(given);
        boolean dated = product.has("exercises") || product.keys().get("monitoring") instanceof double[];
        if (!Set.of("black_scholes", "merton", "kou", "variance_gamma", "nig").contains(model.type())
                || !model.keys().keySet().stream().allMatch(model::isNumber)
                || !(product.type().equals("american")
                        || (dated && Set.of("bermudan", "barrier").contains(product.type())))) {
            return Optional.empty();
        }
        double expiry = product.number("expiry");
        double deviation = Math.sqrt(-2e4 * exponent(model, new Complex(0.01)).getReal() * expiry);
        // Rare jumps reach much further than the standard deviation shows.
        double halfWidth = 7 * deviation + 0.08 * expiry + (model.type().equals("black_scholes") ? 0 : 1.2);
        double anchor = StrictMath.log(product.number(product.has("barrier") ? "barrier" : "strike"));
        double core = Math.sqrt(-2 * exponent(model, new Complex(1 / deviation)).getReal() * expiry) * deviation;
        double finest = (model.has("jump_rate") ? model.number("vol") * Math.sqrt(expiry) : core) / 60;
        int nodes = Math.max(NODES, Integer.highestOneBit((int) (4 * halfWidth / finest)));
        return Optional.<Pricer>of((moved, aged, run) -> price(
                        DrawnModels.builtIn(moved),
                        aged,
                        new Grid(anchor, 2 * halfWidth / (nodes << run), nodes << run),
                        run))
                .filter(any -> nodes <= 4 * NODES);
    }

    /** The anchor lies midway between the two middle nodes. */
    private record Grid(double anchor, double spacing, int nodes) {
        double at(int node) {
            return anchor + (node - nodes / 2 + 0.5) * spacing;
        }
    }

    /** ln E[exp(iuX)] for a year's move X, but for its drift. */
    private static Complex exponent(Spec model, Complex u) {
        Complex iu = u.multiply(Complex.I);
        Complex diffusion = iu.multiply(iu).multiply(model.number("vol") * model.number("vol") / 2);
        double up = model.number("up_probability");
        double alpha = model.number("alpha");
        double beta = model.number("beta");
        return switch (model.type()) {
            case "merton" ->
                iu.multiply(iu)
                        .multiply(model.number("jump_vol") * model.number("jump_vol") / 2)
                        .add(iu.multiply(model.number("jump_mean")))
                        .exp()
                        .subtract(1)
                        .multiply(model.number("jump_rate"))
                        .add(diffusion);
            case "kou" ->
                iu.divide(-model.number("up_decay"))
                        .add(1)
                        .reciprocal()
                        .multiply(up)
                        .add(iu.divide(model.number("down_decay"))
                                .add(1)
                                .reciprocal()
                                .multiply(1 - up))
                        .subtract(1)
                        .multiply(model.number("jump_rate"))
                        .add(diffusion);
            case "variance_gamma" ->
                iu.multiply(model.number("theta"))
                        .add(diffusion)
                        .multiply(-model.number("nu"))
                        .add(1)
                        .log()
                        .divide(-model.number("nu"));
            case "nig" ->
                iu.add(beta)
                        .multiply(iu.add(beta))
                        .negate()
                        .add(alpha * alpha)
                        .sqrt()
                        .subtract(Math.sqrt(alpha * alpha - beta * beta))
                        .multiply(-model.number("delta"));
            default -> diffusion;
        };
    }

    /** An American is extrapolated from two Bermudans. The caller's comparison of runs shows what that leaves. */
    private static double price(Spec model, Spec product, Grid grid, int run) {
        if (!product.type().equals("american")) {
            double out = value(model, product, product.list(product.has("barrier") ? "monitoring" : "exercises"), grid);
            return product.has("knock")
                            && product.keys().get("knock").toString().endsWith("in")
                    ? value(model, product.without("barrier"), new double[] {product.number("expiry")}, grid) - out
                    : out;
        }
        IntToDoubleFunction bermudan = count -> value(
                model,
                product,
                IntStream.rangeClosed(1, count)
                        .mapToDouble(k -> product.number("expiry") * k / count)
                        .toArray(),
                grid);
        int count = AMERICAN_DATES << run;
        return Math.max(
                payoff(product, model.number("spot")),
                2 * bermudan.applyAsDouble(2 * count) - bermudan.applyAsDouble(count));
    }

    private static double payoff(Spec product, double price) {
        return Math.max(0, (product.is("option", "call") ? 1 : -1) * (price - product.number("strike")));
    }

    /** For a knock-in, that of the knock-out which pays the option less the rebate. */
    private static double value(Spec model, Spec product, double[] dates, Grid grid) {
        boolean barrier = product.has("barrier");
        boolean in = barrier && product.keys().get("knock").toString().endsWith("in");
        int side = barrier && product.keys().get("knock").toString().startsWith("up") ? 1 : -1;
        double[] payoffs = IntStream.range(0, grid.nodes())
                .mapToDouble(node -> payoff(product, StrictMath.exp(grid.at(node))))
                .toArray();
        double[] values = Arrays.stream(payoffs)
                .map(payoff -> payoff - (in ? product.number("rebate") : 0))
                .toArray();
        Map<Float, double[][]> kernels = new HashMap<>();
        for (int date = dates.length - 1; date >= 0; date--) {
            for (int node = 0; node < values.length; node++) {
                boolean hit = barrier && side * (grid.at(node) - grid.anchor()) > 0;
                values[node] = hit
                        ? (in ? 0 : product.number("rebate"))
                        : barrier ? values[node] : Math.max(values[node], payoffs[node]);
            }
            double length = dates[date] - (date == 0 ? 0 : dates[date - 1]);
            values = convolved(values, kernels.computeIfAbsent((float) length, key -> kernel(model, length, grid)));
        }
        double position = (StrictMath.log(model.number("spot")) - grid.at(0)) / grid.spacing();
        int left = (int) position - 2;
        double[] near = IntStream.range(left, left + 6).asDoubleStream().toArray();
        return PolynomialFunctionLagrangeForm.evaluate(near, Arrays.copyOfRange(values, left, left + 6), position);
    }

    /** The transform of the discounted weights. */
    private static double[][] kernel(Spec model, double length, Grid grid) {
        double drift = model.number("rate")
                - model.number("dividend")
                - exponent(model, Complex.I.negate()).getReal();
        int size = 2 * grid.nodes();
        double[][] kernel = new double[2][size];
        for (int k = 0; k <= size / 2; k++) {
            double angle = 2 * Math.PI * k / size;
            Complex sum = Complex.ZERO;
            for (int alias = -ALIASES; alias <= ALIASES; alias++) {
                double turned = angle + 2 * Math.PI * alias;
                double sinc = turned == 0 ? 1 : 2 * StrictMath.sin(turned / 2) / turned;
                double u = turned / grid.spacing();
                sum = sum.add(exponent(model, new Complex(u))
                        .add(new Complex(-model.number("rate"), u * drift))
                        .multiply(length)
                        .exp()
                        .multiply(sinc * sinc * sinc * sinc));
            }
            sum = sum.multiply(3 / (2 + StrictMath.cos(angle)));
            kernel[0][k] = sum.getReal();
            kernel[1][k] = sum.getImaginary();
            kernel[0][(size - k) % size] = sum.getReal();
            kernel[1][(size - k) % size] = -sum.getImaginary();
        }
        return kernel;
    }

    /** Beyond each end of the grid, the value is that at the end. */
    private static double[] convolved(double[] values, double[][] kernel) {
        int nodes = values.length;
        double[][] data = {Arrays.copyOf(values, 2 * nodes), new double[2 * nodes]};
        Arrays.fill(data[0], nodes, 3 * nodes / 2, values[nodes - 1]);
        Arrays.fill(data[0], 3 * nodes / 2, 2 * nodes, values[0]);
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < 2 * nodes; k++) {
            double real = data[0][k] * kernel[0][k] - data[1][k] * kernel[1][k];
            data[1][k] = data[0][k] * kernel[1][k] + data[1][k] * kernel[0][k];
            data[0][k] = real;
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.copyOf(data[0], nodes);
    }
}
