package org.montecell.host.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.montecell.Formulas;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.cli.Main;

/** The commands fix Java's locale, but a program that embeds Montecell keeps its own. */
class LocaleTest {
    private static final String MODEL = "BLACK_SCHOLES; SPOT=1234.5; VOL=0,2; RATE=5%; DIVIDEND=0";
    private static final String DIGITAL = "DIGITAL; OPTION=CALL; STRIKE=1000; EXPIRY=1";
    private static final List<List<String>> CALLS = List.of(
            List.of("PRICE_REPORT", MODEL, DIGITAL, "PATHS=2048; ANTITHETIC=TRUE; CONSTRUCTION=BRIDGE"),
            List.of("GREEKS", MODEL, DIGITAL, "PATHS=256; GREEKS=LIKELIHOOD_RATIO"),
            List.of("PRICE", MODEL, "FORMULA; EXPIRY=1; PAYOFF=if(S>1000.5, min(S, 2000), 0)", "PATHS=256"),
            List.of("SPEC", "DIVIDEND", "0.015", MODEL),
            List.of("CORR_CHECK", "[[1, 1.5], [1.5, 1]]"),
            List.of("dist_inv", "POISSON; MEAN=1234.5", "1e-7"),
            List.of("HELP", "NIG"),
            List.of("RAND", "12345678"),
            List.of("PRICE", MODEL, DIGITAL, "PATHS=123456789012"));

    @Test
    void theWireAndCsvAreTheSameInGermanAndTurkish() throws IOException {
        List<String> english = answersIn(Locale.US);
        assertThat(english)
                .filteredOn(answer -> answer.startsWith("{\"result\""))
                .hasSize(CALLS.size() - 2);
        assertThat(answersIn(Locale.GERMANY)).isEqualTo(english);
        assertThat(answersIn(Locale.forLanguageTag("tr-TR"))).isEqualTo(english);
    }

    private static List<String> answersIn(Locale locale) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(locale);
        try (Dispatcher dispatcher = new Dispatcher(1, Duration.ofMinutes(1));
                UdfServer server = UdfServer.start(0, dispatcher)) {
            return CALLS.stream()
                    .map(call -> {
                        String body = Wire.body(Formulas.request(
                                call.get(0), call.stream().skip(1).toArray()));
                        StringWriter csv = new StringWriter();
                        PrintWriter both = new PrintWriter(csv);
                        Main.run(
                                both,
                                both,
                                Stream.concat(Stream.of("call"), call.stream()).toArray(String[]::new));
                        return new Wire(server.port())
                                        .post(Wire.CALL_ROUTE, body)
                                        .body()
                                + csv;
                    })
                    .toList();
        } finally {
            Locale.setDefault(before);
        }
    }
}
