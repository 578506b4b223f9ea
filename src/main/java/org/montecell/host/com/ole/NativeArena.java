package org.montecell.host.com.ole;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Owns the native memory and the references of one call, and gives them all back at its end. */
public final class NativeArena implements AutoCloseable {
    private final Deque<Runnable> releases = new ArrayDeque<>();

    /** Zeroed memory. */
    public Pointer allocate(int bytes) {
        Memory memory = new Memory(bytes);
        releases.push(memory::close);
        memory.clear();
        return memory;
    }

    /** Empty VARIANTs, side by side. Whatever they come to hold is freed with them. */
    Pointer variants(int count) {
        Pointer first = allocate(Math.max(1, count) * VariantLayout.VARIANT_BYTES);
        for (long index = 0; index < count; index++) {
            Pointer variant = first.share(index * VariantLayout.VARIANT_BYTES);
            releases.push(() -> Ole.clear(variant));
        }
        return first;
    }

    /** Takes a reference of its own to an IDispatch. */
    public Pointer hold(Pointer dispatch) {
        Ole.addReference(dispatch);
        releases.push(() -> Ole.release(dispatch));
        return dispatch;
    }

    @Override
    public void close() {
        while (!releases.isEmpty()) {
            releases.pop().run();
        }
    }
}
