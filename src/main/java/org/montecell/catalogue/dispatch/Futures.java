package org.montecell.catalogue.dispatch;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Cancellation of a {@link CompletableFuture} does not reach the work behind it, so it is passed on by hand. */
public final class Futures {
    private Futures() {}

    public static void whenCancelled(CompletableFuture<?> future, Runnable action) {
        var unused = future.whenComplete((result, failure) -> {
            if (future.isCancelled()) {
                action.run();
            }
        });
    }

    /** Like {@code thenApply}, but cancelling the result cancels the source. */
    public static <T, R> CompletableFuture<R> map(CompletableFuture<T> source, Function<T, R> function) {
        CompletableFuture<R> mapped = source.thenApply(function);
        if (!mapped.isDone()) {
            whenCancelled(mapped, () -> source.cancel(false));
        }
        return mapped;
    }
}
