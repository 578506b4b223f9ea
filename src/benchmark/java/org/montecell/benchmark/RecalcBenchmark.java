package org.montecell.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.recalc.Recalculation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Recalculates a sheet of discounted cash flows that is in memory, with our evaluator and with POI's. Each row has five
 * formulas: arithmetic, a lookup, a condition, a sum, and a link of a chain down the whole sheet.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4)
@Measurement(iterations = 5)
@Fork(
        value = 1,
        jvmArgs = {"-Xms4g", "-Xmx4g", "-XX:+UseSerialGC"})
public class RecalcBenchmark {
    private static final int BUCKETS = 20;
    private static final List<String> FORMULAS = List.of(
            "VLOOKUP(A#,Rates!$A$1:$B$20,2,FALSE)",
            "EXP(-B#*A#)",
            "IF(A#>10,100,50)*C#",
            "SUM(C#:D#)",
            "F@+ROUND(E#,6)");

    @Param({"100000", "1000000"})
    public int formulas;

    private XSSFWorkbook workbook;
    private Dispatcher dispatcher;
    private XSSFCell total;
    private double expected;

    @Setup
    public void build() {
        dispatcher = Dispatcher.withDefaults();
        workbook = WorkbookFiles.create();
        Sheet rates = workbook.createSheet("Rates");
        for (int years = 1; years <= BUCKETS; years++) {
            Row row = rates.createRow(years - 1);
            row.createCell(0).setCellValue(years);
            row.createCell(1).setCellValue(0.002 * years);
        }
        XSSFSheet flows = workbook.createSheet("Flows");
        for (int i = 1; i <= formulas / FORMULAS.size(); i++) {
            int years = i % BUCKETS + 1;
            Row row = flows.createRow(i);
            row.createCell(0).setCellValue(years);
            for (int j = 0; j < FORMULAS.size(); j++) {
                total = (XSSFCell) row.createCell(j + 1);
                total.getCTCell()
                        .addNewF()
                        .setStringValue(
                                FORMULAS.get(j).replace("#", "" + (i + 1)).replace("@", "" + i));
            }
            expected += Math.rint(1e6 * (years > 10 ? 101 : 51) * StrictMath.exp(-0.002 * years * years)) / 1e6;
        }
    }

    @Benchmark
    public void montecell() {
        Recalculation.of(workbook, dispatcher);
    }

    @Benchmark
    public void poi() {
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    }

    @TearDown(Level.Iteration)
    public void check() {
        if (Math.abs(total.getNumericCellValue() / expected - 1) > 1e-10) {
            throw new IllegalStateException("wrong total " + total.getNumericCellValue());
        }
        total.getCTCell().unsetV();
    }

    @TearDown
    public void stop() {
        dispatcher.close();
    }
}
