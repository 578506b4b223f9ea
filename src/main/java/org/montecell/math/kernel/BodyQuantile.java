package org.montecell.math.kernel;

/**
 * The normal quantile of all but the outer 0.2% on each side, as (p - ½)·P(r)/Q(r) with r = p·(1 - p) - 2⁻⁹. Wichura's
 * central formula leaves out 7.5% on each side, and picking out so many lanes costs more than these higher degrees.
 *
 * <p>P/Q is the rational function of degree 15 with the least greatest relative error, which is below 1e-17 before
 * rounding. Its zeros and poles are all real and negative. They are dealt in turn to three quintics, which the processor
 * evaluates side by side, and whose terms are all positive.
 */
final class BodyQuantile {
    private BodyQuantile() {}

    /** Negative when p lies in a tail. */
    static double variable(double p) {
        return (1 - p) * p - 0x1p-9;
    }

    /** centred·P(r). Java 25 vectorises a product only if it starts from something other than a quintic. */
    static double numerator(double centred, double r) {
        double a = ((((r + 14.888034074981556) * r + 4.638213192263588) * r + 0.2270601687019028) * r
                                + 0.002369675116728981)
                        * r
                + 5.327926192939143e-6;
        double b = ((((r + 1.854311273286146) * r + 0.2930447322054729) * r + 0.008561615989092114) * r
                                + 5.8612939099699514e-5)
                        * r
                + 9.536783081340672e-8;
        double c = ((((r + 0.6668721003929365) * r + 0.057872144509879694) * r + 0.0010522526655613199) * r
                                + 4.997669602423523e-6)
                        * r
                + 6.299088086244058e-9;
        return centred * a * b * c;
    }

    static double denominator(double r) {
        double a = ((((r + 5.135966257510815) * r + 1.3309813417853047) * r + 0.05905423276891083) * r
                                + 0.0005799159346158565)
                        * r
                + 1.254621251119917e-6;
        double b = ((((r + 1.2608928384169704) * r + 0.17244237158397954) * r + 0.004640362878654108) * r
                                + 3.0223934499535533e-5)
                        * r
                + 4.7732801563457084e-8;
        double c = ((((r + 0.5327793104021585) * r + 0.041262385615552136) * r + 0.0007013527633004816) * r
                                + 3.2034983938749777e-6)
                        * r
                + 3.9485520010026444e-9;
        return 2.3366231241936952 * a * b * c;
    }
}
