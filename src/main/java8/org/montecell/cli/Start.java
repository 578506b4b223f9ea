package org.montecell.cli;

/** The jar's entry. It alone is compiled for Java 8, so that a Java too old for the rest can still say so. */
public final class Start {
    private static final int LEAST_JAVA = 17;

    private Start() {}

    public static void main(String[] arguments) {
        // Up to Java 8 it reads 1.8, and then 9, 10 and so on.
        String version = System.getProperty("java.specification.version", "").replaceFirst("^1\\.", "");
        if (Integer.parseInt(version) < LEAST_JAVA) {
            System.err.println("montecell: Java " + LEAST_JAVA + " or newer is needed, but "
                    + System.getProperty("java.home") + " is Java " + version
                    + ". Set JAVA_HOME to the folder of a newer one");
            System.exit(Main.BAD_USAGE);
        }
        Main.main(arguments);
    }
}
