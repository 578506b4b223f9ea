package org.montecell.host.install;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The rule that picks Java's garbage collector. The default collector can fail to place a large array in a half-empty
 * heap, so Montecell asks for the serial one. Java refuses to be given two, so it does not if the user has named any.
 * The launcher scripts' lines are generated from these constants.
 */
public final class GarbageCollector {
    public static final String OPTION = "-XX:+UseSerialGC";

    /** The environment variables through which a user can give Java options. */
    public static final List<String> VARIABLES =
            List.of("MONTECELL_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** An option that contains this counts as the user's own choice. */
    public static final String MARK = "GC";

    private GarbageCollector() {}

    /** The option to add, given the value of each variable. */
    static Optional<String> option(UnaryOperator<String> environment) {
        return Optional.of(OPTION)
                .filter(any -> VARIABLES.stream().map(environment).noneMatch(options -> options.contains(MARK)));
    }
}
