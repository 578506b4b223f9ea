package org.montecell.host.http;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.host.http.routing.Reply;

/** Writes a line of JSON for each call of a batch as soon as it ends, so a cheap cell does not wait for a long one. */
final class BatchStream implements Reply.Body {
    /** An empty line is sent this often. Its failure shows that the client has hung up. */
    private static final long PULSE_MILLISECONDS = 200;

    private final List<CompletableFuture<Outcome>> outcomes;
    private final BlockingQueue<Integer> ended = new LinkedBlockingQueue<>();
    private final List<String> dateFormats;
    private final Runnable onEnd;

    BatchStream(List<CompletableFuture<Outcome>> outcomes, List<String> dateFormats, Runnable onEnd) {
        this.dateFormats = dateFormats;
        this.outcomes = outcomes;
        this.onEnd = onEnd;
        for (int i = 0; i < outcomes.size(); i++) {
            int index = i;
            var unused = outcomes.get(i).thenRun(() -> ended.add(index));
        }
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try {
            for (int left = outcomes.size(); left > 0; left--) {
                int index = nextEnded(out);
                Reply.json(json -> {
                            json.writeStartObject();
                            json.writeNumberField("index", index);
                            WireValues.writeFields(outcomes.get(index).join(), dateFormats.get(index), json);
                            json.writeEndObject();
                        })
                        .body()
                        .writeTo(out);
                out.write('\n');
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the server is stopping");
        } finally {
            outcomes.forEach(outcome -> outcome.cancel(false));
            onEnd.run();
        }
    }

    private int nextEnded(OutputStream out) throws IOException, InterruptedException {
        Integer index = ended.poll();
        while (index == null) {
            out.write('\n');
            out.flush();
            index = ended.poll(PULSE_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
        return index;
    }
}
