package org.montecell.host.http;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.montecell.catalogue.cell.Grid;
import org.montecell.execution.MemoryBudget;
import org.montecell.host.http.routing.HttpError;

/**
 * What one request holds of the memory budget, from the first byte that is read until the last is sent. It takes memory
 * as its body is parsed, since a body's length says little of what it becomes.
 */
final class RequestMemory implements AutoCloseable {
    /** The parser holds a text in pieces, and then in a builder and a string, at up to two bytes a character. */
    private static final long BYTES_PER_UNPARSED_BYTE = 6;

    /** The parser refuses a longer text. More than this without a value is space, or a field that is skipped. */
    private static final long MAX_UNPARSED_BYTES = 20_000_000;

    private final MemoryBudget budget;
    private final List<Grid> largeResults = new ArrayList<>();
    private long granted;
    private long kept;
    private boolean closed;

    /** Only the thread that reads the body uses these. */
    private long building;

    private long unparsed;

    RequestMemory(MemoryBudget budget) {
        this.budget = budget;
    }

    /** The body, counted as it is read. */
    InputStream metering(InputStream body) {
        return new FilterInputStream(body) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = in.read(buffer, offset, length);
                unparsed = Math.min(MAX_UNPARSED_BYTES, unparsed + Math.max(0, count));
                require(kept + building + BYTES_PER_UNPARSED_BYTE * unparsed);
                return count;
            }
        };
    }

    /** A part of an argument has been parsed. The few between two reads of the body are taken at the next. */
    void build(long bytes) {
        building += bytes;
        unparsed = 0;
    }

    /** Something has been parsed that stays until the reply is sent, in place of whatever it was built from. */
    void keep(long bytes) {
        kept += bytes;
        building = 0;
        unparsed = 0;
    }

    /** The body has been read, and the parser's own memory is free. */
    void endBody() {
        require(kept);
        resize(kept);
    }

    /** Counts a failure's message or a result until the reply is sent. False if there is no room for it. */
    synchronized boolean tryKeep(long bytes) {
        boolean fits = kept + bytes <= granted || resize(kept + bytes);
        kept += fits ? bytes : 0;
        return fits;
    }

    /** A large result is always kept: it takes the place of its job's memory, or is in the cache already. */
    synchronized boolean tryKeep(Grid result) {
        if (closed || budget.isSmall(result.bytes())) {
            return tryKeep(result.bytes());
        }
        budget.keep(result, result.bytes());
        largeResults.add(result);
        return true;
    }

    @Override
    public synchronized void close() {
        resize(0);
        closed = true;
        largeResults.forEach(result -> budget.drop(result, result.bytes()));
        largeResults.clear();
    }

    private synchronized void require(long bytes) {
        if (bytes > budget.mostForOne()) {
            throw new HttpError(400, "the request " + budget.tooLarge());
        }
        if (bytes > granted && !resize(bytes)) {
            resize(0); // at once, or requests that grow side by side would all fail together

            throw new HttpError(503, "other calls hold the memory that this request needs. Recalculate in a moment");
        }
    }

    private synchronized boolean resize(long bytes) {
        boolean resized = !closed && budget.resizeRequest(granted, bytes);
        granted = resized ? bytes : granted;
        return resized;
    }
}
