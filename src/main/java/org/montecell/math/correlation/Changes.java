package org.montecell.math.correlation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.SymmetricEigen;

/**
 * How a repaired matrix differs from the one given.
 *
 * @param distance in the Frobenius norm, so each pair counts twice
 * @param largest the size of the largest change in an entry, which is at {@code row} and {@code column}, counted from 0
 * @param eigenvalueDistance the root of the sum of squared changes in the sorted eigenvalues
 * @param adjustments the faults in single entries that the repair removed
 */
public record Changes(
        double distance,
        double weightedDistance,
        double largest,
        int row,
        int column,
        double minEigenvalueBefore,
        double eigenvalueDistance,
        List<String> adjustments) {
    public Changes {
        adjustments = List.copyOf(adjustments);
    }

    public static Changes between(SquareMatrix before, SquareMatrix after, Optional<SquareMatrix> weights) {
        int order = before.order();
        double squares = 0;
        double weightedSquares = 0;
        double largest = 0;
        int where = 0;
        for (int i = 0; i < order; i++) {
            double[] changes = new double[order];
            for (int j = 0; j < order; j++) {
                changes[j] = Math.abs(after.get(i, j) - before.get(i, j));
                weightedSquares += (weights.isPresent() ? weights.get().get(i, j) : 1) * changes[j] * changes[j];
                if (changes[j] > largest) {
                    largest = changes[j];
                    where = i * order + j;
                }
            }
            squares += VectorOps.dot(changes, changes);
        }
        double[] shifts = SymmetricEigen.valuesOf(before.symmetrised());
        double smallest = shifts[order - 1];
        VectorOps.addScaled(shifts, -1, SymmetricEigen.valuesOf(after.symmetrised()));
        return new Changes(
                Math.sqrt(squares),
                Math.sqrt(weightedSquares),
                largest,
                where / order,
                where % order,
                smallest,
                Math.sqrt(VectorOps.dot(shifts, shifts)),
                Stream.of(
                                adjustment("asymmetry was averaged away", Defect.asymmetry(before)),
                                adjustment("the diagonal was set to 1", Defect.diagonal(before)),
                                adjustment("entries beyond ±1 were brought within it", Defect.range(before)))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private static Optional<String> adjustment(String action, Defect defect) {
        return defect.size() > CorrelationCheck.ENTRY_ROUNDING
                ? Optional.of(action + ", the worst case being that " + defect.finding())
                : Optional.empty();
    }
}
