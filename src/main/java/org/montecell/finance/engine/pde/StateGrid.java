package org.montecell.finance.engine.pde;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.StateScale;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.math.check.InvalidInputException;

/**
 * Nested grids of states. Nodes are even in u, where the state's own scale is its start plus width·sinh(u), so they gather
 * near the start (Tavella and Randall 2000). The edges and every barrier are nodes, and each level halves every cell.
 */
final class StateGrid {
    /** The edges are so many standard deviations out, unless a payoff grows quickly. */
    static final double REACH = 7;

    /** In u, on the coarsest grid. */
    private static final double SPACING = 0.07;

    /** The least room on the state's scale, as a fraction of the start, for a state with no volatility. */
    private static final double LEAST_ROOM = 1e-3;

    private final StateScale scale;
    private final double centre;
    private final double width;
    private final double[] anchors;
    private final int[] cells;

    /**
     * Lays out the coarsest grid.
     *
     * @param reach how many standard deviations out the edges are
     * @param focus the width, as a fraction of the standard deviation at expiry
     * @param layer the width of a boundary layer beside the start, in the state's units; infinite if there is none
     */
    StateGrid(
            Diffusion diffusion,
            Horizon horizon,
            double reach,
            double focus,
            double layer,
            List<BarrierLevel> barriers) {
        scale = diffusion.scale(horizon);
        double start = diffusion.start();
        centre = scale.position(start);
        double low = diffusion.extreme(horizon, -reach);
        double high = diffusion.extreme(horizon, reach);
        double deviation =
                (scale.position(diffusion.extreme(horizon, 1)) - scale.position(diffusion.extreme(horizon, -1))) / 2;
        double room = LEAST_ROOM * (start == scale.origin() ? 1 : Math.abs(start - scale.origin()));
        if (high - start < 1e-3 * room) {
            high = start + room;
        }
        if (start - low < 1e-3 * room) {
            low = scale.power() == 1 ? start - room : Math.max(scale.origin(), start - room);
        }
        double extent = scale.position(high) - scale.position(low);
        if (!Double.isFinite(extent * high * high)) {
            throw new InvalidInputException("method is pde, but the state spreads too far for a grid. "
                    + "Check that rates and volatilities are decimals and times are years");
        }
        // On a log scale, values curve within a unit however wide the state spreads.
        double usual = Math.min(focus * Math.max(deviation, extent / 1000), scale.power() == 0 ? 1 : Double.MAX_VALUE);
        width = Math.min(usual, Math.max(extent * 1e-7, scale.position(start + 3 * layer) - centre));
        double from = low;
        double to = high;
        anchors = DoubleStream.concat(
                        DoubleStream.of(low, high), barriers.stream().mapToDouble(BarrierLevel::level))
                .filter(state -> state >= from && state <= to)
                .sorted()
                .distinct()
                .toArray();
        cells = IntStream.range(1, anchors.length)
                .map(k -> (int) Math.max(2, Math.rint((u(anchors[k]) - u(anchors[k - 1])) / SPACING)))
                .toArray();
    }

    private double u(double state) {
        return FastMath.asinh((scale.position(state) - centre) / width);
    }

    int size(int level) {
        return (Arrays.stream(cells).sum() << level) + 1;
    }

    double[] nodes(int level) {
        DoubleStream.Builder nodes = DoubleStream.builder().add(anchors[0]);
        for (int k = 0; k < cells.length; k++) {
            double from = u(anchors[k]);
            double step = (u(anchors[k + 1]) - from) / (cells[k] << level);
            for (int node = 1; node < cells[k] << level; node++) {
                nodes.add(scale.state(centre + width * StrictMath.sinh(from + node * step)));
            }
            nodes.add(anchors[k + 1]);
        }
        return nodes.build().toArray();
    }
}
