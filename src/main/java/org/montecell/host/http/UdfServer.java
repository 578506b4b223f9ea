package org.montecell.host.http;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.server.AbstractConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.host.http.routing.Router;

/** The HTTP and HTTPS server. It listens on loopback only. */
public final class UdfServer implements AutoCloseable {
    public static final int DEFAULT_PORT = 8455;

    /** Excel may open a connection for each of a thousand calls at once. */
    private static final int BACKLOG = 2048;

    /** A client that sends or reads slowly holds a thread, so there is one for each of those calls. */
    private static final int MAX_THREADS = 1024;

    private final Server jetty;
    private final int port;
    private final OptionalInt httpsPort;

    private UdfServer(Server jetty, int port, OptionalInt httpsPort) {
        this.jetty = jetty;
        this.port = port;
        this.httpsPort = httpsPort;
    }

    /**
     * Starts serving HTTP alone.
     *
     * @param port 0 for any that is free
     * @throws BindException if the port cannot be had
     */
    public static UdfServer start(int port, Dispatcher dispatcher) throws IOException {
        return start(port, dispatcher, Optional.empty(), problem -> {});
    }

    /**
     * Starts serving, with HTTPS on the next port if there is a certificate. For port 0 both are any that are free.
     *
     * @param withoutHttps is told why, if HTTPS cannot start. Only Excel needs it, so the other hosts are still served.
     */
    public static UdfServer start(
            int port, Dispatcher dispatcher, Optional<LocalCertificate> certificate, Consumer<String> withoutHttps)
            throws IOException {
        Server jetty = new Server(new QueuedThreadPool(MAX_THREADS, 8));
        int httpPort = listen(jetty, port, null);
        OptionalInt httpsPort = OptionalInt.empty();
        if (certificate.isPresent()) {
            int next = port == 0 ? 0 : port + 1;
            try {
                httpsPort = OptionalInt.of(listen(jetty, next, certificate.get().serverContext()));
            } catch (IOException | IllegalArgumentException e) {
                withoutHttps.accept("port " + next + " cannot be used: " + e.getMessage());
            }
        }
        jetty.setHandler(new Router(Stream.of(
                        new CallRoutes(dispatcher).routes(),
                        new InformationRoutes(dispatcher).routes(),
                        new PaneRoutes(dispatcher).routes(),
                        PageRoutes.routes(httpsPort.orElse(httpPort + 1)))
                .flatMap(List::stream)
                .toList()));
        try {
            jetty.start();
        } catch (Exception e) {
            throw new IOException("the server did not start: " + e.getMessage(), e);
        }
        return new UdfServer(jetty, httpPort, httpsPort);
    }

    /** Listens on both loopback addresses, and returns the port. */
    private static int listen(Server jetty, int port, @Nullable SSLContext tls) throws IOException {
        ServerConnector first = open(jetty, "127.0.0.1", port, tls);
        List<ServerConnector> connectors = new ArrayList<>(List.of(first));
        try {
            connectors.add(open(jetty, "::1", first.getLocalPort(), tls));
        } catch (IOException e) {
            // A machine without IPv6 is fine. Another program there is not: it would get the calls made to localhost.
            if (hasIpv6()) {
                first.close();
                throw e;
            }
        }
        connectors.forEach(jetty::addConnector);
        return first.getLocalPort();
    }

    /** The message of a failure to listen cannot tell, since it is in the system's language. */
    private static boolean hasIpv6() {
        try (ServerSocket anyPort = new ServerSocket(0, 1, InetAddress.getAllByName("::1")[0])) {
            return anyPort.isBound();
        } catch (IOException none) {
            return false;
        }
    }

    private static ServerConnector open(Server jetty, String address, int port, @Nullable SSLContext tls)
            throws IOException {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        SslContextFactory.Server secure = null;
        if (tls != null) {
            secure = new SslContextFactory.Server();
            secure.setSslContext(tls);
            http.addCustomizer(new SecureRequestCustomizer(false)); // LocalOnly checks the host
        }
        ServerConnector connector = new ServerConnector(
                jetty, 1, 1, AbstractConnectionFactory.getFactories(secure, new HttpConnectionFactory(http)));
        connector.setHost(address);
        connector.setPort(port);
        connector.setAcceptQueueSize(BACKLOG);
        try {
            connector.open();
        } catch (IOException e) {
            throw e.getCause() instanceof BindException cause ? cause : e;
        }
        return connector;
    }

    public int port() {
        return port;
    }

    public OptionalInt httpsPort() {
        return httpsPort;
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
