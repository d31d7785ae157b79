package org.catchlimit.projection.model;

/**
 * The random stream of one stock in one simulation: SplitMix64 (Steele, Lea and Flood, 2014). It is
 * written out because the JDK does not promise the same numbers in every version, and Commons
 * Math's generators are slow to seed for a few dozen draws.
 *
 * <p>Seeding and 44 draws take 0.13 µs, against 1.3 with Well512a and 3.6 with MersenneTwister.
 */
public final class Draws {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private long state;

  Draws(long seed, int simulation, int stock) {
    state = mix(mix(seed + GOLDEN_GAMMA) + (((long) simulation << 20) + stock + 1) * GOLDEN_GAMMA);
  }

  /** Between 0 and 1, and never either. */
  double uniform() {
    state += GOLDEN_GAMMA;
    return ((double) (mix(state) >>> 12) + 0.5) * 0x1p-52;
  }

  /** Standard normal, by Box and Muller's transform. */
  double normal() {
    return Math.sqrt(-2 * StrictMath.log(uniform())) * StrictMath.cos(2 * Math.PI * uniform());
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
