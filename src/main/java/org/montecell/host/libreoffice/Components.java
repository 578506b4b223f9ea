package org.montecell.host.libreoffice;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.uno.XComponentContext;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The extension's entry point. This package runs inside LibreOffice, and only forwards calls to the server. */
public final class Components {
    /** An installed LibreOffice knows them by these names, whatever the classes are called. */
    private static final String ADD_IN = "org.montecell.calc.AddIn";

    private static final String LOAD_JOB = "org.montecell.calc.LoadJob";

    private Components() {}

    /** LibreOffice's loader finds this by its name. The implementations are listed in {@code montecell.components}. */
    public static @Nullable XSingleComponentFactory __getComponentFactory(String implementation) {
        if (implementation.equals(ADD_IN)) {
            return new Factory(AddIn::create);
        }
        return implementation.equals(LOAD_JOB) ? new Factory(LoadJob::new) : null;
    }

    private record Factory(Supplier<Object> component) implements XSingleComponentFactory {
        @Override
        public Object createInstanceWithContext(XComponentContext context) {
            return component.get();
        }

        @Override
        public Object createInstanceWithArgumentsAndContext(Object[] arguments, XComponentContext context) {
            return component.get();
        }
    }
}
