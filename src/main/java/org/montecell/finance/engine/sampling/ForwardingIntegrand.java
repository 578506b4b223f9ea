package org.montecell.finance.engine.sampling;

import org.montecell.finance.market.Schedule;

/** An integrand that changes how another is evaluated, and keeps its shape. */
public interface ForwardingIntegrand extends Integrand {
    Integrand inner();

    @Override
    default Schedule steps() {
        return inner().steps();
    }

    @Override
    default int factors() {
        return inner().factors();
    }

    @Override
    default int quantities() {
        return inner().quantities();
    }

    @Override
    default int summedQuantities() {
        return inner().summedQuantities();
    }

    @Override
    default double passes() {
        return inner().passes();
    }

    @Override
    default int arrays() {
        return inner().arrays();
    }
}
