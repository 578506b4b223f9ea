// Times QuantLib on the cases of the Java benchmarks. `Report` builds and runs it. It needs Debian's libquantlib0-dev.
// The argument names a case. The output is the milliseconds of one run and then its answer, which the report checks.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <functional>
#include <map>
#include <ql/exercise.hpp>
#include <ql/instruments/asianoption.hpp>
#include <ql/instruments/makeois.hpp>
#include <ql/instruments/vanillaoption.hpp>
#include <ql/math/matrixutilities/pseudosqrt.hpp>
#include <ql/models/marketmodels/browniangenerators/mtbrowniangenerator.hpp>
#include <ql/models/marketmodels/correlations/expcorrelations.hpp>
#include <ql/models/marketmodels/evolutiondescription.hpp>
#include <ql/models/marketmodels/evolvers/lognormalfwdratepc.hpp>
#include <ql/models/marketmodels/models/flatvol.hpp>
#include <ql/pricingengines/asian/mc_discr_arith_av_price.hpp>
#include <ql/pricingengines/vanilla/fdblackscholesvanillaengine.hpp>
#include <ql/pricingengines/vanilla/mceuropeanhestonengine.hpp>
#include <ql/quotes/simplequote.hpp>
#include <ql/termstructures/volatility/equityfx/blackconstantvol.hpp>
#include <ql/termstructures/yield/flatforward.hpp>
#include <ql/termstructures/yield/oisratehelper.hpp>
#include <ql/termstructures/yield/piecewiseyieldcurve.hpp>
#include <ql/time/calendars/nullcalendar.hpp>
#include <ql/time/calendars/unitedstates.hpp>
#include <ql/time/daycounters/actual360.hpp>
#include <ql/version.hpp>
#include <string>

using namespace QuantLib;

namespace {

// QuantLib wants dates, and 360 days do not hold 64 equal periods. So the clock runs over 320 days, with the rates and
// variances scaled up to match, which is the same option.
const Date today(1, January, 2026);
const int days = 320;
const double speed = 360.0 / days;
const int steps = 64;

// A Sobol error is the scatter of so many randomly shifted runs, as Montecell's is of so many scrambles.
const int shifts = 32;
const double tolerance = 0.001;

Handle<YieldTermStructure> curve(double rate) {
    return Handle<YieldTermStructure>(ext::make_shared<FlatForward>(today, rate * speed, Actual360()));
}

Handle<Quote> spot() { return Handle<Quote>(ext::make_shared<SimpleQuote>(100)); }

ext::shared_ptr<PlainVanillaPayoff> call() { return ext::make_shared<PlainVanillaPayoff>(Option::Call, 100); }

ext::shared_ptr<Exercise> expiry() { return ext::make_shared<EuropeanExercise>(today + days); }

template <class Generator> MakeMCDiscreteArithmeticAPEngine<Generator> asianEngine() {
    const Handle<BlackVolTermStructure> vol(
        ext::make_shared<BlackConstantVol>(today, NullCalendar(), 0.2 * std::sqrt(speed), Actual360()));
    return MakeMCDiscreteArithmeticAPEngine<Generator>(
        ext::make_shared<BlackScholesMertonProcess>(spot(), curve(0), curve(0.05), vol));
}

double asianPrice(const ext::shared_ptr<PricingEngine>& engine) {
    std::vector<Date> fixings;
    for (int k = 1; k <= steps; k++) {
        fixings.push_back(today + k * days / steps);
    }
    DiscreteAveragingAsianOption option(Average::Arithmetic, 0, 0, fixings, call(), expiry());
    option.setPricingEngine(engine);
    return option.NPV();
}

double asian() {
    return asianPrice(asianEngine<PseudoRandom>().withBrownianBridge(false).withSamples(1 << 17).withSeed(1));
}

// The fastest of the settings for which QuantLib gives an error estimate.
double asianToTolerance() {
    return asianPrice(asianEngine<PseudoRandom>()
                          .withBrownianBridge(false)
                          .withControlVariate()
                          .withAntitheticVariate()
                          .withAbsoluteTolerance(tolerance)
                          .withSeed(1));
}

// Joe-Kuo Sobol points with a random digital shift, which QuantLib's engines take in place of their own generator.
class ShiftedSobol {
  public:
    using sample_type = Sample<std::vector<Real>>;

