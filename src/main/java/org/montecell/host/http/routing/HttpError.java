package org.montecell.host.http.routing;

/** A request that gets a status and a plain-text message in place of its answer. */
public final class HttpError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public HttpError(int status, String message) {
        super(message);
        this.status = status;
    }

    Reply reply() {
        return Reply.text(status, String.valueOf(getMessage()));
    }
}
