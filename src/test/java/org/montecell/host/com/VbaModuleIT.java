package org.montecell.host.com;

import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.container.XNameContainer;
import com.sun.star.script.XLibraryContainer;
import com.sun.star.script.provider.XScriptProviderFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.harness.HeadlessCalc;
import org.montecell.harness.ScratchUser;

/** Runs the generated module in LibreOffice Basic's VBA mode, with stand-ins for Excel and the server. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class VbaModuleIT {
    private static final String OPTIONS = "Option VBASupport 1\nOption Compatible\n";

    @TempDir
    static Path folder;

    private static HeadlessCalc calc;
    private static XNameContainer library;

    @BeforeAll
    static void start() throws Exception {
        ScratchUser.requireLinux();
        ScratchUser.require("soffice", "libreoffice-calc");
        calc = new HeadlessCalc(ScratchUser.in(folder));
        calc.create();
        XLibraryContainer libraries =
                calc.service(XLibraryContainer.class, "com.sun.star.script.ApplicationScriptLibraryContainer");
        libraries.loadLibrary("Standard");
        library = queryInterface(XNameContainer.class, libraries.getByName("Standard"));
        loadStandIns();
    }

    @AfterAll
    static void stop() {
        if (calc != null) {
            calc.close();
        }
    }

    @ParameterizedTest
    @CsvSource({"DIRECT, 1", "XLWINGS, 4"})
    void rangesGoAsValuesUnlessThatWouldLoseCells(VbaModule module, int starts) throws Exception {
        assertThat(run(module, "Arguments"))
                .containsExactly(
                        "RAND at [Sheet1!B2] 3 error 448 seed=2",
                        "EIGEN at [Sheet1!B2] array:7",
                        "EIGEN at [Sheet1!B2] object",
                        "EIGEN at [Sheet1!B2] object",
                        "starts " + starts + ", sends 4");
    }

    @Test
    void aLostServerIsReplacedOnceForEachCall() throws Exception {
        assertThat(run(VbaModule.DIRECT, "LostServer"))
                .containsExactly("EIGEN at [Sheet1!B2] 1", "error 2015", "EIGEN at [Sheet1!B2] 1", "starts 4, sends 5");
    }

    @Test
    void aRefusalIsAnErrorValueInACellAndIsRaisedInAMacro() throws Exception {
        assertThat(run(VbaModule.DIRECT, "Refused"))
                .containsExactly("error 2015", DispatchObject.REFUSED + " matrix is wrong", "starts 1, sends 2");
    }

    @Test
    void aFailedStartIsNotRepeatedAndErrorsGivesItsReason() throws Exception {
        assertThat(run(VbaModule.DIRECT, "NoServer"))
                .containsExactly(
                        "error 2015",
                        "Montecell did not start: no such class. For the reason, run: montecell doctor",
                        "starts 1, sends 0",
                        "volatile 1");
    }

    @Test
    void everyFunctionPassesOnItsArgumentsInOrder() throws Exception {
        assertThat(run(VbaModule.DIRECT, "EveryFunction"))
                .containsExactlyElementsOf(Catalogue.functions().stream()
                        .map(function -> (function.name() + " at [] " + positions(function, " ")).strip())
                        .toList());
    }

    @Test
    void everyFunctionAndParameterIsDescribed() throws Exception {
        List<String> lines = run(VbaModule.DIRECT, "Descriptions");
        assertThat(lines).hasSameSizeAs(Catalogue.functions());
        for (int index = 0; index < lines.size(); index++) {
            CellFunction function = Catalogue.functions().get(index);
            assertThat(lines.get(index)).startsWith("MC_" + function.name() + "|" + start(function.summary()));
            assertThat(lines.get(index))
                    .containsSubsequence(Stream.concat(
                                    Stream.of(function.name()),
                                    function.parameters().stream().map(parameter -> "|" + start(parameter.help())))
                            .toList());
        }
    }

    private static String start(String help) {
        return help.substring(0, Math.min(100, help.length())).replace("MC.", "MC_");
    }

    private static String positions(CellFunction function, String separator) {
        return IntStream.rangeClosed(1, function.parameters().size())
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(separator));
    }

    private static void loadStandIns() throws Exception {
        String calls = Catalogue.functions().stream()
                .map(function ->
                        "lines = lines & MC_" + function.name() + "(" + positions(function, ", ") + ") & Chr(10)\n")
                .collect(Collectors.joining());
        String[] parts = Files.readString(Path.of("src/test/resources/org/montecell/host/com/stand-ins.bas"))
                .replace("' calls", calls)
                .split("(?m)^' module ");
        for (String part : Arrays.asList(parts).subList(1, parts.length)) {
            String[] nameAndText = part.split("\n", 2);
            library.insertByName(nameAndText[0], OPTIONS + nameAndText[1]);
        }
        library.insertByName("Generated", "");
    }

    private static List<String> run(VbaModule module, String scenario) throws Exception {
        // The VBA editor takes the Attribute lines for itself, and there is no COM here.
        library.replaceByName(
                "Generated",
                OPTIONS
                        + module.source()
                                .replaceAll("(?m)^Attribute .*", "")
                                .replace("CreateObject(\"Montecell.Server\")", "XLPy()"));
        Object lines = calc.service(
                        XScriptProviderFactory.class, "com.sun.star.script.provider.MasterScriptProviderFactory")
                .createScriptProvider("")
                .getScript("vnd.sun.star.script:Standard.Scenarios.Play?language=Basic&location=application")
                .invoke(new Object[] {scenario}, new short[1][], new Object[1][]);
        assertThat(lines)
                .as("the result, which is none if Basic cannot compile")
                .isInstanceOf(Object[].class);
        return Arrays.stream((Object[]) lines)
                .map(String::valueOf)
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