    ShiftedSobol(Size dimension, BigNatural seed)
        : sobol(dimension, 1, SobolRsg::JoeKuoD7), shift(dimension), point(std::vector<Real>(dimension), 1) {
        MersenneTwisterUniformRng random(seed);
        std::generate(shift.begin(), shift.end(), [&] { return random.nextInt32(); });
    }

    // SobolRsg leaves out the origin, without which the points are not a net.
    const sample_type& nextSequence() const {
        const auto* digits = started ? &sobol.nextInt32Sequence() : nullptr;
        started = true;
        for (Size k = 0; k < shift.size(); k++) {
            point.value[k] = (((digits ? (*digits)[k] : 0) ^ shift[k]) + 0.5) / 4294967296.0;
        }
        return point;
    }

    const sample_type& lastSequence() const { return point; }

    Size dimension() const { return shift.size(); }

  private:
    SobolRsg sobol;
    std::vector<std::uint32_t> shift;
    mutable sample_type point;
    mutable bool started = false;
};

struct Estimate {
    double value;
    double error;
};

Estimate shiftedSobolAsian(Size pathsEach) {
    Statistics prices;
    for (int seed = 1; seed <= shifts; seed++) {
        prices.add(asianPrice(asianEngine<GenericLowDiscrepancy<ShiftedSobol, InverseCumulativeNormal>>()
                                  .withBrownianBridge()
                                  .withControlVariate()
                                  .withSamples(pathsEach)
                                  .withSeed(seed)));
    }
    return {prices.mean(), prices.errorEstimate()};
}

// The least power of two that meets the tolerance. The search is left out of the time.
std::function<double()> shiftedSobolAsianToTolerance() {
    Size pathsEach = 64;
    while (shiftedSobolAsian(pathsEach).error > tolerance) {
        pathsEach *= 2;
    }
    return [=] { return shiftedSobolAsian(pathsEach).value; };
}

double heston() {
    const auto process = ext::make_shared<HestonProcess>(curve(0.05), curve(0), spot(), 0.04 * speed, 1.5 * speed,
                                                         0.04 * speed, 0.5 * speed, -0.7,
                                                         HestonProcess::QuadraticExponentialMartingale);
    VanillaOption option(call(), expiry());
    option.setPricingEngine(
        MakeMCEuropeanHestonEngine<PseudoRandom>(process).withSteps(steps).withSamples(1 << 16).withSeed(1));
    return option.NPV();
}

// The last caplet, in the spot measure. The first of the 40 forwards resets today, so 39 move.
double marketModel() {
    const Size moving = 39;
    const int paths = 1 << 14;
    std::vector<Time> resets;
    for (Size k = 0; k <= moving; k++) {
        resets.push_back(0.5 * (k + 1));
    }
    const EvolutionDescription evolution(resets);
    const auto model = ext::make_shared<FlatVol>(std::vector<Volatility>(moving, 0.2),
                                                 ext::make_shared<ExponentialForwardCorrelation>(resets, 0, 0.1),
                                                 evolution, 3, std::vector<Rate>(moving, 0.04),
                                                 std::vector<Spread>(moving, 0));
    LogNormalFwdRatePc evolver(model, MTBrownianGeneratorFactory(1), moneyMarketMeasure(evolution));
    double sum = 0;
    for (int path = 0; path < paths; path++) {
        evolver.startNewPath();
        double account = 1.02;
        double fixing = 0;
        for (Size step = 0; step < moving; step++) {
            evolver.advanceStep();
            fixing = evolver.currentState().forwardRate(step);
            account *= 1 + 0.5 * fixing;
        }
        sum += 0.5 * std::max(fixing - 0.04, 0.0) / account;
    }
    return sum / paths;
}

// The Frobenius distance that the salvaged matrix of order 20 is from its target.
double hypersphere() {
    const int order = 20;
    Matrix target(order, order);
    for (int i = 1; i <= order; i++) {
        for (int j = 1; j <= order; j++) {
            const double entry = 0.5 + 0.5 * std::exp(-0.05 * std::abs(i - j)) + 0.15 * std::sin(i * j + i + j);
            target[i - 1][j - 1] = i == j ? 1 : std::min(1.0, entry);
        }
    }
    const Matrix root = pseudoSqrt(target, SalvagingAlgorithm::Hypersphere);
    double squares = 0;
    for (const double change : root * transpose(root) - target) {
        squares += change * change;
    }
    return std::sqrt(squares);
}

// Of the grids whose sides step by factors of √2, the quickest that prices the put within 0.01%.
double americanPut(double rate, double dividend, double vol) {
    const Handle<BlackVolTermStructure> vols(
        ext::make_shared<BlackConstantVol>(today, NullCalendar(), vol * std::sqrt(speed), Actual360()));
    VanillaOption option(ext::make_shared<PlainVanillaPayoff>(Option::Put, 40),
                         ext::make_shared<AmericanExercise>(today, today + days));
    option.setPricingEngine(ext::make_shared<FdBlackScholesVanillaEngine>(
        ext::make_shared<BlackScholesMertonProcess>(Handle<Quote>(ext::make_shared<SimpleQuote>(36)), curve(dividend),
                                                    curve(rate), vols),
        1600, 283));
    return option.NPV();
}

// One solution gives delta, gamma and theta too.
double american() { return americanPut(0.06, 0, 0.2); }

// Vega and the two rhos take one more solution each.
double americanWithBumps() {
    americanPut(0.06, 0, 0.201);
    americanPut(0.061, 0, 0.2);
    americanPut(0.06, 0.001, 0.2);
    return american();
}

// A curve from 30 SOFR quotes, and the sum of 1,000 swaps on it. Telescopic dates spare QuantLib the daily compounding.
double swaps() {
    const Date date(8, October, 2026);
    Settings::instance().evaluationDate() = date;
    RelinkableHandle<YieldTermStructure> curve;
    const auto sofr = ext::make_shared<OvernightIndex>("SOFR", 0, Currency(), UnitedStates(UnitedStates::GovernmentBond),
                                                       Actual360(), curve);
    std::vector<ext::shared_ptr<RateHelper>> quotes;
    for (int years = 1; years <= 30; years++) {
        const Handle<Quote> rate(ext::make_shared<SimpleQuote>(0.035 + 0.0002 * years));
        quotes.push_back(ext::make_shared<OISRateHelper>(2, years * Years, rate, sofr, Handle<YieldTermStructure>(), true, 2));
    }
    curve.linkTo(ext::make_shared<PiecewiseYieldCurve<Discount, LogLinear>>(date, quotes, Actual365Fixed()));
    double sum = 0;
    for (int k = 0; k < 1000; k++) {
        const OvernightIndexedSwap swap =
            MakeOIS((1 + k % 30) * Years, sofr, 0.03 + 1e-5 * k).withPaymentLag(2).withTelescopicValueDates(true);
        sum += swap.NPV();
    }
    return sum;
}

} // namespace

int main(int count, char** arguments) {
    Settings::instance().evaluationDate() = today;
    const std::string name = count == 2 ? arguments[1] : "";
    if (name == "version") {
        std::puts(QL_VERSION);
        return 0;
    }
    const std::map<std::string, std::function<double()>> cases = {{"asian", asian},
                                                                  {"tolerance", asianToTolerance},
                                                                  {"american", american},
                                                                  {"american-bumps", americanWithBumps},
                                                                  {"swaps", swaps},
                                                                  {"heston", heston},
                                                                  {"lmm", marketModel},
                                                                  {"hypersphere", hypersphere}};
    const std::function<double()> run = name == "sobol" ? shiftedSobolAsianToTolerance() : cases.at(name);

    // The mean of the runs that fill two seconds.
    const auto start = std::chrono::steady_clock::now();
    std::chrono::duration<double, std::milli> elapsed{};
    int runs = 0;
    double answer = 0;
    for (; elapsed.count() < 2000; runs++) {
        answer = run();
        elapsed = std::chrono::steady_clock::now() - start;
    }
    std::printf("%.4f %.10f\n", elapsed.count() / runs, answer);
}
