package org.montecell.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.montecell.harness.Archive;

/** Uses the jar as a Maven project would get it: with only the dependencies that are not optional. */
@Timeout(120)
class LibraryIT {
    private static final Path PAGE = Path.of("docs/library.md");

    @TempDir
    static Path folder;

    private static final Set<String> REQUIRED = new TreeSet<>();
    private static final List<Path> JARS = new ArrayList<>();

    @BeforeAll
    static void gatherWhatMavenWouldDownload() throws IOException {
        addRequired(new ObjectMapper().readTree(new File("target/dependencies.json")));
        Path product = Archive.unpack(folder);
        JARS.add(Path.of("target/library/montecell.jar"));
        for (File jar : product.resolve("lib").toFile().listFiles()) {
            if (REQUIRED.contains(jar.getName().replaceFirst("-\\d[\\d.]*(-jre)?\\.jar$", ""))) {
                JARS.add(jar.toPath());
            }
        }
    }

    @Test
    void noLibraryOfAHostIsRequired() {
        assertThat(REQUIRED)
                .containsExactly(
                        "caffeine",
                        "commons-lang3",
                        "commons-math3",
                        "commons-rng-client-api",
                        "commons-rng-core",
                        "commons-text",
                        "error_prone_annotations",
                        "failureaccess",
                        "guava",
                        "joda-beans",
                        "joda-convert",
                        "jspecify",
                        "ojalgo",
                        "strata-basics",
                        "strata-collect");
    }

    @Test
    void theExampleOnThePagePrintsWhatThePageShows() throws Exception {
        Matcher example =
                Pattern.compile("(?s)```java\n(.*?)```.*?```text\n(.*?)```").matcher(Files.readString(PAGE));
        assertThat(example.find()).isTrue();
        Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
        String classPath = JARS.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-Xlint:all", "-Werror", "-cp", classPath, source.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();

        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.language=en",
                        "-Duser.country=US",
                        "-cp",
                        classPath + File.pathSeparator + folder,
                        "Example")
                .redirectErrorStream(true)
                .start();
        assertThat(java.getInputStream())
                .asString(StandardCharsets.UTF_8)
                .isEqualToNormalizingNewlines(example.group(2));
        assertThat(java.waitFor()).isZero();
    }

    @Test
    void thePageNamesThisVersion() {
        assertThat(PAGE).content().contains("<version>" + Montecell.version() + "</version>");
    }

    /** The example runs only a few paths through the code. This follows them all. */
    @Test
    void everyClassThatTheApiCanReachIsThere() throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : JARS) {
            urls.add(jar.toUri().toURL());
        }
        try (JarFile jar = new JarFile(JARS.get(0).toFile());
                URLClassLoader user =
                        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Set<String> reached =
                    reachedFrom(new ClassFileImporter().importJar(jar).get(Montecell.class));
            assertThat(reached).anyMatch(name -> name.startsWith("org.ojalgo"));
            assertThat(reached)
                    .filteredOn(name -> user.getResource(name.replace('.', '/') + ".class") == null)
                    .isEmpty();
        }
    }

    private static Set<String> reachedFrom(JavaClass start) {
        Set<String> reached = new HashSet<>();
        Deque<JavaClass> unread = new ArrayDeque<>(List.of(start));
        while (!unread.isEmpty()) {
            unread.pop().getDirectDependenciesFromSelf().stream()
                    .map(use -> use.getTargetClass().getBaseComponentType())
                    .filter(type -> !type.isPrimitive() && reached.add(type.getName()))
                    .filter(type -> type.getName().startsWith("org.montecell"))
                    .forEach(unread::push);
        }
        return reached;
    }

    private static void addRequired(JsonNode artifact) {
        for (JsonNode child : artifact.path("children")) {
            if (!child.get("optional").asBoolean()
                    && child.get("scope").asText().matches("compile|runtime")) {
                REQUIRED.add(child.get("artifactId").asText());
                addRequired(child);
            }
        }
    }
}
