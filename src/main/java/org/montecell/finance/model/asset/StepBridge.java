package org.montecell.finance.model.asset;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.numerics.Normal;

/**
 * The first asset's path within one step, for a bundle. From a to b with variance v, a Brownian bridge reaches a level h
 * beyond both with probability exp(-2·(h - a)·(h - b)/v).
 *
 * <p>Where the variance changes with the position, v is taken halfway from the bridge's middle to h, which removes the
 * error of order √step (Baldi and Caramellino 2002). A step's jumps fall together at a uniform moment, with a bridge on
 * each side. Positions are log prices, or prices if the model bridges those.
 */
final class StepBridge {
    private static final double TINY_VARIANCE = 1e-300;

    /** For a jump's size and moment, and the path's position then. */
    private static final int JUMP_DRAWS = 3;

    /** A stretch with no jump. */
    @SuppressWarnings("ArrayRecordComponent") // views of scratch space, never compared
    private record Piece(double[] from, double[] to, double[] variance, double[] logUniforms) {}

    private final Dynamics.PathState path;
    private final Dynamics.Bridge kind;
    private final boolean drawsExtremes;
    private final boolean isExact;
    private final Workspace workspace;
    private final List<Piece> pieces;
    private final double[] before;
    private final double[] after;
    private final double[] slope;
    private final double[] spare;

    StepBridge(Dynamics.PathState path, Stepping stepping, boolean drawsExtremes, Workspace.ScratchScope scratch) {
        this.path = path;
        this.drawsExtremes = drawsExtremes;
        kind = stepping.bridge();
        isExact = stepping.bridgeIsExact();
        workspace = scratch.workspace();
        before = scratch.array();
        after = scratch.array();
        slope = scratch.filled(0);
        spare = scratch.array();
        pieces = kind == Dynamics.Bridge.JUMPING_LOG_PRICE
                ? List.of(
                        new Piece(before, scratch.array(), scratch.array(), scratch.array()),
                        new Piece(scratch.array(), after, scratch.array(), scratch.array()))
                : List.of(new Piece(before, after, scratch.array(), scratch.array()));
        readPosition();
    }

    /** The normal draws that it needs in each step. */
    static int draws(Dynamics.Bridge kind, boolean drawsExtremes) {
        return kind == Dynamics.Bridge.JUMPING_LOG_PRICE ? JUMP_DRAWS + (drawsExtremes ? 2 : 0) : drawsExtremes ? 1 : 0;
    }

    /** Where the path is now. */
    double[] position() {
        return after;
    }

    private void readPosition() {
        if (kind.isLogarithmic()) {
            path.logPrice(0, after);
        } else {
            path.price(0, after);
        }
    }

    /** Follows the path over the step just taken. {@code draws} gives the step's own normals, counted from 0. */
    void follow(IntFunction<double[]> draws) {
        VectorOps.copy(after, before);
        readPosition();
        path.stepVariance(pieces.get(0).variance());
        if (!isExact) {
            path.varianceSlope(slope);
        }
        int used = drawsExtremes ? pieces.size() : 0;
        for (int k = 0; k < used; k++) {
            double[] logUniforms = pieces.get(k).logUniforms();
            workspace.normalCdf(draws.apply(k), logUniforms);
            workspace.log(logUniforms, logUniforms);
        }
        if (pieces.size() > 1) {
            path.jumps(draws.apply(used), spare);
            splitAtJump(spare, draws.apply(used + 1), draws.apply(used + 2));
        }
    }

    /** With no jump, the first piece is the whole step. */
    private void splitAtJump(double[] jumps, double[] momentDraws, double[] normals) {
        Piece first = pieces.get(0);
        Piece second = pieces.get(1);
        VectorOps.copy(after, first.to());
        VectorOps.copy(after, second.from());
        Arrays.fill(second.variance(), 0);
        for (int i = 0; i < jumps.length; i++) {
            if (jumps[i] != 0) {
                double share = Normal.cdf(momentDraws[i]);
                double variance = first.variance()[i];
                first.to()[i] = before[i]
                        + share * (after[i] - jumps[i] - before[i])
                        + Math.sqrt(variance * share * (1 - share)) * normals[i];
                second.from()[i] = first.to()[i] + jumps[i];
                first.variance()[i] = variance * share;
                second.variance()[i] = variance * (1 - share);
            }
        }
    }

    /** Multiplies by the chance of staying clear of a position, which is above the path for a sign of 1. */
    void survive(double level, double sign, double[] survival) {
        for (Piece piece : pieces) {
            if (isExact) {
                VectorOps.copy(piece.variance(), spare);
            } else {
                varianceTowards(
                        Math.max(level, -Double.MAX_VALUE), piece.from(), piece.to(), piece.variance(), slope, spare);
            }
            exponents(level, sign, piece.from(), piece.to(), spare);
            workspace.exp(spare, -1, spare);
            VectorOps.affine(1, 1, spare, spare);
            VectorOps.product(survival, spare, survival);
        }
    }

    private static void varianceTowards(
            double level, double[] from, double[] to, double[] variance, double[] slope, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.max(variance[i] + slope[i] * (level - (from[i] + to[i]) * 0.5) * 0.5, 0.0);
        }
    }

    /** Takes the variances, and leaves the logs of the chances of a hit. */
    private static void exponents(double level, double sign, double[] from, double[] to, double[] values) {
        for (int i = 0; i < values.length; i++) {
            double gaps = Math.max(sign * (level - from[i]), 0.0) * Math.max(sign * (level - to[i]), 0.0);
            values[i] = Math.max(-2 * gaps / (values[i] + TINY_VARIANCE), -100.0);
        }
    }

    /** Takes the step's highest position into the records for a sign of 1, and its lowest for -1. */
    void extend(double sign, double[] records) {
        for (Piece piece : pieces) {
            drawExtreme(sign, piece.from(), piece.to(), piece.variance(), piece.logUniforms());
            if (sign > 0) {
                VectorOps.max(records, spare, records);
            } else {
                VectorOps.min(records, spare, records);
            }
        }
    }

    /** Inverts the probability of reaching a level, which is a quadratic in it, into the spare array. */
    private void drawExtreme(double sign, double[] from, double[] to, double[] variance, double[] logUniforms) {
        for (int i = 0; i < spare.length; i++) {
            double move = to[i] - from[i];
            double lean = slope[i] * logUniforms[i] * -0.25;
            spare[i] = (from[i]
                            + to[i]
                            + lean
                            + sign * Math.sqrt(move * move + lean * lean - 2 * variance[i] * logUniforms[i]))
                    * 0.5;
        }
        // A lean must not bring it back inside the ends.
        for (double[] end : isExact ? new double[0][] : new double[][] {from, to}) {
            if (sign > 0) {
                VectorOps.max(spare, end, spare);
            } else {
                VectorOps.min(spare, end, spare);
            }
        }
    }
}
