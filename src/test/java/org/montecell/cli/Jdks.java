package org.montecell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The JDK of these tests, and one of another version. */
final class Jdks {
    static final Path CURRENT = Path.of(System.getProperty("java.home"));

    private static final Pattern VERSION = Pattern.compile("(?m)^JAVA_VERSION=\"(\\d+)");

    private Jdks() {}

    /** The one that -DsecondJdk names, or else the newest in the usual places. */
    static Optional<Path> second() {
        String chosen = System.getProperty("secondJdk", "");
        if (!chosen.isEmpty()) {
            assertThat(isAnother(Path.of(chosen)))
                    .as("-DsecondJdk=%s is a JDK, 17 or newer, of another version than this", chosen)
                    .isTrue();
            return Optional.of(Path.of(chosen).toAbsolutePath());
        }
        Path home = Path.of(System.getProperty("user.home"));
        return Stream.of(
                        CURRENT.getParent(),
                        Path.of("/usr/lib/jvm"),
                        Path.of("/Library/Java/JavaVirtualMachines"),
                        home.resolve(".sdkman/candidates/java"),
                        home.resolve(".jdks"))
                .map(place -> place.toFile().listFiles())
                .filter(Objects::nonNull)
                .flatMap(Stream::of)
                .map(File::toPath)
                .flatMap(folder -> Stream.of(folder, folder.resolve("Contents/Home")))
                .filter(Jdks::isAnother)
                .max(Comparator.comparingInt(Jdks::version).thenComparing(Comparator.naturalOrder()));
    }

    /** Skips the test if there is none, in CI too: Debian serves only one version. */
    static Path requireSecond() {
        return second().orElseGet(() ->
                Assumptions.abort("no JDK of another version, 17 or newer, was found. Give -DsecondJdk=FOLDER"));
    }

    /** 0 if the folder is no JDK. */
    static int version(Path jdk) {
        if (!Files.isExecutable(jdk.resolve("bin/javac")) || !Files.isReadable(jdk.resolve("release"))) {
            return 0;
        }
        try {
            Matcher version = VERSION.matcher(Files.readString(jdk.resolve("release")));
            return version.find() ? Integer.parseInt(version.group(1)) : 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isAnother(Path jdk) {
        return version(jdk) >= 17 && version(jdk) != Runtime.version().feature();
    }
}
