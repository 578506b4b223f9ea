package org.montecell.host.com.ole;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The functions and constants of Windows that the bridge uses. jna-platform has no class factory, and makes an object of
 * each cell of an array, so the structures are read in place. Every offset in this package is that of 64-bit Windows.
 */
public final class Ole {
    public static final int S_OK = 0;
    public static final int E_NOTIMPL = 0x80004001;
    static final int E_NOINTERFACE = 0x80004002;
    static final int E_UNEXPECTED = 0x8000FFFF;
    public static final int DISP_E_EXCEPTION = 0x80020009;
    public static final int CLSCTX_LOCAL_SERVER = 4;
    public static final int POINTER_BYTES = 8;

    static final UUID IID_UNKNOWN = UUID.fromString("00000000-0000-0000-c000-000000000046");
    public static final UUID IID_CLASS_FACTORY = UUID.fromString("00000001-0000-0000-c000-000000000046");
    public static final UUID IID_DISPATCH = UUID.fromString("00020400-0000-0000-c000-000000000046");

    private static final int COINIT_MULTITHREADED = 0;

    private Ole() {}

    /** Lets this thread use COM. Incoming calls then arrive on threads of their own, with no message loop. */
    public static void initialise() {
        if (Native.POINTER_SIZE != POINTER_BYTES) {
            throw new ComException("the COM server needs a 64-bit Java, even for 32-bit Excel");
        }
        check("starting COM", com("CoInitializeEx", Pointer.NULL, COINIT_MULTITHREADED));
    }

    /** Calls a function of ole32, and returns its HRESULT. */
    public static int com(String function, @Nullable Object... arguments) {
        return NativeLibrary.getInstance("ole32").getFunction(function).invokeInt(arguments);
    }

    /** A function of oleaut32, whose allocator owns every string and array that crosses COM. */
    static Function automation(String function) {
        return Automation.LIBRARY.getFunction(function);
    }

    /** Calls the method in this slot of an interface's table. */
    static int method(Pointer object, int slot, @Nullable Object... arguments) {
        @Nullable Object[] all = new Object[arguments.length + 1];
        all[0] = object;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        return Function.getFunction(object.getPointer(0).getPointer((long) slot * POINTER_BYTES))
                .invokeInt(all);
    }

    public static void check(String action, int result) {
        if (result < 0) {
            throw new ComException(String.format("%s failed with code 0x%08X", action, result));
        }
    }

    /** A GUID as it lies in memory: three little-endian fields, and then eight bytes. */
    public static byte[] bytes(UUID id) {
        long high = id.getMostSignificantBits();
        return ByteBuffer.allocate(16)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) (high >>> 32))
                .putShort((short) (high >>> 16))
                .putShort((short) high)
                .order(ByteOrder.BIG_ENDIAN)
                .putLong(id.getLeastSignificantBits())
                .array();
    }

    /** A BSTR, which its receiver frees. */
    public static Pointer newString(String text) {
        return allocated(
                automation("SysAllocStringLen").invokePointer(new Object[] {text.toCharArray(), text.length()}));
    }

    /** A BSTR's length in bytes lies before it, so it may hold any character. A null one is empty. */
    static String readString(@Nullable Pointer text) {
        return text == null ? "" : new String(text.getCharArray(0, text.getInt(-Integer.BYTES) / Character.BYTES));
    }

    static Pointer allocated(@Nullable Pointer memory) {
        if (memory == null) {
            throw new ComException("there is not enough memory for the value");
        }
        return memory;
    }

    /** Loaded on first use, and then held, since JNA unloads a library that nothing refers to. */
    private static final class Automation {
        static final NativeLibrary LIBRARY = NativeLibrary.getInstance("oleaut32");
    }

    /** Frees what a VARIANT holds. */
    static void clear(Pointer variant) {
        automation("VariantClear").invokeInt(new Object[] {variant});
    }

    /** IUnknown's AddRef. Whoever receives the pointer must release it. */
    static Pointer addReference(Pointer object) {
        method(object, 1);
        return object;
    }

    public static void release(Pointer object) {
        method(object, 2);
    }
}
