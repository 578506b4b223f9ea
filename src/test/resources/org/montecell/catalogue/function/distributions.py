"""Writes distributions.csv with mpmath at 60 digits. Each x is near a chosen quantile, found with SciPy or by formula."""
from mpmath import mp, mpf, exp, log, sqrt, pi, atan, ncdf, npdf, loggamma, quad, findroot, fsum, inf
from scipy import stats

mp.dps = 60


def tail(pdf, x, end, width):
    """The integral from x towards one end, in steps of the density's own width."""
    cuts = [x + width * k for k in (0, 0.25, 1, 2, 4, 8, 16, 40, 100)]
    return abs(quad(pdf, [c for c in cuts if (end - c) * width > 0] + [end]))


def gamma(a):
    a = mpf(a)
    pdf = lambda x: exp((a - 1) * log(x) - x - loggamma(a))
    if a < 1000:
        return pdf, lambda x: mp.gammainc(a, 0, x, regularized=True)
    return pdf, lambda x: tail(pdf, x, 0, -sqrt(a)) if x < a else 1 - tail(pdf, x, inf, sqrt(a))


def beta(a, b):
    a, b = mpf(a), mpf(b)
    pdf = lambda x: exp((a - 1) * log(x) + (b - 1) * log(1 - x) + loggamma(a + b) - loggamma(a) - loggamma(b))
    if min(a, b) < 1000:
        return pdf, lambda x: mp.betainc(a, b, 0, x, regularized=True)
    sd = sqrt(a * b / (a + b) ** 3)
    return pdf, lambda x: tail(pdf, x, 0, -sd) if x < a / (a + b) else 1 - tail(pdf, x, 1, sd)


def scaled(law, scale, location=0):
    return lambda x: law[0]((x - location) / scale) / scale, lambda x: law[1]((x - location) / scale)


def student(df):
    df = mpf(df)
    pdf = lambda x: exp(loggamma((df + 1) / 2) - loggamma(df / 2)) / sqrt(df * pi) * (1 + x * x / df) ** (-(df + 1) / 2)
    half = lambda x: beta(df / 2, 0.5)[1](df / (df + x * x)) / 2 if df < 1000 else tail(pdf, abs(x), inf, 1)
    return pdf, lambda x: half(x) if x < 0 else 1 - half(x)


def noncentral(df, nc):
    df, nc = mpf(df), mpf(nc)
    pdf = lambda x: exp(-(x + nc) / 2) * (x / nc) ** (df / 4 - 0.5) * mp.besseli(df / 2 - 1, sqrt(nc * x)) / 2
    if nc > 1000:
        return pdf, lambda x: tail(pdf, x, 0, -2 * sqrt(nc)) if x < nc else 1 - tail(pdf, x, inf, 2 * sqrt(nc))
    return pdf, lambda x: fsum(gamma(j + 1)[0](nc / 2) * gamma(df / 2 + j)[1](x / 2) for j in range(400))


def wald(m, s):
    m, s = mpf(m), mpf(s)
    return (lambda x: sqrt(s / x**3) * npdf(sqrt(s / x) * (x / m - 1)),
            lambda x: ncdf(sqrt(s / x) * (x / m - 1)) + exp(2 * s / m) * ncdf(-sqrt(s / x) * (x / m + 1)))


def gb2(a, b, p, q):
    cdf = lambda x: beta(p, q)[1](1 / (1 + (b / x) ** a))
    return lambda x: abs(a) * (x / b) ** (a * p) / x / mp.beta(p, q) / (1 + (x / b) ** a) ** (p + q), (
        cdf if a > 0 else lambda x: beta(q, p)[1](1 / (1 + (x / b) ** a)))


def odds(x):
    return x / (1 - x)


def derived(cdf):
    return lambda x: mp.diff(cdf, x, h=abs(x) * mpf(10) ** -25), cdf


def binomial(n, p):
    p = mpf(p)
    return lambda k: beta(k + 1, n - k + 1)[0](p) / (n + 1), lambda k: beta(n - k, k + 1)[1](1 - p) if k < n else 1


def poisson(m):
    return lambda k: gamma(k + 1)[0](mpf(m)), lambda k: 1 - gamma(k + 1)[1](mpf(m))


def lambdas(l1, l2, l3, l4):
    quantile = lambda u: l1 + (mpf(u) ** l3 - (1 - mpf(u)) ** l4) / l2
    cdf = lambda x: findroot(lambda u: quantile(u) - x, (mpf(10) ** -40, 1 - mpf(10) ** -40), solver="bisect", verify=False, maxsteps=200)
    return (lambda x: l2 / (l3 * cdf(x) ** (l3 - 1) + l4 * (1 - cdf(x)) ** (l4 - 1)), cdf), lambda u: float(quantile(u))


