package org.montecell.workbook.recalc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.catalogue.dispatch.Request;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.math.check.InvalidInputException;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.WorkbookDates;
import org.montecell.workbook.spelling.FunctionNames;

/** Calls the MC. functions for a recalculation. A formula steps aside during a long call, so that others can start. */
final class OwnCalls {
    /** A formula starts again after each call for which it stepped aside. Past so many, it waits instead. */
    private static final int MAX_RESTARTS = 8;

    private static final String TIMED_OUT = "stopped at the time limit";

    private final Dispatcher dispatcher;
    private final Agenda agenda;
    private final String session = UUID.randomUUID().toString();

    /** The long calls of the formulas that have not finished. */
    private final Map<FormulaCell, Map<Request, CompletableFuture<Outcome>>> started = new HashMap<>();

    private final Map<Request, CompletableFuture<Outcome>> running = new HashMap<>();

    /** The calls that ran beside another, and so had only some of the threads. */
    private final Set<Request> sharing = new HashSet<>();

    OwnCalls(Dispatcher dispatcher, Agenda agenda) {
        this.dispatcher = dispatcher;
        this.agenda = agenda;
    }

    /** An unknown name that starts with MC_ may be the user's own macro. Under any other prefix it is a typing error. */
    static boolean answers(String name) {
        return Catalogue.hasPrefix(name)
                && (Catalogue.find(name).isPresent() || !name.regionMatches(true, 0, "MC_", 0, 3));
    }

    static boolean areNamedIn(String formula) {
        return !FunctionNames.replace(formula, name -> answers(name) ? "" : name)
                .equals(formula);
    }

    /** Serial numbers among the arguments are in the workbook's {@code dates}. */
    Operand call(FormulaCell formula, String name, List<Operand> arguments, WorkbookDates dates) {
        Optional<CellFunction> function = Catalogue.find(name);
        boolean listsErrors = function.isPresent() && function.get().cost() == CellFunction.Cost.VOLATILE;
        if (listsErrors) {
            agenda.goLast();
        }
        formula.callsUs |= !listsErrors;
        String message;
        try {
            List<Grid> grids = arguments.stream().map(CellValues::toGrid).toList();
            Request request = new Request(
                    name, grids, session, formula.addressOf(formula.saved), dates == WorkbookDates.FROM_1904);
            Outcome outcome = outcome(formula, request);
            if (outcome instanceof Outcome.Success success) {
                noteFailure(formula, String.join("; ", success.failedRows()));
                return CellValues.fromGrid(success.result());
            }
            Outcome.Failure failure = (Outcome.Failure) outcome;
            message = failure.message();
            // These say nothing of the function's value, so IFERROR must not turn them into one.
            if (failure.cause() != Outcome.Cause.REFUSED || timedOut(failure) || request.mayMisreadDates()) {
                formula.failure = message;
                throw new NotComputed(message);
            }
        } catch (InvalidInputException tooLarge) {
            message = "MC." + Catalogue.withoutPrefix(name) + ": " + tooLarge.getMessage();
        }
        noteFailure(formula, message);
        formula.callsUnknown |= function.isEmpty();
        return function.isPresent() ? Err.VALUE : Err.NAME;
    }

    /** Drops the results that were kept for the formula's next attempt. */
    void forget(FormulaCell formula) {
        if (!started.isEmpty()) {
            Optional.ofNullable(started.remove(formula))
                    .ifPresent(calls -> calls.keySet().forEach(sharing::remove));
        }
    }

    private Outcome outcome(FormulaCell formula, Request request) {
        Map<Request, CompletableFuture<Outcome>> earlier = started.getOrDefault(formula, Map.of());
        CompletableFuture<Outcome> call = earlier.isEmpty() ? null : earlier.get(request);
        if (call == null) {
            agenda.limitCalls(dispatcher.threads() - 1);
            call = dispatcher.submit(request);
            noteSharing(request, call);
            if (!call.isDone() && earlier.size() < MAX_RESTARTS) {
                started.computeIfAbsent(formula, key -> new HashMap<>()).put(request, call);
                agenda.await(call);
            }
        }
        Outcome outcome = call.join();
        if (timedOut(outcome) && sharing.remove(request)) {
            // The limit is on a call that has them all.
            agenda.limitCalls(0);
            return dispatcher.call(request);
        }
        return outcome;
    }

    private void noteSharing(Request request, CompletableFuture<Outcome> call) {
        if (!call.isDone()) {
            running.values().removeIf(CompletableFuture::isDone);
            running.put(request, call);
            if (running.size() > 1) {
                sharing.addAll(running.keySet());
            }
        }
    }

    private static boolean timedOut(Outcome outcome) {
        return outcome instanceof Outcome.Failure failure && failure.message().contains(TIMED_OUT);
    }

    private static void noteFailure(FormulaCell formula, String message) {
        if (formula.failure.isEmpty()) {
            formula.failure = message;
        }
    }
}
