package org.montecell.sweep;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.montecell.Formulas;
import org.montecell.finance.pricing.Pricer;

/** Bermudan swaptions under one Gaussian factor, by quadrature from each exercise date to the one before. */
final class GaussianLattice implements Route {
    private static final int NODES = 300;
    private static final double REACH = 7;

    @Override
    public String name() {
        return "lattice";
    }

    @Override
    public double step() {
        return 0.05;
    }

    @Override
    public Optional<Pricer> pricer(Spec model, Spec product) {
        boolean gaussian = Set.of("vasicek", "ho_lee", "hull_white", "hjm").contains(model.type())
                && model.isNumber("vol")
                && !model.has("proportional");
        return Optional.<Pricer>of((moved, aged, run) -> new Solver(moved, aged).price(NODES << run))
                .filter(any -> gaussian && product.type().equals("bermudan_swaption"));
    }

    /** The state is the short rate less today's forward rate. */
    private static final class Solver {
        private final Spec swaption;
        private final double speed;
        private final double vol;
        private final double tenor;
        private final double[] times;
        private final double[] discounts;

        Solver(Spec model, Spec swaption) {
            this.swaption = swaption;
            speed = model.number("speed") + model.number("decay");
            vol = model.number("vol");
            tenor = swaption.number("tenor");
            int periods = (int) Math.rint((swaption.number("maturity") - swaption.number("expiry")) / tenor);
            times = IntStream.rangeClosed(-1, periods)
                    .mapToDouble(k -> k < 0 ? 0 : swaption.number("expiry") + k * tenor)
                    .toArray();
            discounts = Arrays.stream(times)
                    .map(time -> Formulas.number(Formulas.call(
                            "ANALYTIC",
                            model.toString(),
                            Spec.of("bond", "maturity", time).toString())))
                    .toArray();
        }

        private static double reach(double rate, double time) {
            return rate == 0 ? time : -StrictMath.expm1(-rate * time) / rate;
        }

        private double variance(double time) {
            return vol * vol * reach(2 * speed, time);
        }

        private double bond(int date, int maturity, double state) {
            double loading = reach(speed, times[maturity] - times[date]);
            return discounts[maturity]
                    / discounts[date]
                    * StrictMath.exp(-loading * state - loading * loading * variance(times[date]) / 2);
        }

        private double swap(int date, double state) {
            double fixed = IntStream.range(date + 1, times.length)
                            .mapToDouble(k -> bond(date, k, state))
                            .sum()
                    * tenor
                    * swaption.number("strike");
            return (swaption.is("side", "payer") ? 1 : -1) * (1 - bond(date, times.length - 1, state) - fixed);
        }

        double price(int nodes) {
            double[] later = new double[0];
            double[] values = new double[0];
            for (int date = times.length - 2; date > 0; date--) {
                double spacing = 2 * REACH * Math.sqrt(variance(times[date])) / nodes;
                double[] states = IntStream.rangeClosed(0, nodes)
                        .mapToDouble(node -> (node - nodes / 2) * spacing)
                        .toArray();
                double[] waits = new double[states.length];
                double[] gains = new double[states.length];
                for (int node = 0; node <= nodes; node++) {
                    waits[node] = waiting(date, states[node], later, values);
                    gains[node] = swap(date, states[node]) - waits[node];
                }
                values = IntStream.rangeClosed(0, nodes)
                        .mapToDouble(node -> waits[node] + smoothedGain(gains, node))
                        .toArray();
                later = states;
            }
            return waiting(0, 0, later, values);
        }

        /** The positive part, with the trapezoid rule's error at its kink taken off the two nodes beside it. */
        private static double smoothedGain(double[] gains, int node) {
            double gain = Math.max(0, gains[node]);
            for (int next : new int[] {node - 1, node + 1}) {
                if (next >= 0 && next < gains.length && gains[node] > 0 != gains[next] > 0) {
                    double share = gains[node] / (gains[node] - gains[next]);
                    gain += Math.abs(gains[node] - gains[next]) * (1 - share) * (share * share - share + 1.0 / 6) / 2;
                }
            }
            return gain;
        }

        /** Under the measure of the bond that matures on the next date. */
        private double waiting(int date, double state, double[] later, double[] values) {
            if (later.length == 0) {
                return 0;
            }
            double length = times[date + 1] - times[date];
            double mean = (state + variance(times[date]) * reach(speed, length)) * StrictMath.exp(-speed * length);
            double deviation = Math.sqrt(variance(length));
            double sum = 0;
            for (int node = 0; node < later.length; node++) {
                double z = (later[node] - mean) / deviation;
                sum += Math.abs(z) < 9 ? values[node] * Math.exp(-z * z / 2) : 0;
            }
            return bond(date, date + 1, state) * sum * (later[1] - later[0]) / deviation / Math.sqrt(2 * Math.PI);
        }
    }
}
