package org.montecell.finance.engine.greeks;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.finance.engine.exercise.ExerciseRule;
import org.montecell.finance.engine.exercise.RegressionRule;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.PathBundle;
import org.montecell.finance.product.EarlyExercise;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.math.expression.Program;
import org.montecell.math.kernel.Workspace;

/**
 * Values a product with early exercise, under one rule or several.
 *
 * <p>The best rule gains nothing, to first order, from reacting to a bump. So a path that moves continuously may keep
 * the date on which it was exercised, and its value then has no jump (Piterbarg 2004). Today's decision always stays.
 */
final class ExerciseRevaluer implements Revaluer {
    private final Discretisation pinned;

    /** A quantity for each date: what exercise then pays, deflated. */
    private final Valuation base;

    private final List<Program> stoppingDates;

    ExerciseRevaluer(Scenario scenario, List<RegressionRule> rules, Discretisation discretisation) {
        base = payments(scenario, discretisation);
        pinned = discretisation.pinnedTo(base.simulator());
        EarlyExercise product = scenario.exercise();
        Valuation.reserveCopies(2 * rules.size());
        stoppingDates = rules.stream()
                .map(rule -> {
                    PayoffBuilder builder = Valuation.builder(scenario.model());
                    base.observables().forEach(builder::observe);
                    return builder.compile(List.of(decidedToday(rule, scenario).stoppingDate(product, builder)));
                })
                .toList();
    }

    private static Valuation payments(Scenario scenario, Discretisation discretisation) {
        EarlyExercise product = scenario.exercise();
        Schedule dates = product.exercises();
        return Valuation.of(scenario.model(), discretisation, builder -> {
            ExerciseRule.UNTRAINED.apply(product, builder);
            return IntStream.range(0, dates.size())
                    .mapToObj(date -> builder.paid(product.intrinsic(date, builder), dates.get(date)))
                    .toList();
        });
    }

    private static ExerciseRule decidedToday(ExerciseRule rule, Scenario scenario) {
        EarlyExercise base = scenario.exercise();
        if (base.exercises().get(0) > 0 || base.exercises().size() == 1) {
            return rule;
        }
        double today = scenario.valueToday(builder -> rule.exercises(base, 0, builder));
        return (product, date, builder) -> date == 0 ? builder.constant(today) : rule.exercises(product, date, builder);
    }

    @Override
    public Valuation base() {
        return base;
    }

    @Override
    public int rules() {
        return stoppingDates.size();
    }

    @Override
    public Revaluation at(Scenario moved, boolean decides) {
        Valuation payments = requireAlike(payments(moved, pinned));
        return new Revaluation() {
            @Override
            public PathSimulator simulator() {
                return payments.simulator();
            }

            @Override
            public void evaluate(GaussianIncrements increments, PathBundle paths, double[][] kept, double[][] out) {
                try (Workspace.ScratchScope scratch = paths.workspace().scratch()) {
                    double[][] byDate = scratch.arrays(payments.quantities());
                    payments.evaluate(increments, paths, byDate);
                    for (int rule = 0; rule < out.length; rule++) {
                        if (decides) {
                            stoppingDates.get(rule).run(paths::get, paths.workspace(), kept[rule]);
                        }
                        pick(byDate, kept[rule], out[rule]);
                    }
                }
            }
        };
    }

    private static void pick(double[][] byDate, double[] dates, double[] out) {
        for (int i = 0; i < out.length; i++) {
            int date = (int) dates[i];
            out[i] = (date < byDate.length ? byDate[date][i] : 0) + 0 * dates[i]; // an undefined date gives NaN
        }
    }
}
