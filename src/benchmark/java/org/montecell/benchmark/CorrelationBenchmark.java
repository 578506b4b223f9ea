package org.montecell.benchmark;

import java.util.concurrent.TimeUnit;
import org.montecell.execution.Job;
import org.montecell.math.correlation.SquareMatrix;
import org.montecell.math.correlation.repair.CorrelationRepair;
import org.montecell.math.correlation.repair.problem.RepairMethod;
import org.montecell.math.correlation.repair.problem.RepairRequest;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Milliseconds on one thread to repair c(i, j) = min(1, 0.5 + 0.5·exp(-0.05·|i - j|) + 0.15·sin(ij + i + j)). Each run
 * must reach the least distance. The programs in {@code src/benchmark/peers} time R and QuantLib on the same matrix.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class CorrelationBenchmark {
    // A problem is the method, the order and the least distance.
    public static final String NEAREST_100 = "NEAREST 100 8.4763344709";
    public static final String NEAREST_500 = "NEAREST 500 47.0879301305";
    public static final String NEAREST_1000 = "NEAREST 1000 95.1285066704";
    public static final String HYPERSPHERE_20 = "HYPERSPHERE 20 1.3051310716";

    @Param({NEAREST_100, NEAREST_500, NEAREST_1000, HYPERSPHERE_20, "HYPERSPHERE 200 17.8489732526"})
    public String problem;

    private RepairRequest request;

    public static double leastDistance(String problem) {
        return Double.parseDouble(problem.split(" ")[2]);
    }

    @Setup
    public void build() {
        String[] words = problem.split(" ");
        int order = Integer.parseInt(words[1]);
        double[][] target = new double[order][order];
        for (int i = 1; i <= order; i++) {
            for (int j = 1; j <= order; j++) {
                double entry = 0.5 + 0.5 * Math.exp(-0.05 * Math.abs(i - j)) + 0.15 * Math.sin(i * j + i + j);
                target[i - 1][j - 1] = i == j ? 1 : Math.min(1, entry);
            }
        }
        request = RepairRequest.of(new SquareMatrix(target), RepairMethod.valueOf(words[0]));
    }

    @Benchmark
    public double repair() {
        SquareMatrix repaired =
                CorrelationRepair.of(request, Job.singleThreaded()).matrix();
        double squares = 0;
        for (int i = 0; i < repaired.order(); i++) {
            for (int j = 0; j < repaired.order(); j++) {
                double change = repaired.get(i, j) - request.matrix().get(i, j);
                squares += change * change;
            }
        }
        return Answer.check(Math.sqrt(squares), leastDistance(problem), 1e-8);
    }
}
