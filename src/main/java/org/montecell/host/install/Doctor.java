package org.montecell.host.install;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.host.http.LocalCertificate;
import org.montecell.host.http.UdfServer;

/** The checks that concern every host: Java, and what answers on the server's ports. */
public final class Doctor {
    private static final long LEAST_HEAP_MEGABYTES = 200;
    private static final int TIMEOUT_MILLISECONDS = 5000;
    private static final Pattern HEALTH = Pattern.compile("\"name\":\"montecell\",\"version\":\"([\\w.-]+)\"");

    private Doctor() {}

    public static List<Status> checkServer(int port) {
        return List.of(checkJava(), checkPort(port));
    }

    /** What a suggested command needs in order to mean this port. */
    static String portOption(int port) {
        return port == UdfServer.DEFAULT_PORT ? "" : " --port " + port;
    }

    /** Whether Excel can reach the server with this certificate. Empty if there is no server to ask, and room for one. */
    static Optional<Status> checkHttps(int port, LocalCertificate installed) {
        int httpsPort = port + 1;
        try {
            HttpsURLConnection https = (HttpsURLConnection) health("https", httpsPort);
            https.setSSLSocketFactory(trusting(installed).getSocketFactory());
            version(https);
            return Optional.of(Status.ok("The server answers Excel at https://localhost:" + httpsPort));
        } catch (ConnectException nobody) {
            return checkPort(port).level() == Status.Level.OK
                    ? Optional.of(Status.fault(
                            "The server is running without HTTPS, which Excel needs",
                            "Stop it, and run: montecell serve" + portOption(port)))
                    : Optional.empty();
        } catch (IOException | GeneralSecurityException e) {
            return Optional.of(Status.fault(
                    "Port " + httpsPort + " is held by another program, or by a server with an older certificate",
                    "Stop that program, and run: montecell serve" + portOption(port)));
        }
    }

    private static Status checkJava() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        String java = "Java " + Runtime.version() + " in " + System.getProperty("java.home") + " has " + megabytes
                + " MB of memory";
        return megabytes >= LEAST_HEAP_MEGABYTES
                ? Status.ok(java)
                : Status.fault(java + ", which is too little", "Set MONTECELL_JAVA_OPTS=-Xmx1g");
    }

    private static Status checkPort(int port) {
        String serve = "montecell serve" + portOption(port);
        String elsewhere = "give install, serve and doctor another --port";
        try {
            String version = version(health("http", port));
            return version.equals(Version.CURRENT)
                    ? Status.ok("Montecell " + version + " is serving at http://127.0.0.1:" + port)
                    : Status.fault(
                            "Port " + port + " is served by Montecell " + version + ", but this is " + Version.CURRENT,
                            "Stop that server, and run: " + serve);
        } catch (ConnectException nobody) {
            try (ServerSocket free = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return Status.note(
                        "The server is not running, and port " + free.getLocalPort() + " is free",
                        "Calc starts it when needed. For Excel, run: " + serve);
            } catch (IOException e) {
                return Status.fault("Port " + port + " cannot be used: " + e.getMessage(), "Free it, or " + elsewhere);
            }
        } catch (IOException e) {
            return Status.fault("Port " + port + " is held by another program", "Stop that program, or " + elsewhere);
        }
    }

    private static HttpURLConnection health(String scheme, int port) throws IOException {
        HttpURLConnection http = (HttpURLConnection)
                URI.create(scheme + "://127.0.0.1:" + port + "/health").toURL().openConnection(Proxy.NO_PROXY);
        http.setInstanceFollowRedirects(false);
        http.setConnectTimeout(TIMEOUT_MILLISECONDS);
        http.setReadTimeout(TIMEOUT_MILLISECONDS);
        return http;
    }

    private static String version(HttpURLConnection health) throws IOException {
        try (InputStream body = health.getInputStream()) {
            Matcher ours = HEALTH.matcher(new String(body.readNBytes(4096), StandardCharsets.UTF_8));
            if (!ours.find()) {
                throw new IOException("the reply is not Montecell's");
            }
            return ours.group(1);
        } finally {
            health.disconnect();
        }
    }

    private static SSLContext trusting(LocalCertificate installed) throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        store.setCertificateEntry("localhost", installed.certificate());
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }
}
