package org.montecell.host.com;

import static org.montecell.host.com.ole.VariantLayout.EXCEPTION_BYTES;
import static org.montecell.host.com.ole.VariantLayout.EXCEPTION_CODE;
import static org.montecell.host.com.ole.VariantLayout.EXCEPTION_DESCRIPTION;
import static org.montecell.host.com.ole.VariantLayout.EXCEPTION_SOURCE;
import static org.montecell.host.com.ole.VariantLayout.PARAMETERS_COUNT;
import static org.montecell.host.com.ole.VariantLayout.PARAMETERS_NAMED_COUNT;
import static org.montecell.host.com.ole.VariantLayout.VARIANT_BYTES;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.montecell.host.com.ole.ComException;
import org.montecell.host.com.ole.ExportedObject;
import org.montecell.host.com.ole.NativeArena;
import org.montecell.host.com.ole.Ole;
import org.montecell.host.com.ole.Variant;
import org.montecell.host.com.ole.VariantReader;
import org.montecell.host.com.ole.VariantWriter;

/** The IDispatch in front of a {@link Session}. It has no type library, so clients bind by name. */
final class DispatchObject extends ExportedObject {
    /** VBA's {@code vbObjectError + 513}. The module tells a refusal from a lost server by it. */
    static final int REFUSED = 0x80040201;

    private static final int DISP_E_MEMBERNOTFOUND = 0x80020003;
    private static final int DISP_E_UNKNOWNNAME = 0x80020006;
    private static final int DISP_E_NONAMEDARGS = 0x80020007;
    private static final int DISPID_UNKNOWN = -1;
    private static final int METHOD_OR_PROPERTY = 3;

    private static final VirtualTable VIRTUAL_TABLE = new VirtualTable(
            (GetTypeInfoCount) (self, count) -> guarded(() -> {
                count.setInt(0, 0);
                return Ole.S_OK;
            }),
            (GetTypeInfo) (self, index, locale, result) -> guarded(() -> {
                result.setPointer(0, Pointer.NULL);
                return Ole.E_NOTIMPL;
            }),
            (GetIdsOfNames) (self, reserved, names, count, locale, ids) -> guarded(() -> identify(names, count, ids)),
            (Invoke) (self, id, reserved, locale, flags, parameters, result, exception, faultyArgument) ->
                    guarded(() -> find(self, DispatchObject.class).invoke(id, flags, parameters, result, exception)));

    private final Session session;
    private final Runnable whenReleased;

    /** IDispatch::GetTypeInfoCount, with which the xlwings DLL asks whether the server is alive. */
    interface GetTypeInfoCount extends Callback {
        int invoke(Pointer self, Pointer count);
    }

    /** IDispatch::GetTypeInfo. */
    interface GetTypeInfo extends Callback {
        int invoke(Pointer self, int index, int locale, Pointer result);
    }

    /** IDispatch::GetIDsOfNames. */
    interface GetIdsOfNames extends Callback {
        int invoke(Pointer self, Pointer reserved, Pointer names, int count, int locale, Pointer ids);
    }

    /** IDispatch::Invoke. */
    interface Invoke extends Callback {
        int invoke(
                Pointer self,
                int id,
                Pointer reserved,
                int locale,
                short flags,
                Pointer parameters,
                @Nullable Pointer result,
                @Nullable Pointer exception,
                @Nullable Pointer faultyArgument);
    }

    DispatchObject(Session session, Runnable whenReleased) {
        super(Ole.IID_DISPATCH, VIRTUAL_TABLE);
        this.session = session;
        this.whenReleased = whenReleased;
    }

    @Override
    protected void released() {
        whenReleased.run();
    }

    /** Any names after the first are those of named arguments, which no member has. */
    private static int identify(Pointer names, int count, Pointer ids) {
        for (long index = 0; index < count; index++) {
            ids.setInt(index * Integer.BYTES, DISPID_UNKNOWN);
        }
        Optional<Session.Member> member = count == 0
                ? Optional.empty()
                : Session.Member.named(names.getPointer(0).getWideString(0));
        member.ifPresent(known -> ids.setInt(0, known.id()));
        return member.isPresent() && count == 1 ? Ole.S_OK : DISP_E_UNKNOWNNAME;
    }

    private int invoke(int id, short flags, Pointer parameters, @Nullable Pointer result, @Nullable Pointer exception) {
        Optional<Session.Member> member = Session.Member.withId(id);
        if (member.isEmpty() || (flags & METHOD_OR_PROPERTY) == 0) {
            return DISP_E_MEMBERNOTFOUND;
        }
        if (parameters.getInt(PARAMETERS_NAMED_COUNT) > 0) {
            return DISP_E_NONAMEDARGS;
        }
        try (NativeArena arena = new NativeArena()) {
            Variant answer = session.answer(member.get(), arguments(parameters, arena));
            if (result != null) {
                VariantWriter.write(answer, result);
            }
            return Ole.S_OK;
        } catch (ComException refusal) {
            return raise(String.valueOf(refusal.getMessage()), exception);
        } catch (OutOfMemoryError e) {
            return raise("there is not enough memory for this call now", exception);
        } catch (RuntimeException | Error defect) {
            return raise("internal error, please report it: " + defect, exception);
        }
    }

    private static List<Variant> arguments(Pointer parameters, NativeArena arena) {
        VariantReader reader = new VariantReader(arena);
        List<Variant> arguments = new ArrayList<>();
        for (long index = parameters.getInt(PARAMETERS_COUNT) - 1L; index >= 0; index--) {
            arguments.add(reader.read(parameters.getPointer(0).share(index * VARIANT_BYTES)));
        }
        return arguments;
    }

    private static int raise(String message, @Nullable Pointer exception) {
        if (exception == null) {
            return REFUSED;
        }
        exception.clear(EXCEPTION_BYTES);
        exception.setInt(EXCEPTION_CODE, REFUSED);
        exception.setPointer(EXCEPTION_SOURCE, Ole.newString("Montecell"));
        exception.setPointer(EXCEPTION_DESCRIPTION, Ole.newString(message));
        return Ole.DISP_E_EXCEPTION;
    }
}
