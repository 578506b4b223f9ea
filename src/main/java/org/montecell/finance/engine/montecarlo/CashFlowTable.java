package org.montecell.finance.engine.montecarlo;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.VarianceReduction;
import org.montecell.finance.engine.exercise.ExerciseRule;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.EarlyExercise;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.expression.Expression;

/** A product's payments, date by date. */
public final class CashFlowTable {
    /**
     * What is paid at one time, net.
     *
     * @param amount the present value over today's discount factor: the mean under the measure of that date's bond
     */
    public record Row(double time, double amount, Estimate presentValue) {}

    private CashFlowTable() {}

    /** {@code dateOf} gives the time under which a payment is listed. */
    public static List<Row> of(Model model, Product product, Settings settings, DoubleUnaryOperator dateOf, Job job) {
        if (settings.tolerance().isPresent() || settings.reduction().insists()) {
            throw new InvalidInputException("cash flows take no tolerance, control, importance or conditional");
        }
        VarianceReduction unaided = new VarianceReduction(
                VarianceReduction.Control.NONE, settings.reduction().importance(), Optional.of(false));
        SimulationPlan plan = SimulationPlan.prepare(model, List.of(product), settings.with(unaided), job);
        Reliability.requireReachableDiscounts(model, product, settings, job);
        NavigableMap<Double, Expression> values = new TreeMap<>();
        Valuation valuation = Valuation.of(model, plan.discretisation(), builder -> {
            flows(product, plan.estimators().get(0).rule(), builder)
                    .forEach(flow -> values.merge(
                            dateOf.applyAsDouble(flow.payment()),
                            builder.presentValue(List.of(flow)),
                            Expression::plus));
            return List.copyOf(values.values());
        });
        Iterator<Estimate> estimates =
                MainRun.of(plan.valuing(valuation), job).estimates().iterator();
        DiscountCurve curve = model.discountCurve().orElseThrow();
        List<Row> rows = new ArrayList<>();
        for (double time : values.keySet()) {
            Estimate value = estimates.next().requireFinite();
            rows.add(new Row(time, value.value() / curve.discount(time), value));
        }
        return rows;
    }

    /** With early exercise, each date's payments count on the paths that the rule first exercises then. */
    private static List<CashFlow> flows(Product product, Optional<ExerciseRule> rule, PayoffBuilder builder) {
        if (rule.isEmpty()) {
            return product.cashFlows(builder);
        }
        EarlyExercise right = product.earlyExercise().orElseThrow();
        int last = right.exercises().size() - 1;
        List<CashFlow> flows = new ArrayList<>();
        Expression alive = builder.constant(1);
        for (int date = 0; date <= last; date++) {
            Expression exercised = alive.times(
                    date == last
                            ? right.intrinsic(date, builder).step()
                            : rule.get().exercises(right, date, builder));
            right.cashFlowsOnExercise(date, builder).forEach(flow -> flows.add(flow.times(exercised)));
            alive = alive.minus(exercised);
        }
        return flows;
    }
}
