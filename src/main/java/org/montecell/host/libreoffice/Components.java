package org.montecell.host.libreoffice;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.uno.XComponentContext;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The extension's entry point. This package runs inside LibreOffice, and only forwards calls to the server. */
public final class Components {
    private Components() {}

    /** LibreOffice's loader finds this by its name. The implementations are listed in {@code montecell.components}. */
    public static @Nullable XSingleComponentFactory __getComponentFactory(String implementation) {
        if (implementation.equals(AddIn.class.getName())) {
            return new Factory(AddIn::create);
        }
        return implementation.equals(LoadJob.class.getName()) ? new Factory(LoadJob::new) : null;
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
