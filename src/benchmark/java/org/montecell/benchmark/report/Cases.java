package org.montecell.benchmark.report;

import static org.montecell.benchmark.report.Section.Target.NONE;
import static org.montecell.benchmark.report.Section.Target.atLeast;
import static org.montecell.benchmark.report.Section.Target.atMost;
import static org.montecell.benchmark.report.Section.Unit.MILLISECONDS;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.montecell.benchmark.Answer;
import org.montecell.benchmark.CorrelationBenchmark;
import org.montecell.benchmark.report.Section.Line;
import org.montecell.benchmark.report.Section.Target;
import org.montecell.benchmark.report.Section.Unit;

/** What the report compares, and the targets. */
final class Cases {
    private static final Unit ASIAN_STEP = new Unit("ns a path-step", 1e6 / (64 << 17));
    private static final Unit HESTON_STEP = new Unit("ns a path-step", 1e6 / (64 << 16));
    private static final Unit LMM_PATH = new Unit("µs a path", 1e3 / (1 << 14));

    private static final Timing ASIAN = jmh("Asian", "montecellPseudoRandom");
    private static final Timing HESTON = jmh("Heston", "montecellQuadraticExponential");
    private static final Timing LMM = jmh("MarketModel", "montecell");
    private static final Timing SEARCHING = jmh("Tolerance", "montecellSearching");
    private static final Timing GIVEN_PATHS = jmh("Tolerance", "montecellGivenPaths");

    private static final List<Line> PEERS = List.of(
            ratio("Asian", ASIAN, jmh("Asian", "finmath"), ASIAN_STEP, atLeast(9)),
            ratio("Asian", ASIAN, quantLib("asian", Answer.ASIAN::check), ASIAN_STEP, NONE),
            ratio("Heston: QE against Euler", HESTON, jmh("Heston", "finmathEuler"), HESTON_STEP, atLeast(5)),
            ratio("Heston: QE", HESTON, quantLib("heston", Answer.HESTON::check), HESTON_STEP, NONE),
            ratio("Market model", LMM, jmh("MarketModel", "finmath"), LMM_PATH, atLeast(6)),
            ratio("Market model", LMM, quantLib("lmm", Answer.CAPLET::check), LMM_PATH, atLeast(6)),
            toTolerance(
                    "finding the paths",
                    SEARCHING,
                    quantLib("tolerance", Answer.ASIAN_TO_TOLERANCE::check),
                    atLeast(50)),
            toTolerance(
                    "given the paths", GIVEN_PATHS, quantLib("sobol", Answer.ASIAN_TO_TOLERANCE::check), atLeast(50)),
            toTolerance("given the paths", GIVEN_PATHS, jmh("Tolerance", "finmath"), NONE),
            ratio(
                    "American put, with delta, gamma and theta",
                    jmh("American", "montecellThreeGreeks"),
                    quantLib("american", Answer.AMERICAN::check),
                    MILLISECONDS,
                    atLeast(1)),
            ratio(
                    "American put, with vega and both rhos too",
                    jmh("American", "montecellSixGreeks"),
                    quantLib("american-bumps", Answer.AMERICAN::check),
                    MILLISECONDS,
                    atLeast(1)),
            ratio(
                    "A curve of 30 quotes, and 1,000 swaps",
                    jmh("Swap", "montecell"),
                    quantLib("swaps", Answer.SWAPS::check),
                    MILLISECONDS,
                    atLeast(1)),
            nearest(100, CorrelationBenchmark.NEAREST_100),
            nearest(500, CorrelationBenchmark.NEAREST_500),
            nearest(1000, CorrelationBenchmark.NEAREST_1000),
            ratio(
                    "Hypersphere, order 20",
                    repair(CorrelationBenchmark.HYPERSPHERE_20),
                    quantLib("hypersphere", near(CorrelationBenchmark.HYPERSPHERE_20, 0.005)),
                    MILLISECONDS,
                    NONE));

    /** "About ten times" allows a fifth more. */
    private static final List<Line> SCALING = List.of(
            ratio("Sobol and bridge", ASIAN, jmh("Asian", "montecellSobolBridge"), MILLISECONDS, atMost(1.5)),
            ratio("From two threads to one", jmh("Asian", "montecellTwoThreads"), ASIAN, MILLISECONDS, atLeast(1.7)),
            ratio("Ten times the paths", ASIAN, jmh("Scaling", "tenTimesThePaths"), MILLISECONDS, atMost(12)),
            ratio("Ten times the steps", ASIAN, jmh("Scaling", "tenTimesTheSteps"), MILLISECONDS, atMost(12)),
            ratio(
                    "From 1,000 trades to 10,000",
                    jmh("Scaling", "book"),
                    jmh("Scaling", "tenTimesTheTrades"),
                    MILLISECONDS,
                    atMost(12)));

    private static final List<Line> TIMES = List.of(
            alone("From launch to the first answer", jmh("Server", "launch"), atMost(2000)),
            alone("The first default price", jmh("Server", "firstPrice"), atMost(500)),
            alone("10,000 closed-form cells in a batch, the first", jmh("Server", "batchCold"), atMost(500)),
            alone("10,000 closed-form cells in a batch, warm", jmh("Server", "batchWarm"), atMost(500)),
            alone("10^8 paths of the Asian in a 32 MB heap", jmh("Scaling", "hundredMillionPathsInASmallHeap"), NONE));

    static final List<Section> SECTIONS = List.of(
            new Section("Against the peers", List.of("Case", "Montecell", "Peer", "Times faster", "Target"), PEERS),
            new Section("Scaling", List.of("Change", "Before", "After", "Ratio", "Target"), SCALING),
            new Section("Latency and memory", List.of("Case", "Time", "Target"), TIMES));

    private Cases() {}

    private static Line ratio(String label, Timing first, Timing second, Unit unit, Target target) {
        return new Line(label, List.of(first, second), unit, target);
    }

    private static Line alone(String label, Timing timing, Target target) {
        return new Line(label, List.of(timing), MILLISECONDS, target);
    }

    private static Line toTolerance(String how, Timing ours, Timing peer, Target target) {
        return ratio("Asian to an error of 0.001, " + how, ours, peer, MILLISECONDS, target);
    }

    private static Line nearest(int order, String problem) {
        Timing peer = new Timing.Peer(Peers.Program.R, String.valueOf(order), near(problem, 1e-3));
        return ratio("Nearest correlation, order " + order, repair(problem), peer, MILLISECONDS, NONE);
    }

    /** The peers stop short of the least distance. */
    private static DoubleConsumer near(String problem, double tolerance) {
        return distance -> Answer.check(distance, CorrelationBenchmark.leastDistance(problem), tolerance);
    }

    private static Timing jmh(String subject, String method) {
        return new Timing.Jmh(subject + "Benchmark." + method, "");
    }

    private static Timing repair(String problem) {
        return new Timing.Jmh("CorrelationBenchmark.repair", problem);
    }

    private static Timing quantLib(String argument, DoubleConsumer check) {
        return new Timing.Peer(Peers.Program.QUANTLIB, argument, check);
    }
}
