package org.montecell.workbook.recalc;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.math.check.Decimals;
import org.montecell.workbook.file.FileException;
import org.montecell.workbook.formula.Interpreter;
import org.montecell.workbook.formula.Surroundings;
import org.montecell.workbook.formula.syntax.FormulaNode;
import org.montecell.workbook.formula.syntax.FormulaParser;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Reference;

/**
 * Recalculates a workbook with no spreadsheet program. Each formula gets the value that Excel would give it, or else is
 * not computed: it then keeps its saved value, as does every formula that reads it.
 */
public final class Recalculation {
    /** Enough for {@link Agenda}'s formulas at {@link Interpreter#MAX_DEPTH} each. Only what is used is committed. */
    private static final long STACK_BYTES = 512L << 20;

    /** How often spills may grow, each time into cells that others read. */
    private static final int MAX_PASSES = 64;

    /**
     * What a recalculation did.
     *
     * @param formulas how many the workbook has, an array counting once
     * @param computed how many of those have a new value
     * @param findings the gravest kinds first, and otherwise in the order of the cells
     * @param calls the addresses of those that call one of our functions whose result depends on its arguments alone
     * @param volatiles by address, the function such as TODAY or RAND on which a formula depends
     */
    public record Report(
            int formulas, int computed, List<Finding> findings, List<String> calls, Map<String, String> volatiles) {
        public Report {
            findings = List.copyOf(findings);
            calls = List.copyOf(calls);
            volatiles = Map.copyOf(volatiles);
        }

        public long count(Finding.Kind kind) {
            return findings.stream().filter(finding -> finding.kind() == kind).count();
        }
    }

    private final DoubleConsumer progress;
    private final Agenda agenda = new Agenda(this::compute);
    private final LoadedBook book;
    private final List<FormulaCell> formulas;
    private final List<String> sheetObstacles;
    private final Spills spills;
    private final OwnCalls ownCalls;
    private final IdentityHashMap<StoredFormula, FormulaNode> sharedTrees = new IdentityHashMap<>();
    private final Set<FormulaCell> unsettled = new HashSet<>();
    private final double now;
    private final long seed = new SplittableRandom().nextLong();

    private Recalculation(Workbook workbook, Dispatcher dispatcher, DoubleConsumer progress) {
        this.progress = progress;
        book = new LoadedBook(workbook, agenda);
        formulas = book.formulas();
        requireSize(formulas);
        book.sheets().forEach(LoadedSheet::claimSavedRanges);
        sheetObstacles = book.sheets().stream().map(book::obstacle).toList();
        spills = new Spills(book, agenda);
        ownCalls = new OwnCalls(dispatcher, agenda);
        now = book.dates().serial(LocalDateTime.now(ZoneId.systemDefault()));
    }

    /** Recalculates every formula and saves the results in its cells. Nothing else changes, but the range of a spill. */
    public static Report of(Workbook workbook, Dispatcher dispatcher) {
        return of(workbook, dispatcher, fraction -> {});
    }

