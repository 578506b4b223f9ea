package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.catalogue.cell.Grid;

/** The dates and fractions are QuantLib 1.29's. */
class DateFunctionsTest {
    private static String dates(Grid column) {
        return IntStream.range(0, column.rows())
                .mapToObj(row -> column.date(row, 0).orElseThrow().toString())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "2026-01-31, 2026-07-31, 0.5027777778, 0.4958904110, 0.4958904110, 0.5000000000, 0.5000000000",
        "2027-02-28, 2027-08-31, 0.5111111111, 0.5041095890, 0.5041095890, 0.5083333333, 0.5055555556",
        "2027-11-15, 2028-02-29, 0.2944444444, 0.2904109589, 0.2899693091, 0.2888888889, 0.2888888889",
        "2026-10-13, 2036-10-14, 10.1500000000, 10.0109589041, 10.0033310877, 10.0027777778, 10.0027777778"
    })
    void yearFractions(String from, String to, double act360, double act365, double actAct, double bond, double euro) {
        List<String> names = List.of("act/360", "act/365f", "act/act", "30/360", "30e/360");
        assertThat(names.stream()
                        .mapToDouble(name -> number(call("YEAR_FRACTION", from, to, name)))
                        .toArray())
                .containsExactly(new double[] {act360, act365, actAct, bond, euro}, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "target, 2027-03-26, 2027-03-30 2027-03-30 2027-03-25 2027-03-25, 2027-03-31",
        "target, 2026-10-31, 2026-11-02 2026-10-30 2026-10-30 2026-10-30, 2026-11-03",
        "target, 2026-05-01, 2026-05-04 2026-05-04 2026-04-30 2026-05-04, 2026-05-05",
        "us_government_bond, 2026-11-11, 2026-11-12 2026-11-12 2026-11-10 2026-11-10, 2026-11-13",
        "us_government_bond, 2027-06-18, 2027-06-21 2027-06-21 2027-06-17 2027-06-17, 2027-06-22",
        "us_government_bond, 2027-05-31, 2027-06-01 2027-05-28 2027-05-28 2027-05-28, 2027-06-02",
        "london, 2026-08-31, 2026-09-01 2026-08-28 2026-08-28 2026-08-28, 2026-09-02",
        "london, 2027-12-27, 2027-12-29 2027-12-29 2027-12-24 2027-12-24, 2027-12-30",
        "nyse, 2026-10-12, 2026-10-12 2026-10-12 2026-10-12 2026-10-12, 2026-10-14",
        "nyse, 2026-07-03, 2026-07-06 2026-07-06 2026-07-02 2026-07-02, 2026-07-07",
        "nyse, 2025-01-09, 2025-01-10 2025-01-10 2025-01-08 2025-01-08, 2025-01-13"
    })
    void rolls(String calendar, String date, String rolled, String twoDaysOn) {
        assertThat(List.of("following", "modified_following", "preceding", "modified_preceding"))
                .map(roll -> dates(call("DATE_ADD", date, "0D", calendar, roll)))
                .containsExactly(rolled.split(" "));
        assertThat(dates(call("DATE_ADD", date, "2BD", calendar))).isEqualTo(twoDaysOn);
    }

    @ParameterizedTest
    @CsvSource({
        "target, 2026-02-28, 2028-02-29, 6M, short_front, yes, 2026-02-27 2026-08-31 2027-02-26 2027-08-31 2028-02-29",
        "us_government_bond, 2026-10-13, 2029-04-13, 12M, short_front, no, 2026-10-13 2027-04-13 2028-04-13 2029-04-13",
        "london, 2026-05-29, 2027-07-15, 3M, short_back, no, 2026-05-29 2026-08-28 2026-11-30 2027-02-26 2027-05-28 2027-07-15",
        "nyse, 2026-12-31, 2027-06-30, 1M, short_back, yes, 2026-12-31 2027-01-29 2027-02-26 2027-03-31 2027-04-30 2027-05-28 2027-06-30",
        "target, 2026-11-10, 2028-06-25, 6M, long_front, no, 2026-11-10 2027-06-25 2027-12-27 2028-06-26",
        "us_government_bond, 2026-08-30, 2027-08-30, 3M, short_back, no, 2026-08-31 2026-11-30 2027-02-26 2027-05-28 2027-08-30"
    })
    void schedules(
            String calendar, String start, String end, String period, String stub, String monthEnds, String expected) {
        assertThat(dates(call(
                        "SCHEDULE",
                        start,
                        end,
                        period,
                        "calendar=" + calendar + "; stub=" + stub + "; end_of_month=" + monthEnds)))
                .isEqualTo(expected);
    }

    @Test
    void holidaysOfMarketsAndOfTheUser() {
        assertThat(dates(call("HOLIDAYS", "target", "2027-01-01", "2027-12-31")))
                .isEqualTo("2027-01-01 2027-03-26 2027-03-29");
        assertThat(dates(call("HOLIDAYS", "target+london", "2027-04-01", "2027-08-31")))
                .isEqualTo("2027-05-03 2027-05-31 2027-08-30");
        assertThat(dates(call("DATE_ADD", "2027-06-17", "1BD", "new_york"))).isEqualTo("2027-06-18");
        assertThat(dates(call("DATE_ADD", "2027-06-17", "1BD", range("Holidays", "2027-06-18", "", "21-Jun-2027"))))
                .isEqualTo("2027-06-22");
    }

    @ParameterizedTest
    @ValueSource(strings = {"46675", "2027-10-15", "15-Oct-2027", "Oct 15, 2027", "15.10.2027", "10/15/2027"})
    void eachFormOfADateIsTheSameTime(String date) {
        String model = "black_scholes; spot=100; vol=20%; rate=5%";
        String option = "european; option=call; strike=100; expiry=";
        assertThat(call("ANALYTIC", model + "; date=2026-10-15", option + date))
                .isEqualTo(call("ANALYTIC", model, option + 1));
    }

    @Test
    void badDatesAreNamed() {
        assertThat(refusal("DATE_ADD", "03/04/2027", "1M")).contains("03/04/2027", "ambiguous");
        assertThat(refusal("DATE_ADD", "2150-01-05", "1BD", "london")).contains("london", "2099");
        assertThat(refusal(
                        "ANALYTIC",
                        "black_scholes; spot=100; vol=20%; rate=5%",
                        "european; option=call; strike=100; expiry=2027-10-15"))
                .contains("expiry", "date");
    }

    @Property(tries = 50, seed = "1")
    void businessDaysForwardAndBackReturn(
            @ForAll @IntRange(min = 45_000, max = 60_000) int serial, @ForAll @IntRange(min = 1, max = 40) int days) {
        double open = number(call("DATE_ADD", serial, "0D", "london"));
        double later = number(call("DATE_ADD", open, days + "BD", "london"));
        assertThat(number(call("DATE_ADD", later, -days + "BD", "london"))).isEqualTo(open);
    }
}
