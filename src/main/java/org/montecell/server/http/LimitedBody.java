package org.montecell.server.http;

import java.io.IOException;
import java.io.InputStream;

/** A request's body, cut off at the size limit. */
public final class LimitedBody extends InputStream {
    public static final long MAX_BYTES = 128L << 20;

    private final InputStream body;
    private final long declaredLength;
    private long bytes;

    /** A declared length over the limit is refused unread. It is -1 if the client declared none. */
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

    private static void requireWithinLimit(long length) {
        if (length > MAX_BYTES) {
            throw new HttpError(400, "the request is over the limit of 128 MB");
        }
    }
}
