package org.montecell.finance.engine.greeks;

import java.util.List;

/** A name is neither a Greek of the model nor one of its keys. It lists the Greeks, so that a caller can suggest one. */
public final class UnknownGreekException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final String[] known;

    UnknownGreekException(String name, List<String> known) {
        super("the model has no Greek named " + name);
        this.name = name;
        this.known = known.toArray(String[]::new);
    }

    public String name() {
        return name;
    }

    public List<String> known() {
        return List.of(known);
    }
}
