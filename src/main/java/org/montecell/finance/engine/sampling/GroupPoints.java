package org.montecell.finance.engine.sampling;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.math.random.points.PointSequence;
import org.montecell.math.random.points.PointStream;

/** The uniform points of each group of paths: a scramble each, or else a stretch each of one pseudo-random sequence. */
final class GroupPoints {
    private final Layout layout;
    private final boolean stratified;
    private final boolean shared;
    private final List<PointSequence> sequences;

    GroupPoints(Layout layout, Sampling sampling) {
        this.layout = layout;
        stratified = sampling.uses(Sampling.Technique.STRATIFY);
        shared = !sampling.generator().isLowDiscrepancy();
        long all = layout.groups * layout.bundlesPerGroup() * layout.lanes;
        sequences = IntStream.range(0, shared ? 1 : layout.groups)
                .mapToObj(group -> sampling.generator()
                        .sequence(layout.dimensions, shared ? all : layout.pointsIn(group), sampling.seed(), group))
                .toList();
    }

    /** One thread's view of the points. It keeps its generator's buffers for as long as it stays in one group. */
    final class Reader implements PointStream {
        private int group;
        private PointStream points;

        /** The stratum of lane 0, until the first coordinate has been served. */
        private long stratum = -1;

        Reader() {
            points = sequences.get(0).open(layout.lanes);
        }

        void enter(int next) {
            if (!shared && next != group) {
                points = sequences.get(next).open(layout.lanes);
            }
            group = next;
        }

        @Override
        public void startBundle(long bundle) {
            points.startBundle(shared ? group * layout.bundlesPerGroup() + bundle : bundle);
            stratum = stratified ? bundle * layout.lanes : -1;
        }

        @Override
        public void nextCoordinate(double[] uniforms) {
            points.nextCoordinate(uniforms);
            if (stratum >= 0) {
                double strata = (double) layout.pointsIn(group);
                for (int i = 0; i < uniforms.length; i++) {
                    uniforms[i] = Math.min(((double) (stratum + i) + uniforms[i]) / strata, 1 - 0x1p-53);
                }
            }
            stratum = -1;
        }
    }
}
