package org.montecell.finance.model;

/** The scale (state - origin)^power, in which a power of 0 stands for the logarithm. */
public record StateScale(double origin, double power) {
    public static final StateScale LINEAR = new StateScale(0, 1);
    public static final StateScale LOGARITHMIC = new StateScale(0, 0);

    public double position(double state) {
        return power == 0 ? StrictMath.log(state - origin) : StrictMath.pow(state - origin, power);
    }

    public double state(double position) {
        return origin + (power == 0 ? StrictMath.exp(position) : StrictMath.pow(position, 1 / power));
    }
}
