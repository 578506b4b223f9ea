package org.montecell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.catalogue.schema.BlockTypes;
import picocli.CommandLine;

/** What a release promised. The files in {@code src/test/resources/releases} are never edited: each release adds a folder. */
class ReleaseTest {
    private static final Path RELEASES = Path.of("src/test/resources/releases");

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(RELEASES)) {
            return folders.sorted().toList();
        }
    }

    /** It also leaves today's list in {@code target/contract.txt}, for the next release. */
    @ParameterizedTest
    @MethodSource("releases")
    void everyNameKeepsItsPlaceAndDefault(Path release) throws IOException {
        List<String> today = contract();
        Files.write(Path.of("target/contract.txt"), today);
        List<String> promised = Files.readAllLines(release.resolve("contract.txt"));
        // What was required may become optional.
        assertThat(promised)
                .allMatch(line -> today.contains(line)
                        || (line.endsWith(" required")
                                && today.stream().anyMatch(now -> now.startsWith(line.replace(" required", " ")))));
        Set<String> released = promised.stream().map(ReleaseTest::owner).collect(Collectors.toSet());
        assertThat(today)
                .as("what is required of a released function, block or command")
                .filteredOn(line -> line.endsWith(" required") && released.contains(owner(line)))
                .isSubsetOf(promised);
    }

    /** One is a check sheet. The other is a baseline of the first numbers of every generator. */
    @ParameterizedTest
    @MethodSource("releases")
    void itsWorkbooksPassEveryCheck(Path release) throws IOException {
        Run run = Run.of("validate", release);
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(Pattern.compile("\\d+ of \\d+ checks pass")
                        .matcher(run.out())
                        .results()
                        .map(MatchResult::group))
                .containsAll(Files.readAllLines(release.resolve("verdicts.txt")));
    }

    private static String owner(String line) {
        return line.substring(0, line.indexOf(':'));
    }

    private static List<String> contract() {
        List<String> lines = new ArrayList<>();
        for (CellFunction function : Catalogue.functions()) {
            for (int i = 0; i < function.parameters().size(); i++) {
                lines.add("function " + function.name() + ": " + (i + 1) + " "
                        + describe(function.parameters().get(i)));
            }
        }
        for (BlockTypes.Entry entry : BlockTypes.ALL) {
            String owner = entry.kind() + " " + entry.type().name() + ": ";
            lines.add(owner + "type");
            entry.type().keys().forEach(key -> lines.add(owner + describe(key)));
        }
        new CommandLine(Main.class)
                .getSubcommands()
                .forEach((name, command) -> command.getCommandSpec()
                        .options()
                        .forEach(option -> Arrays.stream(option.names())
                                .forEach(flag -> lines.add(
                                        "command " + name + ": " + flag + (option.required() ? " required" : "")))));
        return lines;
    }

    private static String describe(Field<?> field) {
        return field.name() + (field.isOptional() ? " [" + field.fallback() + "]" : " required");
    }
}
