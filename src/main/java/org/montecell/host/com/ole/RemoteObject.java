package org.montecell.host.com.ole;

import static org.montecell.host.com.ole.VariantLayout.EXCEPTION_BYTES;
import static org.montecell.host.com.ole.VariantLayout.EXCEPTION_DESCRIPTION;
import static org.montecell.host.com.ole.VariantLayout.EXCEPTION_HELP_FILE;
import static org.montecell.host.com.ole.VariantLayout.EXCEPTION_SOURCE;
import static org.montecell.host.com.ole.VariantLayout.PARAMETERS_BYTES;
import static org.montecell.host.com.ole.VariantLayout.PARAMETERS_COUNT;
import static org.montecell.host.com.ole.VariantLayout.VARIANT_BYTES;

import com.sun.jna.Pointer;
import com.sun.jna.WString;
import java.util.UUID;

/** An IDispatch of another process: a Range or a Workbook of Excel's, or the server when it is being tried. */
public final class RemoteObject {
    private static final int GET_IDS_OF_NAMES = 5;
    private static final int INVOKE = 6;
    private static final int METHOD_OR_PROPERTY = 3;

    /** Excel refuses some calls in a locale whose language pack it lacks, but never in this one. */
    private static final int US_ENGLISH = 0x409;

    private static final UUID IID_NULL = new UUID(0, 0);

    private final Pointer dispatch;
    private final NativeArena arena;

    public RemoteObject(Variant.Reference reference) {
        dispatch = reference.dispatch();
        arena = reference.arena();
    }

    /** Itself, as an argument. */
    public Variant.Reference reference() {
        return new Variant.Reference(dispatch, arena);
    }

    /** Calls a method, or reads a property. */
    public Variant call(String member, Variant... arguments) {
        int[] id = new int[1];
        WString[] names = {new WString(member)};
        Ole.check(member, Ole.method(dispatch, GET_IDS_OF_NAMES, Ole.bytes(IID_NULL), names, 1, US_ENGLISH, id));
        try (NativeArena call = new NativeArena()) {
            Pointer reversed = call.variants(arguments.length);
            for (int index = 0; index < arguments.length; index++) {
                VariantWriter.write(arguments[index], reversed.share((arguments.length - 1L - index) * VARIANT_BYTES));
            }
            Pointer parameters = call.allocate(PARAMETERS_BYTES);
            parameters.setPointer(0, reversed);
            parameters.setInt(PARAMETERS_COUNT, arguments.length);
            Pointer result = call.variants(1);
            Pointer exception = call.allocate(EXCEPTION_BYTES);
            int status = Ole.method(
                    dispatch,
                    INVOKE,
                    id[0],
                    Ole.bytes(IID_NULL),
                    US_ENGLISH,
                    METHOD_OR_PROPERTY,
                    parameters,
                    result,
                    exception,
                    new int[1]);
            String description = takeDescription(exception);
            if (status < 0 && !description.isEmpty()) {
                throw new ComException(description);
            }
            Ole.check(member, status);
            return new VariantReader(arena).read(result);
        }
    }

    /** As {@link #call}, for a member that gives an object. */
    public RemoteObject object(String member, Variant... arguments) {
        if (call(member, arguments) instanceof Variant.Reference reference) {
            return new RemoteObject(reference);
        }
        throw new ComException(member + " is not an object");
    }

    /** The caller owns the strings of an EXCEPINFO. */
    private static String takeDescription(Pointer exception) {
        String description = Ole.readString(exception.getPointer(EXCEPTION_DESCRIPTION));
        for (int text : new int[] {EXCEPTION_SOURCE, EXCEPTION_DESCRIPTION, EXCEPTION_HELP_FILE}) {
            Ole.automation("SysFreeString").invokeVoid(new Object[] {exception.getPointer(text)});
        }
        return description.strip();
    }
}
