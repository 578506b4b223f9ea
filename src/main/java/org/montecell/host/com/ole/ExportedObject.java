package org.montecell.host.com.ole;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** A Java object that COM can call. This is its IUnknown: it lives, and holds native memory, until its last release. */
public abstract class ExportedObject {
    private static final Map<Pointer, ExportedObject> LIVE = new ConcurrentHashMap<>();

    private final UUID interfaceId;
    private final Memory self = new Memory(Ole.POINTER_BYTES);
    private final AtomicInteger references = new AtomicInteger(1);

    /** IUnknown::QueryInterface. */
    interface QueryInterface extends Callback {
        int invoke(Pointer self, Pointer wanted, Pointer result);
    }

    /** IUnknown::AddRef and IUnknown::Release. */
    interface Count extends Callback {
        int invoke(Pointer self);
    }

    /** An interface's table of methods. It keeps the callbacks, whose native entry points would go with them. */
    public static final class VirtualTable {
        private final List<Callback> methods;
        private final Memory slots;

        /** The methods that follow IUnknown's, in the interface's order. */
        public VirtualTable(Callback... own) {
            QueryInterface query = (self, wanted, result) ->
                    guarded(() -> find(self, ExportedObject.class).query(wanted, result));
            Count addRef = self ->
                    guarded(() -> find(self, ExportedObject.class).references.incrementAndGet());
            Count release =
                    self -> guarded(() -> find(self, ExportedObject.class).release());
            methods = Stream.concat(Stream.of(query, addRef, release), Arrays.stream(own))
                    .toList();
            slots = new Memory((long) methods.size() * Ole.POINTER_BYTES);
            for (int slot = 0; slot < methods.size(); slot++) {
                slots.setPointer(
                        (long) slot * Ole.POINTER_BYTES, CallbackReference.getFunctionPointer(methods.get(slot)));
            }
        }
    }

    protected ExportedObject(UUID interfaceId, VirtualTable table) {
        this.interfaceId = interfaceId;
        self.setPointer(0, table.slots);
    }

    /** Every callback runs in this. JNA would turn a Throwable that escaped into success with an empty result. */
    public static int guarded(IntSupplier method) {
        try {
            return method.getAsInt();
        } catch (Throwable thrown) {
            return Ole.E_UNEXPECTED;
        }
    }

    protected static <T extends ExportedObject> T find(Pointer self, Class<T> type) {
        return type.cast(Objects.requireNonNull(LIVE.get(self)));
    }

    /** Makes it callable. The creator has the first reference. */
    public final Pointer export() {
        LIVE.put(self, this);
        return self;
    }

    public final int query(Pointer wanted, Pointer result) {
        byte[] id = wanted.getByteArray(0, 16);
        if (!Arrays.equals(id, Ole.bytes(interfaceId)) && !Arrays.equals(id, Ole.bytes(Ole.IID_UNKNOWN))) {
            result.setPointer(0, Pointer.NULL);
            return Ole.E_NOINTERFACE;
        }
        references.incrementAndGet();
        result.setPointer(0, self);
        return Ole.S_OK;
    }

    public final int release() {
        int left = references.decrementAndGet();
        if (left == 0) {
            LIVE.remove(self);
            self.close();
            released();
        }
        return left;
    }

    /** Called after the last release. */
    protected void released() {}
}
