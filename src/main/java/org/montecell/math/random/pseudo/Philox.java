package org.montecell.math.random.pseudo;

import org.apache.commons.rng.core.source64.Philox4x64;

/** Philox4x64-10 (Salmon et al., 2011) with the seed as its key. An output x becomes the uniform (⌊x/2¹²⌋ + ½)/2⁵². */
public final class Philox implements Source {
    private final long key;
    private long position;
    private Philox4x64 generator;

    public Philox(long key) {
        this(key, 0);
    }

    private Philox(long key, long position) {
        this.key = key;
        this.position = position;
        generator = generatorAt(key, position);
    }

    /** Each value of the counter gives four outputs. */
    private static Philox4x64 generatorAt(long key, long position) {
        Philox4x64 generator = new Philox4x64(new long[] {key, 0, position / 4, 0, 0, 0});
        for (int i = 0; i < position % 4; i++) {
            generator.next();
        }
        return generator;
    }

    @Override
    public double next() {
        position++;
        return ((double) (generator.next() >>> 12) + 0.5) * 0x1p-52;
    }

    @Override
    public Source copy() {
        return new Philox(key, position);
    }

    @Override
    public void skip(long count) {
        position += count;
        generator = generatorAt(key, position);
    }

    @Override
    public boolean jumps() {
        return true;
    }
}
