package org.montecell.finance.model.rate.hjm;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.finance.market.Pillars;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Parameter;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Decay;

/** One factor's volatility of the forward rate, by time to maturity. */
public sealed interface Loading {
    /** The volatility's integral from a time to maturity of 0 up to this. */
    double integral(double years);

    Loading shifted(double amount);

    double largest();

    /** The parameters of some factors, which are all of one kind. A table's volatilities run by maturity, and then by factor. */
    static List<Parameter<List<Loading>>> parameters(List<Loading> factors) {
        int count = factors.size();
        if (factors.get(0) instanceof Tabulated first) {
            List<Double> table = IntStream.range(0, count * first.vols().size())
                    .mapToObj(k -> ((Tabulated) factors.get(k % count)).vols().get(k / count))
                    .toList();
            return List.of(Parameter.ofList(
                    "loadings",
                    table,
                    moved -> IntStream.range(0, count)
                            .<Loading>mapToObj(
                                    factor -> new Tabulated(first.maturities(), Pillars.column(moved, factor, count)))
                            .toList()));
        }
        List<Double> vols =
                factors.stream().map(each -> ((Exponential) each).vol()).toList();
        List<Double> decays =
                factors.stream().map(each -> ((Exponential) each).decay()).toList();
        return List.of(
                Parameter.ofList("vol", vols, moved -> exponentials(moved, decays)),
                Parameter.ofList("decay", decays, moved -> exponentials(vols, moved)));
    }

    /** A factor for each volatility and its decay. */
    static List<Loading> exponentials(List<Double> vols, List<Double> decays) {
        return IntStream.range(0, vols.size())
                .<Loading>mapToObj(i -> new Exponential(Require.nonNegative("vol", vols.get(i)), decays.get(i)))
                .toList();
    }

    /** vol·exp(-decay·years). */
    record Exponential(double vol, double decay) implements Loading {
        public Exponential {
            Require.finite("vol", vol);
            Require.that(decay >= -1 && decay <= 1000, "decay", decay, "be from -1 to 1000");
        }

        @Override
        public double integral(double years) {
            return vol * Decay.integral(decay, years);
        }

        @Override
        public Loading shifted(double amount) {
            return new Exponential(vol + (vol < 0 ? -amount : amount), decay);
        }

        @Override
        public double largest() {
            return Math.abs(vol);
        }
    }

    /** Linear between the maturities, and constant beyond them. */
    record Tabulated(Schedule maturities, List<Double> vols) implements Loading {
        public Tabulated {
            vols = List.copyOf(vols);
        }

        @Override
        public double integral(double years) {
            double sum = vols.get(0) * Math.min(years, maturities.get(0));
            for (int i = 1; i < vols.size() && years > maturities.get(i - 1); i++) {
                double width = maturities.get(i) - maturities.get(i - 1);
                double covered = Math.min(width, years - maturities.get(i - 1));
                sum += covered * (vols.get(i - 1) + (vols.get(i) - vols.get(i - 1)) * covered / (2 * width));
            }
            return sum + vols.get(vols.size() - 1) * Math.max(0, years - maturities.last());
        }

        /** The shape is kept, and its largest size moves by the amount. */
        @Override
        public Loading shifted(double amount) {
            double largest = largest();
            return new Tabulated(
                    maturities,
                    vols.stream()
                            .map(vol -> largest == 0 ? amount : vol * (1 + amount / largest))
                            .toList());
        }

        @Override
        public double largest() {
            return vols.stream().mapToDouble(Math::abs).max().orElse(0);
        }
    }
}
