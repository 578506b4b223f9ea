"""QuantLib's answer, as a list of numbers, for each line that describes a schedule, or a market and a trade.

Dates are serial numbers. Each coupon's forward is taken over its accrual period, which is QuantLib's default.
"""

import json
import sys

try:
    import QuantLib as ql
except ImportError:
    sys.exit()

CALENDARS = {
    "target": ql.TARGET(),
    "london": ql.UnitedKingdom(),
    "nyse": ql.UnitedStates(ql.UnitedStates.NYSE),
    "us_government_bond": ql.UnitedStates(ql.UnitedStates.GovernmentBond),
}
ROLLS = {
    "following": ql.Following,
    "modified_following": ql.ModifiedFollowing,
    "preceding": ql.Preceding,
    "modified_preceding": ql.ModifiedPreceding,
    "none": ql.Unadjusted,
}
OVERNIGHT = {
    "sofr": ("us_government_bond", 2, ql.Actual360()),
    "estr": ("target", 2, ql.Actual360()),
    "sonia": ("london", 0, ql.Actual365Fixed()),
}
BOND_BASIS = ql.Thirty360(ql.Thirty360.BondBasis)
YEAR = ql.Period("1Y")


def schedule(start, end, period, calendar, roll=ql.ModifiedFollowing, rule=ql.DateGeneration.Backward):
    return ql.Schedule(start, end, period, calendar, roll, roll, rule, False)


def dates(case):
    rule = ql.DateGeneration.Backward if case["stub"] == "short_front" else ql.DateGeneration.Forward
    ends = ql.Date(case["start"]), ql.Date(case["end"])
    laid = schedule(*ends, ql.Period(case["period"]), CALENDARS[case["calendar"]], ROLLS[case["roll"]], rule)
    return sorted({date.serialNumber() for date in laid})


class Index:
    """Builds an index's swaps on a curve that can be relinked."""

    def __init__(self, name, lag):
        self.curve = ql.RelinkableYieldTermStructureHandle()
        self.lag = lag
        self.overnight = name in OVERNIGHT
        calendar, self.spot_lag, self.days = OVERNIGHT.get(name, ("target", 2, ql.Actual360()))
        self.calendar = CALENDARS[calendar]
        self.tenor = YEAR if self.overnight else ql.Period(name[-2:])
        terms = (self.spot_lag, ql.EURCurrency(), self.calendar)
        self.daily = ql.OvernightIndex(name, 0, *terms[1:], self.days, self.curve)
        self.term = ql.IborIndex(name + "term", self.tenor, *terms, ql.ModifiedFollowing, False, self.days, self.curve)

    def vanilla(self, side, start, end, rate):
        fixed, floating = (schedule(start, end, tenor, self.calendar) for tenor in (YEAR, self.tenor))
        days = self.days if self.overnight else BOND_BASIS
        return ql.VanillaSwap(side, 1, fixed, rate, days, floating, self.term, 0, self.days)

    def swap(self, side, start, end, rate):
        if not self.overnight:
            return self.vanilla(side, start, end, rate)
        periods = schedule(start, end, YEAR, self.calendar)
        return ql.OvernightIndexedSwap(
            side, 1, periods, rate, self.days, self.daily, 0, self.lag, ql.Following, self.calendar
        )

    def bootstrap(self, today, quotes, discount):
        helpers = [self.helper(ql.Period(tenor), rate, discount) for tenor, rate in quotes]
        curve = ql.PiecewiseLogLinearDiscount(today, helpers, ql.Actual365Fixed())
        curve.enableExtrapolation()
        self.curve.linkTo(curve)

    def helper(self, tenor, rate, discount):
        quote = ql.QuoteHandle(ql.SimpleQuote(rate))
        spot = self.calendar.advance(self.calendar.adjust(ql.Settings.instance().evaluationDate), self.spot_lag, ql.Days)
        if self.overnight:
            if self.calendar.isEndOfMonth(spot):
                raise RuntimeError("QuantLib's overnight helper would use the month-end rule")
            rest = (True, self.lag, ql.Following, ql.Annual, self.calendar)
            return ql.OISRateHelper(self.spot_lag, tenor, quote, self.daily, discount, *rest)
        if tenor == self.tenor:
            return ql.DepositRateHelper(quote, self.term)
        rest = (ql.Annual, ql.ModifiedFollowing, BOND_BASIS, self.term, ql.QuoteHandle(), ql.Period("0D"), discount)
        return ql.SwapRateHelper(quote, tenor, self.calendar, *rest)


def trade(case):
    """The discount factors, the swap, and the European and Bermudan swaptions on two grids."""
    today = ql.Date(case["date"])
    ql.Settings.instance().evaluationDate = today
    ql.IndexManager.instance().clearHistories()
    index = discounting = Index(case["index"], case["lag"])
    if index.overnight:
        index.bootstrap(today, case["quotes"], ql.YieldTermStructureHandle())
    else:
        discounting = Index("estr", 0)
        discounting.bootstrap(today, case["discount"], ql.YieldTermStructureHandle())
        index.bootstrap(today, case["quotes"], discounting.curve)
    for serial, rate in case["fixings"]:
        if index.calendar.isBusinessDay(ql.Date(serial)):
            (index.daily if index.overnight else index.term).addFixing(ql.Date(serial), rate)
    side = ql.Swap.Payer if case["side"] == "payer" else ql.Swap.Receiver
    start = ql.Date(case["start"])
    terms = (side, start, start + ql.Period(case["length"]), case["strike"])
    swap = index.swap(*terms)
    swap.setPricingEngine(ql.DiscountingSwapEngine(discounting.curve, True))
    answer = [index.curve.discount(ql.Date(serial)) for serial in case["at"]] + [swap.NPV()]
    if case["vol"] > 0:
        underlying = index.vanilla(*terms)
        notices = [index.calendar.advance(date, -index.spot_lag, ql.Days) for date in underlying.fixedSchedule()][:-1]
        model = ql.HullWhite(discounting.curve, case["speed"], case["vol"])
        for exercise in (ql.EuropeanExercise(notices[0]), ql.BermudanExercise(notices)):
            for size in (200, 400):
                option = ql.Swaption(underlying, exercise)
                option.setPricingEngine(ql.FdHullWhiteSwaptionEngine(model, size, size, 2))
                answer.append(option.NPV())
    return answer


print("ready", flush=True)
for line in sys.stdin:
    asked = json.loads(line)
    try:
        print(json.dumps(dates(asked) if "period" in asked else trade(asked)), flush=True)
    except RuntimeError as refusal:
        print("QuantLib:", refusal, file=sys.stderr)
        print("[]", flush=True)
