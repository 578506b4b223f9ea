package org.montecell;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Product;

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
    void aWingImportsOnlyFromLinesBelowItsOwn() {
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
    void theTableListsEveryWingAndNoOther() {
        assertThat(LAYERS.stream().flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(
                        CLASSES.stream().map(ArchitectureTest::area).collect(Collectors.toSet()));
    }

    @Test
    void noPackagesUseEachOtherInACircle() {
        slices().matching("org.montecell.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** A nested class counts as part of the one around it.  */
    @Test
    void noClassesUseEachOtherInACircle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().startsWith("org.montecell")
                                ? SliceIdentifier.of(type.getName().split("\\$")[0])
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "top-level classes";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void everyPackageSaysWhatBelongsInIt() throws IOException {
        assertThat(folders("main"))
                .hasSizeGreaterThan(50)
                .allSatisfy(folder -> assertThat(source("main").resolve(folder).resolve("package-info.java"))
                        .exists());
    }

    /** The documentation and the sweep test the whole product. */
    @Test
    void testsMirrorTheLayout() throws IOException {
        assertThat(folders("test"))
                .filteredOn(folder -> !List.of("docs", "sweep").contains(folder.toString()))
                .isSubsetOf(folders("main"));
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void noEngineAsksWhatTypeAModelOrProductHas() {
        assertThat(CLASSES
                        .that(JavaClass.Predicates.resideInAnyPackage(
                                "..finance.engine..",
                                "..finance.pricing..",
                                "..finance.calibration..",
                                "..finance.analytic.."))
                        .stream()
                        .flatMap(type -> type.getInstanceofChecks().stream())
                        .filter(check -> check.getRawType().isAssignableTo(Model.class)
                                || check.getRawType().isAssignableTo(Product.class)))
                .isEmpty();
    }

    @Test
    void modelsAndProductsDoNotKnowEachOther() {
        noClasses()
                .that()
                .resideInAPackage("..finance.model..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..finance.product..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("..finance.product..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..finance.model..")
                .check(CLASSES);
    }

    private static Path source(String set) {
        return Path.of("src", set, "java/org/montecell");
    }

    private static List<Path> folders(String set) throws IOException {
        try (Stream<Path> all = Files.walk(source(set))) {
            return all.skip(1)
                    .filter(Files::isDirectory)
                    .map(source(set)::relativize)
                    .toList();
        }
    }

    @Test
    void theEngineIsAPlainLibrary() {
        noClasses()
                .that()
                .resideInAnyPackage(packagesFrom("finance"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.poi..", "com.fasterxml..", "org.eclipse.jetty..", "picocli..")
                .check(CLASSES);
    }

    @Test
    void functionsReadNoClockFileOrNetworkAndNoUnseededGenerator() {
        noClasses()
                .that()
                .resideInAnyPackage(packagesFrom("catalogue"))
                .and()
                .resideOutsideOfPackages("org.montecell.execution", "org.montecell.catalogue.dispatch")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.time\\.(Clock|InstantSource|ZoneId)")
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "now",
                        call -> call.getName().equals("now")
                                && call.getTargetOwner().getPackageName().startsWith("java.time")))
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
