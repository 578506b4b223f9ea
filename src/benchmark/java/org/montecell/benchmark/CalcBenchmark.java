package org.montecell.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
import org.montecell.harness.CalcDocument;
import org.montecell.harness.HeadlessCalc;
import org.montecell.harness.ScratchUser;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Cells a second in real LibreOffice: Black-Scholes prices of different strikes, each one call to the server. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 4, time = 3)
@Measurement(iterations = 5, time = 2)
@Fork(value = 1, jvmArgs = "-Djmh.shutdownTimeout=0")
public class CalcBenchmark {
    private static final int CELLS = 10_000;

    private Path folder;
    private HeadlessCalc calc;
    private CalcDocument document;

    @Setup
    public void start() throws Exception {
        ScratchUser.requireLinux();
        folder = Files.createTempDirectory("montecell-");
        ScratchUser user = ScratchUser.in(folder);
        ScratchUser.Result installed = user.run("install", "libreoffice");
        if (installed.status() != 0) {
            throw new IllegalStateException(installed.output());
        }
        calc = new HeadlessCalc(user);
        document = calc.create();
        String[][] formulas = new String[CELLS][];
        for (int i = 0; i < CELLS; i++) {
            formulas[i] = new String[] {"=MC.BLACK_SCHOLES(\"call\";100;ROW()/100;1;0.05;0.2)"};
        }
        document.enter("Sheet1!A1:A" + CELLS, formulas);
    }

    /** The last strike is 100, which has a textbook price. */
    @Benchmark
    @OperationsPerInvocation(CELLS)
    public void recalculate() throws Exception {
        document.recalculateAll();
        double price = (Double) document.values("Sheet1!A" + CELLS)[0][0];
        if (Math.abs(price - 10.4505835722) > 1e-9) {
            throw new IllegalStateException("wrong price " + price);
        }
    }

    @TearDown
    public void stop() throws Exception {
        calc.close();
        PathUtils.deleteDirectory(folder);
    }
}
