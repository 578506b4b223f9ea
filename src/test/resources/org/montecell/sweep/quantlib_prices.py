"""QuantLib's price for each line of [model, product, run], or NaN. Run 1 is finer than run 0.

QuantLib counts whole days, so time is rescaled to make every expiry one year.
"""

import json
import math
import sys

try:
    import QuantLib as ql
except ImportError:
    sys.exit()

TODAY = ql.Date(1, 1, 2021)
EXPIRY = TODAY + 365
DAYS = ql.Actual365Fixed()
KNOCKS = {
    "up_out": ql.Barrier.UpOut,
    "up_in": ql.Barrier.UpIn,
    "down_out": ql.Barrier.DownOut,
    "down_in": ql.Barrier.DownIn,
}
ql.Settings.instance().evaluationDate = TODAY


def curve(rate, years):
    return ql.YieldTermStructureHandle(ql.FlatForward(TODAY, rate * years, DAYS))


def quote(value):
    return ql.QuoteHandle(ql.SimpleQuote(value))


def lognormal(spot, rate, dividend, vol, years):
    vols = ql.BlackConstantVol(TODAY, ql.NullCalendar(), vol * math.sqrt(years), DAYS)
    return ql.BlackScholesMertonProcess(
        quote(spot), curve(dividend, years), curve(rate, years), ql.BlackVolTermStructureHandle(vols)
    )


def heston(keys, years):
    rates = [curve(keys[key], years) for key in ("rate", "dividend")]
    scaled = [keys[key] * years for key in ("v0", "kappa", "theta", "xi")]
    return ql.HestonModel(ql.HestonProcess(*rates, quote(keys["spot"]), *scaled, keys["rho"]))


def instrument(kind, terms):
    side = ql.Option.Call if terms["option"] == "call" else ql.Option.Put
    payoff = ql.PlainVanillaPayoff(side, terms.get("strike", 0))
    european = ql.EuropeanExercise(EXPIRY)
    if kind == "american":
        return ql.VanillaOption(payoff, ql.AmericanExercise(TODAY, EXPIRY))
    if kind == "barrier":
        return ql.BarrierOption(KNOCKS[terms["knock"]], terms["barrier"], terms["rebate"], payoff, european)
    if kind == "lookback" and "strike" in terms:
        return ql.ContinuousFixedLookbackOption(terms["past_extreme"], payoff, european)
    if kind == "lookback":
        return ql.ContinuousFloatingLookbackOption(terms["past_extreme"], ql.FloatingTypePayoff(side), european)
    if kind in ("best_of", "worst_of"):
        return ql.BasketOption((ql.MaxBasketPayoff if kind == "best_of" else ql.MinBasketPayoff)(payoff), european)
    return ql.VanillaOption(payoff, european)


def engine(model, keys, kind, terms, run):
    years = terms["expiry"]
    if model == "heston" and kind == "european":
        return ql.AnalyticHestonEngine(heston(keys, years), 1e-10 if run == 0 else 1e-12, 100000)
    if model == "heston" and kind in ("american", "barrier"):
        make = ql.FdHestonVanillaEngine if kind == "american" else ql.FdHestonBarrierEngine
        return make(heston(keys, years), 100 << run, 120 << run, 25 << run, 2)
    if model != "black_scholes":
        return None
    if kind in ("best_of", "worst_of") and len(keys["spot"]) == 2:
        assets = zip(keys["spot"], keys["dividend"], keys["vol"])
        pair = [lognormal(spot, keys["rate"], dividend, vol, years) for spot, dividend, vol in assets]
        return ql.StulzEngine(*pair, keys["correlation"][0][1])
    if kind not in ("american", "barrier", "lookback"):
        return None
    process = lognormal(keys["spot"], keys["rate"], keys.get("dividend", 0), keys["vol"], years)
    if kind == "american":
        scheme = ql.QdFpAmericanEngine.highPrecisionScheme() if run else ql.QdFpAmericanEngine.accurateScheme()
        return ql.QdFpAmericanEngine(process, scheme)
    if kind == "barrier":
        return ql.AnalyticBarrierEngine(process)
    if "strike" in terms:
        return ql.AnalyticContinuousFixedLookbackEngine(process)
    return ql.AnalyticContinuousFloatingLookbackEngine(process)


def price(model, product, run):
    keys, terms = model["keys"], product["keys"]
    curves = (keys.get(key) for key in ("rate", "dividend", "vol"))
    has_curves = any(isinstance(value, list) and isinstance(value[0], list) for value in curves)
    has_dates = "exercises" in terms or isinstance(terms.get("monitoring"), list)
    if has_curves or has_dates or "option" not in terms:
        return math.nan
    try:
        chosen = engine(model["type"], keys, product["type"], terms, run)
        if chosen is None:
            return math.nan
        option = instrument(product["type"], terms)
        option.setPricingEngine(chosen)
        return option.NPV()
    except RuntimeError:  # QuantLib's refusal, as of two exercise boundaries
        return math.nan


print("ready", flush=True)
for line in sys.stdin:
    print(json.dumps(price(*json.loads(line))), flush=True)
