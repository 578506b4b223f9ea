package org.montecell.workbook.recalc;

import java.time.DateTimeException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.montecell.workbook.formula.value.NotComputed;

/**
 * Decides which formula runs next. A formula is computed when it is first read, so the order needs no graph, and
 * follows OFFSET and INDIRECT too.
 *
 * <p>A formula that reads something unfinished is abandoned, and starts again when that is done. That one rule keeps the
 * stack shallow along a chain, lets other formulas run during a long call, and leaves those of a circle waiting for
 * each other, where they are found. Everything here happens on one thread.
 */
final class Agenda {
    /** How many formulas may be on the stack at once. */
    private static final int MAX_NESTING = 16;

    /** Unwinds the running formula. */
    private static final class Interruption extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Interruption() {
            super(null, null, false, false);
        }
    }

    private record LongCall(CompletableFuture<?> result, FormulaCell caller) {}

    private final Consumer<FormulaCell> computation;
    private final Deque<FormulaCell> running = new ArrayDeque<>();
    private final Deque<FormulaCell> ready = new ArrayDeque<>();
    private final List<LongCall> calls = new ArrayList<>();
    private final List<FormulaCell> last = new ArrayList<>();
    private boolean closing;
    private int finished;

    /** The computation sets a formula's values, or throws {@link NotComputed}. */
    Agenda(Consumer<FormulaCell> computation) {
        this.computation = computation;
    }

    /** How many formulas have been dealt with since the latest {@link #restart}. */
    int finished() {
        return finished;
    }

    /** Computes these and all that they read, but for those that wait for {@link #close}. */
    void run(List<FormulaCell> formulas) {
        for (FormulaCell formula : formulas) {
            attempt(formula);
            runReady();
        }
        drain();
        for (FormulaCell formula : formulas) {
            while (formula.state == FormulaCell.State.STARTED && breakCircle(formula)) {
                drain();
            }
        }
    }

    /** Computes those that asked to go last, and whatever else remains of these. */
    void close(List<FormulaCell> formulas) {
        closing = true;
        last.forEach(this::release);
        last.clear();
        run(formulas);
    }

    void restart(List<FormulaCell> formulas) {
        for (FormulaCell formula : formulas) {
            formula.reset();
            formula.awaited = null;
            formula.waiting = null;
        }
        last.clear();
        closing = false;
        finished = 0;
    }

    /** Returns only when the running formula may read this one. */
    void require(FormulaCell precedent) {
        FormulaCell reader = running.element();
        if (running.size() < MAX_NESTING) {
            attempt(precedent);
        }
        if (precedent.state == FormulaCell.State.COMPUTED) {
            if (reader.volatileFunction.isEmpty()) {
                reader.volatileFunction = precedent.volatileFunction;
            }
            return;
        }
        if (precedent.state == FormulaCell.State.NOT_COMPUTED) {
            reader.source = precedent.source == null ? precedent : precedent.source;
            throw new NotComputed("");
        }
        if (precedent.state == FormulaCell.State.NEW) {
            ready.addFirst(precedent);
        }
        if (precedent.waiting == null) {
            precedent.waiting = new ArrayList<>(1);
        }
        precedent.waiting.add(reader);
        reader.awaited = precedent;
        throw new Interruption();
    }

    /** Abandons the running formula until this call ends, unless it has. */
    void await(CompletableFuture<?> call) {
        if (!call.isDone()) {
            calls.add(new LongCall(call, running.element()));
            throw new Interruption();
        }
    }

    /** Abandons the running formula until {@link #close}. */
    void goLast() {
        if (!closing) {
            last.add(running.element());
            throw new Interruption();
        }
    }

    /** Waits until no more than so many long calls are left. */
    void limitCalls(int most) {
        while (calls.size() > most) {
            CompletableFuture.anyOf(calls.stream().map(LongCall::result).toArray(CompletableFuture<?>[]::new))
                    .join();
            List<LongCall> ended =
                    calls.stream().filter(call -> call.result().isDone()).toList();
            calls.removeAll(ended);
            ended.forEach(call -> release(call.caller()));
        }
    }

    private void drain() {
        runReady();
        while (!calls.isEmpty()) {
            limitCalls(calls.size() - 1);
            runReady();
        }
    }

    private void runReady() {
        while (!ready.isEmpty()) {
            attempt(ready.removeFirst());
        }
    }

    private void attempt(FormulaCell formula) {
        if (formula.state != FormulaCell.State.NEW) {
            return;
        }
        formula.reset();
        formula.state = FormulaCell.State.STARTED;
        running.push(formula);
        try {
            computation.accept(formula);
            finish(formula, FormulaCell.State.COMPUTED);
        } catch (NotComputed obstacle) {
            formula.obstacle = obstacle.reason();
            finish(formula, FormulaCell.State.NOT_COMPUTED);
        } catch (ArithmeticException
                | IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException
                | DateTimeException defect) {
            formula.obstacle = "it met an internal error, please report it: " + defect;
            finish(formula, FormulaCell.State.NOT_COMPUTED);
        } catch (Interruption waits) {
            // It has said what it waits for.
        } finally {
            running.pop();
        }
    }

    private void finish(FormulaCell formula, FormulaCell.State state) {
        formula.state = state;
        formula.awaited = null;
        finished++;
        if (formula.waiting != null) {
            formula.waiting.forEach(this::release);
            formula.waiting = null;
        }
    }

    private void release(FormulaCell formula) {
        if (formula.state == FormulaCell.State.STARTED) {
            formula.state = FormulaCell.State.NEW;
            formula.awaited = null;
            ready.addLast(formula);
        }
    }

    /** Gives up the circle to which a formula's waiting leads. False if it leads to none. */
    private boolean breakCircle(FormulaCell start) {
        Set<FormulaCell> seen = new HashSet<>();
        FormulaCell member = start;
        while (member != null && seen.add(member)) {
            member = member.awaited;
        }
        List<FormulaCell> circle = new ArrayList<>();
        while (member != null && member.state == FormulaCell.State.STARTED) {
            member.state = FormulaCell.State.NOT_COMPUTED;
            member.obstacle = "it is part of a circular reference";
            circle.add(member);
            member = member.awaited;
        }
        circle.forEach(formula -> finish(formula, FormulaCell.State.NOT_COMPUTED));
        return !circle.isEmpty();
    }
}
