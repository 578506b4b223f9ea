package org.montecell.host.libreoffice;

import com.sun.star.beans.NamedValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.task.XJob;
import com.sun.star.uno.Any;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.util.XModifiable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs when a document has loaded. LibreOffice 7.4 does not bind Excel's stored names, so this respells them. */
final class LoadJob extends WeakBase implements XJob {
    private static final String EDIT_READ_ONLY = "IsChangeReadOnlyEnabled";

    @Override
    public Object execute(NamedValue[] arguments) throws com.sun.star.uno.Exception {
        if (find(arguments, "Environment") instanceof NamedValue[] environment) {
            XSpreadsheetDocument document =
                    UnoRuntime.queryInterface(XSpreadsheetDocument.class, find(environment, "Model"));
            List<Runnable> edits = document == null ? List.of() : StoredNames.respellings(document);
            if (!edits.isEmpty()) {
                applyUnnoticed(edits, document);
            }
        }
        return Any.VOID;
    }

    /** The user has changed nothing, so nothing is left to undo or save. Only a redrawn chart still counts as a change. */
    private static void applyUnnoticed(List<Runnable> edits, XSpreadsheetDocument document)
            throws com.sun.star.uno.Exception {
        XCalculatable calculation = UnoRuntime.queryInterface(XCalculatable.class, document);
        XModifiable state = UnoRuntime.queryInterface(XModifiable.class, document);
        XPropertySet properties = UnoRuntime.queryInterface(XPropertySet.class, document);
        XUndoManager undo =
                UnoRuntime.queryInterface(XUndoManagerSupplier.class, document).getUndoManager();
        boolean automatic = calculation.isAutomaticCalculationEnabled();
        boolean modified = state.isModified();
        Object editReadOnly = properties.getPropertyValue(EDIT_READ_ONLY);
        properties.setPropertyValue(EDIT_READ_ONLY, true);
        calculation.enableAutomaticCalculation(false);
        try {
            edits.forEach(Runnable::run);
        } finally {
            calculation.enableAutomaticCalculation(automatic);
            calculation.calculateAll();
            properties.setPropertyValue(EDIT_READ_ONLY, editReadOnly);
        }
        undo.clear();
        if (!modified && state.isModified()) {
            state.setModified(false);
        }
    }

    private static @Nullable Object find(NamedValue[] values, String name) {
        for (NamedValue value : values) {
            if (value.Name.equals(name)) {
                return value.Value;
            }
        }
        return null;
    }
}
