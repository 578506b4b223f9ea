package org.montecell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.harness.Archive;
import org.montecell.workbook.retarget.Packages;

/** What the archive holds, and that its manual and notices are true of it. */
class ArchiveContentsIT {
    private static final int JAVA_8_CLASS_FILE = 52;

    @TempDir
    static Path folder;

    private static Path product;

    @BeforeAll
    static void unpack() throws IOException {
        product = Archive.unpack(folder);
    }

    @Test
    void itIsOneFolderWithTheProductAndNoSources() throws IOException {
        assertThat(folder.toFile().list()).hasSize(1);
        assertThat(product.toFile().list())
                .containsExactlyInAnyOrder(
                        "montecell",
                        "montecell.cmd",
                        "montecell.jar",
                        "lib",
                        "addin",
                        "templates",
                        "docs",
                        "README.md",
                        "LICENSE",
                        "THIRD-PARTY-NOTICES.md");
        assertThat(product.resolve("montecell.jar")).hasSameBinaryContentAs(Path.of("target/montecell.jar"));
        assertThat(files(product.resolve("docs"), "")).isEqualTo(files(Path.of("docs"), ""));
        assertThat(files(product.resolve("templates"), "")).isEqualTo(files(Path.of("templates"), ".xlsx"));
        assertThat(Files.readString(product.resolve("montecell.cmd"))).doesNotContainPattern("[^\r]\n");
    }

    @Test
    void theJarNamesExactlyItsLibrariesAndAnEntryThatJava8CanLoad() throws IOException {
        try (JarFile jar = new JarFile(product.resolve("montecell.jar").toFile())) {
            Attributes manifest = jar.getManifest().getMainAttributes();
            assertThat(manifest.getValue("Class-Path").split(" "))
                    .containsExactlyInAnyOrderElementsOf(
                            libraries().stream().map(name -> "lib/" + name).toList());
            assertThat(manifest.getValue("Enable-Native-Access")).isEqualTo("ALL-UNNAMED");
            byte[] entry = jar.getInputStream(
                            jar.getEntry(manifest.getValue("Main-Class").replace('.', '/') + ".class"))
                    .readAllBytes();
            assertThat(ByteBuffer.wrap(entry).getShort(6)).isEqualTo((short) JAVA_8_CLASS_FILE);
        }
    }

    @Test
    void theAddInsHaveEveryFunctionAndTheDefaultPort() throws IOException {
        String help = Packages.parts(product.resolve("addin/montecell.oxt")).get("CalcAddIns.xcu");
        String module = Files.readString(product.resolve("addin/MontecellFunctions.bas"));
        assertThat(Catalogue.functions()).allSatisfy(function -> {
            assertThat(help).contains(">" + function.typedName() + "<");
            assertThat(module).contains("Function MC_" + function.name() + "(");
        });
        assertThat(product.resolve("addin/manifest.xml")).content().contains("https://localhost:8456/");
    }

    @Test
    void everyLinkLeadsToAFileAndAHeadingInTheArchive() throws IOException {
        int links = 0;
        for (String name : files(product, ".md")) {
            Path page = product.resolve(name);
            for (MatchResult link : matches("]\\((?!https?:)([^)#]*)#?([^)]*)\\)", Files.readString(page))) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("linked from %s", name).exists().startsWith(product);
                if (!link.group(2).isEmpty()) {
                    assertThat(anchors(target))
                            .as("%s in %s", link.group(), name)
                            .contains(link.group(2));
                }
                links++;
            }
        }
        assertThat(links).isGreaterThan(50);
    }

    /** A row of the notices' table gives jars, a licence and where its text is. */
    @Test
    void theNoticesListExactlyTheJarsShippedAndEachLicenceHasItsText() throws IOException {
        String notices = Files.readString(product.resolve("THIRD-PARTY-NOTICES.md"));
        List<MatchResult> rows = matches("(?m)^\\|[^|]*\\| (`.*`) \\| (.*) \\| (.*) \\|$", notices);
        assertThat(rows.stream().flatMap(row -> artifacts(row).stream()))
                .containsExactlyInAnyOrderElementsOf(
                        libraries().stream().map(ArchiveContentsIT::artifact).toList());
        for (MatchResult row : rows) {
            switch (row.group(3)) {
                case "In each jar" -> {
                    for (String library : libraries()) {
                        if (artifacts(row).contains(artifact(library))) {
                            assertThat(holdsLicence(library)).as(library).isTrue();
                        }
                    }
                }
                case "[LICENSE](LICENSE)" -> assertThat(row.group(2)).isEqualTo("Apache-2.0");
                default -> assertThat(row.group(3)).matches("\\[Below]\\(#[a-z-]+\\)");
            }
        }
        assertThat(product.resolve("LICENSE")).content().contains("Apache License", "Version 2.0");
    }

    private static boolean holdsLicence(String library) throws IOException {
        try (JarFile jar = new JarFile(product.resolve("lib").resolve(library).toFile())) {
            return jar.stream().anyMatch(entry -> entry.getName().startsWith("META-INF/LICENSE"));
        }
    }

    private static List<String> artifacts(MatchResult row) {
        return List.of(row.group(1).replace("`", "").split(" "));
    }

    private static String artifact(String jar) {
        return jar.replaceFirst("-\\d[\\d.]*(-jre)?\\.jar$", "");
    }

    private static List<String> libraries() throws IOException {
        return files(product.resolve("lib"), "");
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return matches("(?m)^#+ (.*)$", Files.readString(page)).stream()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private static List<String> files(Path top, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(top)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> top.relativize(file).toString())
                    .filter(name -> name.endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
