package org.montecell.host.http.routing;

import java.io.IOException;
import java.io.InputStream;

/** A request's body, cut off at the size limit. */
public final class LimitedBody extends InputStream {
    public static final long MAX_BYTES = 128L << 20;

    private static final long MAX_DISCARDED_BYTES = 1L << 30;

    private final InputStream body;
    private final long declaredLength;
    private long bytes;

    /** A declared length over the limit is refused at the first read. It is -1 if the client declared none. */
    public LimitedBody(InputStream body, long declaredLength) {
        this.body = body;
        this.declaredLength = declaredLength;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        requireWithinLimit(Math.max(bytes, declaredLength));
        int count = body.read(buffer, offset, length);
        bytes += Math.max(0, count);
        requireWithinLimit(bytes);
        return count;
    }

    /**
     * Reads the rest of a refused body. A client that is still sending would get a broken connection in place of the refusal.
     *
     * @param awaitsContinue whether the client sends nothing until the first read
     */
    void discard(boolean awaitsContinue) {
        if ((awaitsContinue && bytes == 0) || declaredLength > MAX_DISCARDED_BYTES) {
            return;
        }
        try {
            byte[] buffer = new byte[8192];
            for (int count = 0; count >= 0 && bytes < MAX_DISCARDED_BYTES; count = body.read(buffer)) {
                bytes += count;
            }
        } catch (IOException | RuntimeException broken) {
            // The connection closes after the reply.
        }
    }

    private static void requireWithinLimit(long length) {
        if (length > MAX_BYTES) {
            throw new HttpError(400, "the request is over the limit of 128 MB");
        }
    }
}
