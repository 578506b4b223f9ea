package org.montecell.host.com;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.catalogue.dispatch.Request;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.host.com.ole.ComException;
import org.montecell.host.com.ole.RemoteObject;
import org.montecell.host.com.ole.Variant;

/** What one client can ask: the members of the xlwings server that its add-in uses for functions, and the version. */
record Session(Dispatcher dispatcher, String id) {
    /** A member of the COM object. */
    enum Member {
        CALLUDF(1),
        VERSION(2),
        MODULE(3),
        TUPLE(4),
        CALL(5),
        STR(6),
        EXEC(7);

        private final int id;

        Member(int id) {
            this.id = id;
        }

        static Optional<Member> named(String name) {
            return Arrays.stream(values())
                    .filter(member -> member.name().equalsIgnoreCase(name))
                    .findFirst();
        }

        static Optional<Member> withId(int id) {
            return Arrays.stream(values()).filter(member -> member.id == id).findFirst();
        }

        /** Its DISPID. */
        int id() {
            return id;
        }
    }

    /**
     * Import Functions runs {@code Str(Call(Module("xlwings"), "import_udfs", Tuple(modules, workbook)))}. The add-in only
     * passes the handles back, so each is the value itself, and the server keeps no reference to the workbook. Restart
     * runs {@code Exec("")}.
     *
     * @throws ComException with the message for the user
     */
    Variant answer(Member member, List<Variant> arguments) {
        return switch (member) {
            case CALLUDF -> calculate(at(arguments, 1).text(), at(arguments, 2), at(arguments, 3), at(arguments, 4));
            case VERSION -> Variant.of(Version.CURRENT);
            case MODULE, STR -> Variant.of(at(arguments, 0).text());
            case TUPLE -> new Variant.Items(arguments);
            case CALL -> importFunctions(at(arguments, 1).text(), at(arguments, 2));
            case EXEC -> {
                if (!at(arguments, 0).text().isEmpty()) {
                    throw noPython(at(arguments, 0).text());
                }
                yield Variant.of("");
            }
        };
    }

    /** {@code CallUDF(module, function, arguments, [workbook], [caller])}. The module does not matter. */
    private Variant calculate(String function, Variant arguments, Variant workbook, Variant caller) {
        if (!(arguments instanceof Variant.Items list)) {
            throw new ComException("CallUDF takes a module, a function and a one-dimensional array of its arguments");
        }
        List<Grid> cells = list.items().stream().map(Ranges::cells).toList();
        boolean isFrom1904 = Catalogue.find(function)
                        .filter(found -> Catalogue.mayUseDates(found, cells))
                        .isPresent()
                && isFrom1904(workbook);
        Outcome outcome = dispatcher.call(new Request(function, cells, id, Ranges.address(caller), isFrom1904));
        if (outcome instanceof Outcome.Failure failure) {
            throw new ComException(failure.message());
        }
        return new Variant.Cells(((Outcome.Success) outcome).result());
    }

    private static Variant importFunctions(String function, Variant tuple) {
        if (!function.equals("import_udfs")) {
            throw noPython(function);
        }
        if (tuple instanceof Variant.Items items && at(items.items(), 1) instanceof Variant.Reference workbook) {
            FunctionImport.into(new RemoteObject(workbook));
            return Variant.of("");
        }
        throw new ComException("import_udfs takes a tuple of the modules and the workbook");
    }

    /** Our module sends the calling workbook's setting, and one that xlwings wrote sends the workbook. */
    private static boolean isFrom1904(Variant workbook) {
        try {
            Variant setting =
                    workbook instanceof Variant.Reference book ? new RemoteObject(book).call("Date1904") : workbook;
            return setting.equals(Variant.of(true));
        } catch (ComException notAWorkbook) {
            return false;
        }
    }

    private static ComException noPython(String code) {
        return new ComException("the interpreter is Montecell, which cannot run Python: " + Words.quote(code));
    }

    private static Variant at(List<Variant> arguments, int position) {
        return position < arguments.size() ? arguments.get(position) : Variant.omitted();
    }
}
