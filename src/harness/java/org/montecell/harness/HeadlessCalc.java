package org.montecell.harness;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.beans.PropertyValue;
import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.bridge.XUnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.connection.NoConnectException;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.XSpreadsheetDocument;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A real LibreOffice with no window, run as a scratch user and driven through UNO. */
public final class HeadlessCalc implements AutoCloseable {
    private final Process office;
    private final XMultiServiceFactory services;

    public HeadlessCalc(ScratchUser user) throws Exception {
        String socket = "socket,host=127.0.0.1,port=" + ScratchUser.freePorts() + ",tcpNoDelay=1;urp;";
        office = user.command(List.of("soffice", "--headless", "--norestore", "--accept=" + socket))
                .redirectOutput(user.home().resolve("soffice.log").toFile())
                .start();
        try {
            services = connect("uno:" + socket + "StarOffice.ServiceManager");
        } catch (Exception e) {
            close();
            throw e;
        }
    }

    public CalcDocument create() throws Exception {
        return load("private:factory/scalc", false);
    }

    public CalcDocument open(Path file) throws Exception {
        return load(file.toUri().toString(), false);
    }

    public CalcDocument openReadOnly(Path file) throws Exception {
        return load(file.toUri().toString(), true);
    }

    public <T> T service(Class<T> type, String name) throws Exception {
        return queryInterface(type, services.createInstance(name));
    }

    /** The Montecell servers that this LibreOffice has started. */
    public List<ProcessHandle> servers() {
        return office.descendants().filter(HeadlessCalc::isServer).toList();
    }

    /** Kills LibreOffice alone. A server that it started is meant to notice. */
    @Override
    public void close() {
        office.descendants().filter(process -> !isServer(process)).forEach(ProcessHandle::destroyForcibly);
        office.destroyForcibly().onExit().join();
    }

    static PropertyValue property(String name, Object value) {
        PropertyValue property = new PropertyValue();
        property.Name = name;
        property.Value = value;
        return property;
    }

    private static boolean isServer(ProcessHandle process) {
        return process.info().command().orElse("").endsWith("/java");
    }

    private XMultiServiceFactory connect(String url) throws Exception {
        XUnoUrlResolver resolver =
                UnoUrlResolver.create(Bootstrap.createInitialComponentContext((Map<String, Object>) null));
        for (int attempt = 1; ; attempt++) {
            try {
                return queryInterface(XMultiServiceFactory.class, resolver.resolve(url));
            } catch (NoConnectException starting) {
                if (attempt == 600 || !office.isAlive()) {
                    throw starting;
                }
                Thread.sleep(100);
            }
        }
    }

    private CalcDocument load(String url, boolean readOnly) throws Exception {
        PropertyValue[] options = {property("Hidden", true), property("ReadOnly", readOnly)};
        return new CalcDocument(queryInterface(
                XSpreadsheetDocument.class,
                service(XComponentLoader.class, "com.sun.star.frame.Desktop")
                        .loadComponentFromURL(url, "_blank", 0, options)));
    }
}
