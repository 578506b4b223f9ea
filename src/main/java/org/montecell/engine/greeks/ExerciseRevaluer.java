package org.montecell.engine.greeks;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.engine.exercise.ExerciseRule;
import org.montecell.engine.exercise.RegressionRule;
import org.montecell.engine.sampling.Valuation;
import org.montecell.market.Schedule;
import org.montecell.model.Discretisation;
import org.montecell.model.PathSimulator;
import org.montecell.numerics.formula.Program;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Noise;
import org.montecell.path.PathBlock;
import org.montecell.product.Exercisable;
import org.montecell.product.Ledger;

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
        Exercisable product = (Exercisable) scenario.product();
        Valuation.reserveCopies(2 * rules.size());
        stoppingDates = rules.stream()
                .map(rule -> {
                    Ledger ledger = Valuation.ledger(scenario.model());
                    base.observables().forEach(ledger::observe);
                    return ledger.compile(List.of(decidedToday(rule, scenario).stoppingDate(product, ledger)));
                })
                .toList();
    }

    private static Valuation payments(Scenario scenario, Discretisation discretisation) {
        Exercisable product = (Exercisable) scenario.product();
        Schedule dates = product.exercises();
        return Valuation.of(scenario.model(), discretisation, ledger -> {
            ExerciseRule.UNTRAINED.apply(product, ledger);
            return IntStream.range(0, dates.size())
                    .mapToObj(date -> ledger.paid(product.intrinsic(date, ledger), dates.get(date)))
                    .toList();
        });
    }

    private static ExerciseRule decidedToday(ExerciseRule rule, Scenario scenario) {
        Exercisable base = (Exercisable) scenario.product();
        if (base.exercises().get(0) > 0 || base.exercises().size() == 1) {
            return rule;
        }
        double today = scenario.valueToday(ledger -> rule.exercises(base, 0, ledger));
        return (product, date, ledger) -> date == 0 ? ledger.constant(today) : rule.exercises(product, date, ledger);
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
            public void evaluate(Noise noise, PathBlock paths, double[][] kept, double[][] out) {
                try (Workspace.Loan loan = paths.workspace().loan()) {
                    double[][] byDate = loan.arrays(payments.quantities());
                    payments.evaluate(noise, paths, byDate);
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
