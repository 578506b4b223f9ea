package org.montecell.host.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds both launchers to the one rule. {@code -Dregenerate} rewrites their lines. */
class GarbageCollectorTest {
    @Test
    void theShellScriptHasTheRule() throws IOException {
        assertGenerated("montecell", "esac", """
                case "%s" in
                  *%s*) collector= ;;
                  *) collector=%s ;;
                esac""".formatted(
                        variables("${", ":-}"), GarbageCollector.MARK, GarbageCollector.OPTION));
    }

    @Test
    void theBatchFileHasTheRule() throws IOException {
        assertGenerated("montecell.cmd", "set \"COLLECTOR=-[^\r]*", """
                set "GIVEN=x%s"
                set "GIVEN=%%GIVEN:"=%%"
                set "COLLECTOR="
                if "%%GIVEN:%s=%%"=="%%GIVEN%%" set "COLLECTOR=%s\"""".formatted(
                        variables("%", "%"), GarbageCollector.MARK, GarbageCollector.OPTION)
                .replace("\n", "\r\n"));
    }

    private static String variables(String before, String after) {
        return GarbageCollector.VARIABLES.stream()
                .map(name -> before + name + after)
                .collect(Collectors.joining(" "));
    }

    private static void assertGenerated(String file, String lastLine, String lines) throws IOException {
        String script = Files.readString(Path.of(file));
        Matcher stretch = Pattern.compile("(?s)Generated from GarbageCollector[^\n]*\n(.*?" + lastLine + ")")
                .matcher(script);
        assertThat(stretch.find()).isTrue();
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(
                    Path.of(file), script.substring(0, stretch.start(1)) + lines + script.substring(stretch.end(1)));
        } else {
            assertThat(stretch.group(1))
                    .as("stale: run mvn test -Dtest=GarbageCollectorTest -Dregenerate")
                    .isEqualTo(lines);
        }
    }
}
