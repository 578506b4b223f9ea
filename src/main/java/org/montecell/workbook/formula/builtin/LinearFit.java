package org.montecell.workbook.formula.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;

/**
 * Least squares as LINEST does it: by a QR decomposition of the centred data, in which a constant variable is dropped,
 * and gets a coefficient of 0. Excel also drops one of any that are collinear, but which is not documented.
 */
final class LinearFit {
    /** A variable is constant if centring leaves less than this fraction of its length. */
    private static final double CONSTANT = 1e-14;

    /** It is collinear if the earlier ones explain all but this fraction. */
    private static final double COLLINEAR = 1e-9;

    final double[] slopes;
    final double intercept;

    private final boolean hasIntercept;
    private final int points;
    private final double[] means;
    private final double total;
    private final double residual;

    /** The inverse of X'X for the centred variables, with zeros for those dropped. */
    private final double[][] inverse;

    /** Each of the {@code variables} has a value for each of {@code y}. */
    LinearFit(double[] y, double[][] variables, boolean hasIntercept) {
        int count = variables.length;
        MatrixBuiltins.requireWork((double) y.length * count * count);
        ArrayValue.requireSize(count, count);
        this.hasIntercept = hasIntercept;
        points = y.length;
        means = Arrays.stream(variables)
                .mapToDouble(x -> hasIntercept ? ExcelArithmetic.mean(x) : 0)
                .toArray();
        double[] rest = hasIntercept ? MomentBuiltins.centred(y) : y.clone();
        total = ExcelArithmetic.dot(rest, rest);
        slopes = new double[count];
        inverse = new double[count][count];
        // Modified Gram-Schmidt. Each direction is kept with the weights that make it from the variables.
        List<double[]> directions = new ArrayList<>();
        List<double[]> recipes = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            double[] direction = hasIntercept ? MomentBuiltins.centred(variables[j]) : variables[j].clone();
            double length = Math.sqrt(ExcelArithmetic.dot(variables[j], variables[j]));
            boolean varies = Math.sqrt(ExcelArithmetic.dot(direction, direction)) > CONSTANT * length;
            double[] recipe = new double[count];
            recipe[j] = 1;
            for (int k = 0; k < directions.size(); k++) {
                addScaled(recipe, -removeAlong(direction, directions.get(k)), recipes.get(k));
            }
            double squared = ExcelArithmetic.dot(direction, direction);
            if (varies) {
                NotComputed.unless(
                        Math.sqrt(squared) > COLLINEAR * length, "the variables of its regression are collinear");
                directions.add(direction);
                recipes.add(recipe);
                addScaled(slopes, removeAlong(rest, direction), recipe);
                for (int k = 0; k < count; k++) {
                    addScaled(inverse[k], recipe[k] / squared, recipe);
                }
            }
        }
        residual = directions.size() + (hasIntercept ? 1 : 0) >= points ? 0 : ExcelArithmetic.dot(rest, rest);
        intercept = hasIntercept ? ExcelArithmetic.mean(y) - ExcelArithmetic.dot(slopes, means) : 0;
    }

    /** How many variables were kept. */
    int rank() {
        return (int)
                IntStream.range(0, slopes.length).filter(j -> inverse[j][j] > 0).count();
    }

    /** The five rows of LINEST, or only the first. The variables run from the last to the first. */
    Cells table(boolean statistics, DoubleUnaryOperator coefficient) {
        int count = slopes.length;
        int freedom = points - rank() - (hasIntercept ? 1 : 0);
        double variance = freedom == 0 ? 0 : residual / freedom;
        double[][] summary = {
            {total == 0 ? 1 : 1 - residual / total, Math.sqrt(variance)},
            {(total - residual) / rank() / variance, freedom},
            {total - residual, residual}
        };
        double leverage =
                1.0 / points + ExcelArithmetic.sum(count, j -> means[j] * ExcelArithmetic.dot(inverse[j], means));
        return ArrayValue.of(statistics ? 5 : 1, count + 1, (row, column) -> {
            int j = count - 1 - column;
            if (row == 0) {
                return Num.of(coefficient.applyAsDouble(j < 0 ? intercept : slopes[j]));
            }
            if (row == 1) {
                return j < 0 && !hasIntercept
                        ? Err.NA
                        : Num.of(Math.sqrt(variance * (j < 0 ? leverage : inverse[j][j])));
            }
            return column < 2 ? Num.of(summary[row - 2][column]) : Err.NA;
        });
    }

    /** Takes from a vector its part along a direction, and says how many times the direction that was. */
    private static double removeAlong(double[] vector, double[] direction) {
        double times = ExcelArithmetic.dot(vector, direction) / ExcelArithmetic.dot(direction, direction);
        addScaled(vector, -times, direction);
        return times;
    }

    private static void addScaled(double[] target, double scale, double[] added) {
        for (int i = 0; i < target.length; i++) {
            target[i] += scale * added[i];
        }
    }
}
