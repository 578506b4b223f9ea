package org.montecell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.workbook.file.RangeReader;
import org.montecell.workbook.file.WorkbookFiles;

/** Runs the packaged product through its launcher, each time in a new process. */
@Timeout(300)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a POSIX script")
class LauncherIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void aPriceHasTheSameBitsOverHttpCallAndRecalc(int threads) throws Exception {
        Grid expected = Formulas.call("PRICE", Formulas.MODEL, Formulas.ASIAN);
        assertThat(run("", "call", "PRICE", Formulas.MODEL, Formulas.ASIAN, "--threads", threads)
                        .estimate())
                .isEqualTo(expected);

        Path out = folder.resolve("a & b.xlsx");
        assertThat(run(
                                "",
                                "recalc",
                                Path.of("templates/examples/quickstart.xlsx").toAbsolutePath(),
                                "-o",
                                out,
                                "--threads",
                                threads)
                        .status())
                .isZero();
        assertThat(RangeReader.read(WorkbookFiles.open(out), "Pricing!E8:F8")).isEqualTo(expected);

        Process server = launch("", "serve", "--port", 0, "--threads", threads).start();
        try {
            Matcher address = Pattern.compile("http://127.0.0.1:(\\d+)")
                    .matcher(server.errorReader()
                            .lines()
                            .filter(line -> line.contains("serving"))
                            .findFirst()
                            .orElseThrow());
            assertThat(address.find()).isTrue();
            assertThat(post(address.group(), "seed=1")).as("cold").isEqualTo(expected);
            post(address.group(), "paths=4e6");
            assertThat(post(address.group(), "paths=65536"))
                    .as("warm, and spelled so as to miss the cache")
                    .isEqualTo(expected);

            Run second = run("", "serve", "--port", address.group(1));
            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).contains("port " + address.group(1) + " is already in use");
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"-Xint", "-XX:TieredStopAtLevel=1", "-XX:-UseSuperWord", "-Duser.language=tr -Duser.country=TR"})
    void neitherTheCompilerNorTheLocaleChangesABit(String options) throws Exception {
        String asian = Formulas.ASIAN.toUpperCase(Locale.ROOT);
        assertThat(run(options, "call", "PRICE", Formulas.MODEL, asian, "paths=8192")
                        .estimate())
                .isEqualTo(Formulas.call("PRICE", Formulas.MODEL, asian, "paths=8192"));
    }

    @ParameterizedTest
    @CsvSource({"-Xmx256m, Using Serial", "-XX:+UseG1GC, Using G1"})
    void theCollectorIsSerialUnlessTheUserNamesAnother(String option, String logged) throws Exception {
        assertThat(run(option + " -Xlog:gc", "--version").out()).contains(logged, "montecell ");
    }

    @Test
    void aHundredMillionPathsRunInA256MegabyteHeap() throws Exception {
        for (String generator : List.of("xoshiro", "sobol")) {
            Grid price = run("-Xmx256m", "call", "PRICE", Formulas.MODEL, Formulas.CALL, generator + "; paths=1e8")
                    .estimate();
            Formulas.assertAgrees(price, 10.450583572185565, 0);
        }
    }

    private static Grid post(String address, String settings) throws Exception {
        ObjectMapper json = new ObjectMapper();
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + "/xlwings/custom-functions-call"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json.writeValueAsString(
                        Map.of("func_name", "price", "args", List.of(Formulas.MODEL, Formulas.ASIAN, settings)))))
                .build();
        JsonNode row = json.readTree(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.ofString())
                        .body())
                .at("/result/0");
        return Grid.ofNumbers(2, row.get(0).asDouble(), row.get(1).asDouble());
    }

    private Run run(String javaOptions, Object... arguments) throws Exception {
        return Run.ofProcess(launch(javaOptions, arguments));
    }

    private ProcessBuilder launch(String javaOptions, Object... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(Path.of("montecell").toAbsolutePath()), Arrays.stream(arguments))
                        .map(Object::toString)
                        .toList());
        builder.environment().put("MONTECELL_JAVA_OPTS", javaOptions);
        return builder.directory(folder.toFile());
    }
}
