package org.montecell.server;

import java.io.IOException;
import java.net.BindException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.montecell.dispatch.Dispatcher;

/** The HTTP server. It listens on loopback only. */
public final class UdfServer implements AutoCloseable {
    public static final int DEFAULT_PORT = 8455;

    /** Excel may open a connection for each of a thousand calls at once. */
    private static final int BACKLOG = 2048;

    private final Server jetty;
    private final int port;

    private UdfServer(Server jetty, int port) {
        this.jetty = jetty;
        this.port = port;
    }

    /**
     * Starts serving.
     *
     * @param port 0 for any that is free
     * @throws BindException if the port cannot be had
     */
    public static UdfServer start(int port, Dispatcher dispatcher) throws IOException {
        Server jetty = new Server();
        jetty.setHandler(
                new Router(Stream.of(new CallRoutes(dispatcher).routes(), new InformationRoutes(dispatcher).routes())
                        .flatMap(List::stream)
                        .toList()));
        ServerConnector first = listen(jetty, "127.0.0.1", port);
        try {
            listen(jetty, "::1", first.getLocalPort());
        } catch (IOException e) {
            // A machine without IPv6 is fine. Another program there is not: it would get the calls made to localhost.
            if (String.valueOf(e.getMessage()).contains("in use")) {
                first.close();
                throw e;
            }
        }
        try {
            jetty.start();
        } catch (Exception e) {
            throw new IOException("the server did not start: " + e.getMessage(), e);
        }
        return new UdfServer(jetty, first.getLocalPort());
    }

    private static ServerConnector listen(Server jetty, String address, int port) throws IOException {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(address);
        connector.setPort(port);
        connector.setAcceptQueueSize(BACKLOG);
        try {
            connector.open();
        } catch (IOException e) {
            throw e.getCause() instanceof BindException cause ? cause : e;
        }
        jetty.addConnector(connector);
        return connector;
    }

    public int port() {
        return port;
    }

    /** Waits until the server stops. */
    public void join() throws InterruptedException {
        jetty.join();
    }

    @Override
    public void close() throws IOException {
        try {
            jetty.stop();
        } catch (Exception e) {
            throw new IOException("the server did not stop: " + e.getMessage(), e);
        }
    }
}
