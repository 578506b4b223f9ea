package org.montecell.math.expression;

import java.util.Arrays;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/** The steps that a formula compiles to. Each runs over whole arrays, and its output is never one of its inputs. */
public enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MAX,
    MIN,
    ABS,
    SQRT,
    EXP,
    LN,
    NORMAL_CDF,
    FLOOR,
    /** 1 where the operand is positive, else 0. */
    STEP,
    /** The second operand where the first is not 0, else the third. The other may be NaN. */
    SELECT;

    /** Whether the result can jump as the operands move. A selection jumps only through the step in its condition. */
    boolean jumps() {
        return this == STEP || this == FLOOR;
    }

    void apply(double[] a, double[] b, double[] c, double[] out, Workspace workspace) {
        switch (this) {
            case ADD -> VectorOps.sum(a, 1, b, out);
            case SUBTRACT -> VectorOps.sum(a, -1, b, out);
            case MULTIPLY -> VectorOps.product(a, b, out);
            case DIVIDE -> VectorOps.ratio(a, b, out);
            case MAX -> VectorOps.max(a, b, out);
            case MIN -> VectorOps.min(a, b, out);
            case ABS -> VectorOps.abs(a, out);
            case SQRT -> VectorOps.sqrt(a, out);
            case EXP -> workspace.exp(a, 1, out);
            case LN -> workspace.log(a, out);
            case NORMAL_CDF -> workspace.normalCdf(a, out);
            case FLOOR -> Arrays.setAll(out, i -> Math.floor(a[i]));
            case STEP -> VectorOps.step(a, out);
            case SELECT -> select(a, b, c, out);
        }
    }

    /** By masking bits, since a branch on a random condition is mispredicted half the time. */
    private static void select(double[] condition, double[] yes, double[] no, double[] out) {
        for (int i = 0; i < out.length; i++) {
            long mask = -(Double.doubleToRawLongBits(condition[i]) & Long.MAX_VALUE) >> 63;
            long chosen = (Double.doubleToRawLongBits(yes[i]) & mask) | (Double.doubleToRawLongBits(no[i]) & ~mask);
            out[i] = Double.longBitsToDouble(chosen) + 0 * condition[i]; // a NaN condition gives NaN
        }
    }
}
