package org.montecell;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.montecell");

    /** The lines of the table in the architecture page, from the top. Reading them there keeps the page true. */
    private static final List<List<String>> LAYERS = new ArrayList<>();

    @BeforeAll
    static void readLayers() throws IOException {
        for (String line : Files.readAllLines(Path.of("docs/architecture.md"))) {
            if (line.matches("\\| `\\w+/`.*")) {
                LAYERS.add(Pattern.compile("`(\\w+)/`")
                        .matcher(line.split("\\|")[1])
                        .results()
                        .map(match -> match.group(1))
                        .toList());
            }
        }
    }

    @Test
    void aPackageImportsOnlyFromLinesBelowItsOwn() {
        List<String> breaches = CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.montecell"))
                .filter(use -> !area(use.getOriginClass()).equals(area(use.getTargetClass()))
                        && line(area(use.getOriginClass())) >= line(area(use.getTargetClass())))
                .map(use -> use.getDescription())
                .toList();
        assertThat(breaches).isEmpty();
    }

    @Test
    void theTableListsEveryPackageAndNoOther() {
        assertThat(LAYERS.stream().flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(
                        CLASSES.stream().map(ArchitectureTest::area).collect(Collectors.toSet()));
    }

    @Test
    void theEngineIsAPlainLibrary() {
        noClasses()
                .that()
                .resideInAnyPackage(packagesFrom("engine"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.poi..", "com.fasterxml..", "org.eclipse.jetty..", "picocli..")
                .check(CLASSES);
    }

    @Test
    void functionsReadNoClockFileOrNetworkAndNoUnseededGenerator() {
        noClasses()
                .that()
                .resideInAnyPackage(packagesFrom("functions"))
                .and()
                .resideOutsideOfPackage("org.montecell.execution")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.time..", "java.nio.file..", "java.net..")
                .orShould()
                .callMethodWhere(calls(System.class, "nanoTime|currentTimeMillis"))
                .orShould()
                .callMethodWhere(calls(Math.class, "random"))
                .check(CLASSES);
    }

    @Test
    void nothingCallsTheMathFunctionsWhoseBitsDependOnTheMachine() {
        noClasses()
                .should()
                .callMethodWhere(
                        calls(Math.class, "exp|expm1|log|log10|log1p|pow|a?sinh?|a?cosh?|a?tanh?|atan2|cbrt|hypot|fma"))
                .check(CLASSES);
    }

    private static DescribedPredicate<JavaMethodCall> calls(Class<?> owner, String names) {
        return DescribedPredicate.describe(
                owner.getSimpleName() + "." + names,
                call -> call.getTargetOwner().isEquivalentTo(owner)
                        && call.getName().matches(names));
    }

    private static String[] packagesFrom(String top) {
        return LAYERS.stream()
                .skip(line(top))
                .flatMap(List::stream)
                .map(name -> "org.montecell." + name + "..")
                .toArray(String[]::new);
    }

    private static String area(JavaClass type) {
        return type.getPackageName().split("\\.")[2];
    }

    private static int line(String area) {
        return IntStream.range(0, LAYERS.size())
                .filter(i -> LAYERS.get(i).contains(area))
                .findFirst()
                .orElseThrow(() -> new AssertionError("docs/architecture.md does not list " + area));
    }
}