    /** The same, with the fraction of the formulas that are done given before each. */
    public static Report of(Workbook workbook, Dispatcher dispatcher, DoubleConsumer progress) {
        try {
            return CompletableFuture.supplyAsync(
                            () -> new Recalculation(workbook, dispatcher, progress).run(),
                            work -> new Thread(null, work, "montecell-recalc", STACK_BYTES).start())
                    .join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }

    /** The address of every formula, with nothing recalculated. */
    public static List<String> addresses(Workbook workbook) {
        List<FormulaCell> formulas = new LoadedBook(workbook, new Agenda(formula -> {})).formulas();
        requireSize(formulas);
        return formulas.stream().map(FormulaCell::address).toList();
    }

    private static void requireSize(List<FormulaCell> formulas) {
        long cells =
                formulas.stream().mapToLong(formula -> formula.saved.size()).sum();
        if (cells > Grid.MAX_CELLS) {
            throw new FileException("the workbook's formulas fill " + Decimals.grouped(cells)
                    + " cells, which is over the limit of 5 million");
        }
    }

    private Report run() {
        List<FormulaCell> dynamic = formulas.stream()
                .filter(formula -> formula.kind == FormulaCell.Kind.DYNAMIC_ARRAY)
                .toList();
        for (int pass = 1; ; pass++) {
            // Spills go first, so that little is done twice when one grows.
            agenda.run(dynamic);
            dynamic.forEach(spills::allowForUnknownSize);
            Set<FormulaCell> grown = spills.takeGrown();
            if (grown.isEmpty()) {
                agenda.run(formulas);
                agenda.close(formulas);
                grown = spills.takeGrown();
            }
            if (grown.isEmpty()) {
                return report();
            }
            if (pass >= MAX_PASSES) {
                unsettled.addAll(grown);
            }
            agenda.restart(formulas);
        }
    }

    private void compute(FormulaCell formula) {
        progress.accept((double) agenda.finished() / formulas.size());
        StoredFormula stored = formula.stored;
        NotComputed.unless(stored.obstacle().isEmpty(), stored.obstacle());
        NotComputed.unless(sheetObstacles.get(formula.sheet).isEmpty(), sheetObstacles.get(formula.sheet));
        NotComputed.unless(
                unsettled.isEmpty() || !unsettled.contains(formula),
                "its spill is still growing after " + MAX_PASSES + " passes");
        FormulaNode tree = formula.startsAt(stored.row(), stored.column())
                ? FormulaParser.parse(stored.text(), book.limits())
                : sharedTrees.computeIfAbsent(stored, shared -> FormulaParser.parse(shared.text(), book.limits()));
        boolean dynamic = formula.kind == FormulaCell.Kind.DYNAMIC_ARRAY;
        Reference home =
                new Reference(book.sheets().get(formula.sheet), dynamic ? formula.saved.resized(1, 1) : formula.saved);
        Cells result = new Interpreter(book, new Outside(formula), home)
                .run(
                        tree,
                        formula.saved.top() - stored.row(),
                        formula.saved.left() - stored.column(),
                        formula.kind != FormulaCell.Kind.PLAIN);
        if (dynamic) {
            spills.place(formula, result);
        } else {
            formula.values = result;
        }
        ownCalls.forget(formula);
    }

    private Report report() {
        List<Finding> findings = formulas.stream()
                .flatMap(formula -> ResultWriter.finding(formula).stream())
                .sorted(Comparator.comparing(Finding::kind))
                .toList();
        formulas.forEach(formula -> ResultWriter.vacate(formula, book.sheets().get(formula.sheet)));
        formulas.forEach(ResultWriter::write);
        List<FormulaCell> computed = formulas.stream()
                .filter(formula -> formula.state == FormulaCell.State.COMPUTED)
                .toList();
        return new Report(
                formulas.size(),
                computed.size(),
                findings,
                formulas.stream()
                        .filter(formula -> formula.state == FormulaCell.State.COMPUTED
                                ? formula.callsUs
                                : OwnCalls.areNamedIn(formula.stored.text()))
                        .map(formula -> formula.addressOf(
                                formula.state == FormulaCell.State.COMPUTED ? formula.area : formula.saved))
                        .toList(),
                computed.stream()
                        .filter(formula -> !formula.volatileFunction.isEmpty())
                        .collect(Collectors.toMap(FormulaCell::address, formula -> formula.volatileFunction)));
    }

    /** The surroundings of one attempt at a formula. */
    private final class Outside implements Surroundings {
        private final FormulaCell formula;
        private @Nullable SplittableRandom draws;

        Outside(FormulaCell formula) {
            this.formula = formula;
        }

        @Override
        public double now(String function) {
            formula.volatileFunction = function;
            return now;
        }

        /** Each attempt at a formula draws the same numbers, so that it makes the same calls and the same spill. */
        @Override
        public double random(String function) {
            formula.volatileFunction = function;
            if (draws == null) {
                long cell = ((long) formula.sheet << 40) + ((long) formula.saved.left() << 20) + formula.saved.top();
                draws = new SplittableRandom(seed + cell).split();
            }
            return draws.nextDouble();
        }

        @Override
        public boolean hasAddIn(String function) {
            return OwnCalls.answers(function);
        }

        @Override
        public Operand callAddIn(String function, List<Operand> arguments) {
            return ownCalls.call(formula, function, arguments, book.dates());
        }
    }
}
