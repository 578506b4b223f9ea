package org.montecell.host.com;

import com.sun.jna.Pointer;
import com.sun.jna.WString;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.host.com.ole.NativeArena;
import org.montecell.host.com.ole.Ole;
import org.montecell.host.com.ole.RemoteObject;
import org.montecell.host.com.ole.Variant;

/** The out-of-process COM server. While it is open, Windows sends it the clients of its class. */
public final class ComServer implements AutoCloseable {
    /** Saved workbooks hold this name in their module, so it can never change. */
    public static final String PROG_ID = "Montecell.Server";

    public static final UUID CLASS_ID = UUID.fromString("3f9a6c1e-52d7-4b08-a4e3-8c71d05b29f6");

    /** What the xlwings add-in attaches to when Debug UDFs is ticked. */
    public static final UUID XLWINGS_DEBUG_CLASS_ID = UUID.fromString("506e67c3-55b5-48c3-a035-eed5deea7d6d");

    private static final int REGCLS_SINGLEUSE = 0;
    private static final int REGCLS_MULTIPLEUSE = 1;

    /** Windows and the xlwings DLL both give up on a server after two minutes. */
    private static final Duration FIRST_CLIENT = Duration.ofMinutes(2);

    /** So that a macro which makes and drops objects in a loop does not start Java each time. */
    private static final Duration LINGER = Duration.ofSeconds(2);

    private final Clients clients = new Clients();
    private final int registration;

    private ComServer(UUID classId, int use, Dispatcher dispatcher) {
        Ole.initialise();
        ClassFactory factory = new ClassFactory(dispatcher, clients);
        int[] cookie = new int[1];
        int status = Ole.com(
                "CoRegisterClassObject", Ole.bytes(classId), factory.export(), Ole.CLSCTX_LOCAL_SERVER, use, cookie);
        factory.release();
        Ole.check("registering the COM class", status);
        registration = cookie[0];
    }

    /** Serves any number of clients, at the same time. */
    public static ComServer shared(UUID classId, Dispatcher dispatcher) {
        return new ComServer(classId, REGCLS_MULTIPLEUSE, dispatcher);
    }

    /** Serves the client that started it. The xlwings DLL kills its server and reuses the class, so none may linger. */
    public static ComServer forOneClient(UUID classId, Dispatcher dispatcher) {
        return new ComServer(classId, REGCLS_SINGLEUSE, dispatcher);
    }

    /** Does as the VBA module does: has Windows start the registered server, and calls it. Returns its version. */
    public static String tryRegistered() {
        Ole.initialise();
        try (NativeArena arena = new NativeArena()) {
            Pointer classId = arena.allocate(16);
            Ole.check("finding " + PROG_ID, Ole.com("CLSIDFromProgID", new WString(PROG_ID), classId));
            Pointer created = arena.allocate(Ole.POINTER_BYTES);
            Ole.check(
                    "starting " + PROG_ID,
                    Ole.com(
                            "CoCreateInstance",
                            classId,
                            Pointer.NULL,
                            Ole.CLSCTX_LOCAL_SERVER,
                            Ole.bytes(Ole.IID_DISPATCH),
                            created));
            RemoteObject server = new RemoteObject(new Variant.Reference(arena.hold(created.getPointer(0)), arena));
            Ole.release(created.getPointer(0)); // the arena has its own reference
            server.call("CallUDF", Variant.omitted(), Variant.of("RAND"), new Variant.Items(List.of(Variant.of(2))));
            return server.call("Version").text();
        }
    }

    /** Returns once the last client has gone, or if none comes. */
    public void awaitLastClient() throws InterruptedException {
        clients.awaitNone(FIRST_CLIENT, LINGER);
    }

    @Override
    public void close() {
        Ole.com("CoRevokeClassObject", registration);
    }
}
