package org.montecell.engine.sampling;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.random.PointSequence;
import org.montecell.random.PointStream;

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
        long all = layout.groups * layout.blocksPerGroup() * layout.lanes;
        sequences = IntStream.range(0, shared ? 1 : layout.groups)
                .mapToObj(group -> sampling.generator()
                        .sequence(layout.dimensions, shared ? all : layout.pointsIn(group), sampling.seed(), group))
                .toList();
    }

    PointStream open(int group) {
        PointStream points = sequences.get(shared ? 0 : group).open(layout.lanes);
        long offset = shared ? group * layout.blocksPerGroup() : 0;
        double strata = (double) layout.pointsIn(group);
        return new PointStream() {
            /** The stratum of lane 0, until the first coordinate has been served. */
            private long stratum = -1;

            @Override
            public void startBlock(long block) {
                points.startBlock(offset + block);
                stratum = stratified ? block * layout.lanes : -1;
            }

            @Override
            public void nextCoordinate(double[] uniforms) {
                points.nextCoordinate(uniforms);
                for (int i = 0; stratum >= 0 && i < uniforms.length; i++) {
                    uniforms[i] = Math.min(((double) (stratum + i) + uniforms[i]) / strata, 1 - 0x1p-53);
                }
                stratum = -1;
            }
        };
    }
}
