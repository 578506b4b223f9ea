package org.montecell.finance.date;

/** The floating rates that are known by name, with the market's conventions for their swaps. */
public enum RateIndex {
    SOFR("us_government_bond", 2, 2, "act/360", 0),
    ESTR("target", 2, 1, "act/360", 0),
    SONIA("london", 0, 0, "act/365f", 0),
    TONA("tokyo", 2, 2, "act/365f", 0),
    SARON("zurich", 2, 2, "act/360", 0),
    EURIBOR_3M("target", 2, 0, "act/360", 3),
    EURIBOR_6M("target", 2, 0, "act/360", 6);

    private final String calendar;
    private final int spotLag;
    private final int paymentLag;
    private final String dayCount;

    /** 0 for an overnight rate. */
    private final int months;

    RateIndex(String calendar, int spotLag, int paymentLag, String dayCount, int months) {
        this.calendar = calendar;
        this.spotLag = spotLag;
        this.paymentLag = paymentLag;
        this.dayCount = dayCount;
        this.months = months;
    }

    public boolean isOvernight() {
        return months == 0;
    }

    /** Fixed legs are annual. Against Euribor they count 30/360. */
    public SwapConventions conventions() {
        DayCounter floating = DayCounter.find(dayCount).orElseThrow();
        Tenor year = Tenor.months(12);
        return new SwapConventions(
                new DateRule(
                        MarketCalendars.find(calendar).orElseThrow(),
                        Roll.MODIFIED_FOLLOWING,
                        false,
                        DateRule.Stub.SHORT_FRONT),
                spotLag,
                paymentLag,
                new SwapConventions.Terms(isOvernight() ? year : Tenor.months(months), floating),
                new SwapConventions.Terms(
                        year,
                        isOvernight() ? floating : DayCounter.find("30/360").orElseThrow()),
                isOvernight());
    }
}
