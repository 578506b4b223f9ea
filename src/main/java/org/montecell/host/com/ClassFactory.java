package org.montecell.host.com;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.host.com.ole.ExportedObject;
import org.montecell.host.com.ole.Ole;

/** The IClassFactory that gives each client an object of its own, and so its own list of failures. */
final class ClassFactory extends ExportedObject {
    private static final int CLASS_E_NOAGGREGATION = 0x80040110;

    /** Tells Windows to start another server for this client. */
    private static final int CO_E_SERVER_STOPPING = 0x80080008;

    private static final VirtualTable VIRTUAL_TABLE = new VirtualTable(
            (CreateInstance) (self, outer, wanted, result) ->
                    guarded(() -> find(self, ClassFactory.class).create(outer, wanted, result)),
            (LockServer)
                    (self, lock) -> guarded(() -> find(self, ClassFactory.class).lock(lock != 0)));

    private final Dispatcher dispatcher;
    private final Clients clients;

    /** IClassFactory::CreateInstance. */
    interface CreateInstance extends Callback {
        int invoke(Pointer self, @Nullable Pointer outer, Pointer wanted, Pointer result);
    }

    /** IClassFactory::LockServer. */
    interface LockServer extends Callback {
        int invoke(Pointer self, int lock);
    }

    ClassFactory(Dispatcher dispatcher, Clients clients) {
        super(Ole.IID_CLASS_FACTORY, VIRTUAL_TABLE);
        this.dispatcher = dispatcher;
        this.clients = clients;
    }

    private int create(@Nullable Pointer outer, Pointer wanted, Pointer result) {
        result.setPointer(0, Pointer.NULL);
        if (outer != null) {
            return CLASS_E_NOAGGREGATION;
        }
        DispatchObject object =
                new DispatchObject(new Session(dispatcher, UUID.randomUUID().toString()), clients::leave);
        if (!clients.enter()) {
            return CO_E_SERVER_STOPPING;
        }
        try {
            object.export();
            return object.query(wanted, result);
        } finally {
            object.release();
        }
    }

    private int lock(boolean locked) {
        if (locked) {
            return clients.enter() ? Ole.S_OK : CO_E_SERVER_STOPPING;
        }
        clients.leave();
        return Ole.S_OK;
    }
}
