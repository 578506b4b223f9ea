package org.montecell.finance.path;

/** The values that observables have at time 0, before anything is bumped. */
public interface Today {
    double value(Observable observable);

    /** The first asset's price. */
    default double spot() {
        return value(new Observable.Price(0, 0));
    }
}
