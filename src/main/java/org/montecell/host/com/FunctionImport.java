package org.montecell.host.com;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.montecell.host.com.ole.ComException;
import org.montecell.host.com.ole.RemoteObject;
import org.montecell.host.com.ole.Variant;

/** The xlwings add-in's Import Functions button: puts the VBA module into a workbook. */
final class FunctionImport {
    private FunctionImport() {}

    static void into(RemoteObject workbook) {
        RemoteObject components = components(workbook);
        if (find(components, VbaModule.DIRECT).isPresent()) {
            throw new ComException("The workbook has these functions already, in the module "
                    + VbaModule.DIRECT.moduleName() + ". To call them through xlwings, remove that module first");
        }
        RemoteObject excel = workbook.object("Application");
        try {
            Path file = Files.createTempFile("montecell-", ".bas");
            try {
                Files.writeString(file, VbaModule.XLWINGS.source());
                replace(components, Variant.of(file.toString()), excel);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new ComException("The module cannot be written to the temporary folder: " + e.getMessage());
        }
        String book = "'" + workbook.call("Name").text().replace("'", "''") + "'!";
        try {
            excel.call("Run", Variant.of(book + VbaModule.HELP_MACRO));
        } catch (ComException e) {
            throw new ComException("The functions are imported, but their help is not set: " + e.getMessage()
                    + "\nUnder Tools > References in the VBA editor, tick xlwings. Then run the macro "
                    + VbaModule.HELP_MACRO);
        }
    }

    private static RemoteObject components(RemoteObject workbook) {
        try {
            return workbook.object("VBProject").object("VBComponents");
        } catch (ComException e) {
            throw new ComException("The workbook's VBA project cannot be changed: " + e.getMessage()
                    + "\nIn the Trust Center's macro settings, tick Trust access to the VBA project object model");
        }
    }

    /** Excel sometimes refuses this from another process. The add-in has a macro that does the same from within. */
    private static void replace(RemoteObject components, Variant file, RemoteObject excel) {
        try {
            find(components, VbaModule.XLWINGS).ifPresent(old -> components.call("Remove", old.reference()));
            components.call("Import", file);
        } catch (ComException refused) {
            excel.call("Run", Variant.of("ImportXlwingsUdfsModule"), file);
        }
    }

    private static Optional<RemoteObject> find(RemoteObject components, VbaModule module) {
        try {
            return Optional.of(components.object("Item", Variant.of(module.moduleName())));
        } catch (ComException absent) {
            return Optional.empty();
        }
    }
}