CASES = [
    ("uniform; min=0; max=3", (lambda x: mpf(1) / 3, lambda x: x / 3), stats.uniform(0, 3).ppf),
    ("normal; mean=1; sd=2", scaled((npdf, ncdf), 2, 1), stats.norm(1, 2).ppf),
    ("lognormal; mu=1; sigma=3", derived(lambda x: ncdf((log(x) - 1) / 3)), stats.lognorm(3, 0, 2.7).ppf),
    ("exponential; rate=4", scaled(gamma(1), 0.25), stats.expon(0, 0.25).ppf),
    ("cauchy; location=1; scale=2", derived(lambda x: 0.5 + atan((x - 1) / 2) / pi), stats.cauchy(1, 2).ppf),
    ("pareto; shape=0.5; scale=2", derived(lambda x: 1 - sqrt(2 / x)), lambda u: 2 / (1 - max(u, 0.001)) ** 2),
    ("generalised_pareto; shape=0.5; scale=2", derived(lambda x: 1 - (1 + x / 4) ** -2), stats.genpareto(0.5, 0, 2).ppf),
    ("generalised_pareto; shape=-0.25", derived(lambda x: 1 - (1 - x / 4) ** 4), stats.genpareto(-0.25).ppf),
    ("weibull; shape=0.25; scale=3", derived(lambda x: 1 - exp(-((x / 3) ** 0.25))), stats.weibull_min(0.25, 0, 3).ppf),
    ("gumbel; location=1; scale=2", derived(lambda x: exp(-exp((1 - x) / 2))), stats.gumbel_r(1, 2).ppf),
    ("chi_square; df=3", scaled(gamma(1.5), 2), stats.chi2(3).ppf),
    *[(f"gamma; shape={a}; scale=2", scaled(gamma(a), 2), stats.gamma(a, 0, 2).ppf) for a in (0.05, 2.5, 14, 99999, 1e5, 1e10)],
    *[(f"beta; alpha={a}; beta={b}", beta(a, b), stats.beta(a, b).ppf) for a, b in ((0.1, 3), (2, 3), (0.5, 1e5), (2e6, 5e6))],
    *[(f"student_t; df={df}", student(df), stats.t(df).ppf) for df in (0.3, 1, 4, 1e9)],
    *[(f"noncentral_chi_square; df={d}; noncentrality={n}", noncentral(d, n), stats.ncx2(d, n).ppf)
      for d, n in ((0.2, 3), (4, 1e-9), (3, 200), (50, 1), (2, 1e6))],
    *[(f"inverse_gaussian; mean=2; shape={s}", wald(2, s), stats.invgauss(2 / s, 0, s).ppf) for s in (0.01, 3)],
    ("inverse_gaussian; mean=2; shape=1e6", wald(2, 1e6), stats.norm(2, 0.003).ppf),
    ("generalised_beta_2; a=3; b=2; p=0.5; q=4", gb2(3, 2, 0.5, 4), lambda u: 2 * odds(stats.beta(0.5, 4).ppf(u)) ** (1 / 3)),
    ("generalised_beta_2; a=-2; b=1; p=3; q=1.5", gb2(-2, 1, 3, 1.5), lambda u: odds(stats.beta(1.5, 3).ppf(u)) ** 0.5),
    ("generalised_lambda; lambda1=1; lambda2=-0.5; lambda3=-0.25; lambda4=-0.125", *lambdas(1, -0.5, -0.25, -0.125)),
    ("generalised_lambda; lambda2=0.1975; lambda3=0.1349; lambda4=0.1349", *lambdas(0, 0.1975, 0.1349, 0.1349)),
    ("bernoulli; probability=0.25", binomial(1, 0.25), stats.bernoulli(0.25).ppf),
    *[(f"binomial; trials={n}; probability={p}", binomial(n, p), stats.binom(n, p).ppf) for n, p in ((20, 0.3), (10**8, 0.25), (10**9, 1e-8))],
    ("geometric; probability=0.125", (lambda k: 0.125 * mpf(0.875) ** (k - 1), lambda k: 1 - mpf(0.875) ** k), stats.geom(0.125).ppf),
    *[(f"poisson; mean={m}", poisson(m), stats.poisson(m).ppf) for m in (0.01, 30, 1e9)],
]

print("# From distributions.py: distribution, x, density, distribution function")
for name, (pdf, cdf), near in CASES:
    for x in sorted({float(near(u)) for u in (1e-12, 0.4, 0.9999)}):
        print(f"{name},{x!r},{float(pdf(mpf(x)))!r},{float(cdf(mpf(x)))!r}")
