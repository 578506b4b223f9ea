package org.montecell.cli;

/** The jar's entry. It alone is compiled for Java 8, so that a Java too old for the rest can still say so. */
public final class Start {
    private static final int LEAST_JAVA = 17;

    private Start() {}

    public static void main(String[] arguments) {
        // Up to Java 8 it reads 1.8, and then 9, 10 and so on.
        String version = System.getProperty("java.specification.version", "").replaceFirst("^1\\.", "");
        if (Integer.parseInt(version) < LEAST_JAVA) {
            refuse("Java " + LEAST_JAVA + " or newer is needed, but " + System.getProperty("java.home") + " is Java "
                    + version + ". Set JAVA_HOME to the folder of a newer one");
        }
        // In a jar's URL these two characters end the jar's path, so no resource could be read.
        if (Start.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath()
                .contains("!/")) {
            refuse("Java cannot run from within a folder whose name ends in !. Move or rename the folder");
        }
        Main.main(arguments);
    }

    private static void refuse(String reason) {
        System.err.println("montecell: " + reason);
        System.exit(Main.BAD_USAGE);
    }
}
