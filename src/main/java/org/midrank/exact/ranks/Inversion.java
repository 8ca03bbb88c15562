package org.midrank.exact.ranks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tilted tail by Fourier inversion. Either it walks through the frequencies that can matter,
 * or, when most of them do, it sweeps them all by FFT. The constructor plans; {@link #sum} works.
 *
 * <p>Costs are in the steps of {@link Effort}. The constants that weigh them only choose a plan and
 * set the work limit; the error depends on {@link #GRID_SHARE} and {@link #TERMS_SHARE} alone.
 */
final class Inversion {
  /** Cells {@code from} to {@code to} of the scan, and the function that serves them. */
  private record Region(int from, int to, Characteristic phi) {}

  /** Cells this close to each other belong to the same peak. */
  private static final int SAME_PEAK = 64;

  /** A worst case of fewer steps than this is not worth estimating more closely. */
  private static final double SLIGHT = 1e7;

  /** Each end of the grid may lose the allowed error over this. */
  private static final double GRID_SHARE = 8;

  /** All the terms left out may add up to the allowed error over this. */
  private static final double TERMS_SHARE = 4;

  /** Planning passes over every entry, and takes a first look at about so many at most. */
  private static final int FIRST_LOOK_ENTRIES = 4000;

  private static final double FIRST_LOOK_STEPS_PER_ENTRY = 700;
  private static final double PLANNING_STEPS_PER_ENTRY = 40;

  /** A closer scan has a point for so many steps of the walk, which keeps it the cheaper. */
  private static final double WALK_STEPS_PER_SCAN_POINT = 150;

  /** A closer scan is at least this much coarser than the grid, or it would be a sweep. */
  private static final double SCAN_COARSENESS = 8;

  /** The steps that condensing may take over all peaks; later peaks use the coins as they are. */
  private static final double PATIENCE = 5e8;

  /** What a peak that cannot be condensed counts for, so that ten of them end the attempts. */
  private static final double FAILURE = PATIENCE / 10;

  /** Peaks stand at simple fractions of a turn; this is the largest denominator tried. */
  private static final int LONGEST_PERIOD = 4096;

  private static final double PEAK_SEARCH_STEPS = 1e4;

  /** An estimate of cost tries one frequency in so many, within the three limits below. */
  private static final double FREQUENCIES_PER_SAMPLE = 200;

  private static final int FEWEST_SAMPLES = 8;
  private static final int MOST_SAMPLES = 2048;
  private static final double SAMPLING_STEPS = 2e7;

  /** Its multiples keep the samples off the simple fractions, where peaks stand. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /** No sweep takes fewer steps than this for each point of the grid. */
  private static final double LEAST_SWEEP_STEPS = 4;

  private final Tilt tilt;
  private final Coins coins;
  private final long length;
  private final long points;
  private final Spectrum spectrum;
  private Scan scan;
  private final List<Region> regions = new ArrayList<>();
  private @Nullable Characteristic plain;
  private @Nullable Characteristic swept;
  private double cost;

  /**
   * Plans an inversion.
   *
   * @param allowed how much may be left out
   * @param point whether to find the target's own chance, not its tail
   */
  Inversion(Tilt tilt, Coins coins, double allowed, boolean point, Effort effort) {
    this.tilt = tilt;
    this.coins = coins;
    effort.spend(
        PLANNING_STEPS_PER_ENTRY * coins.entries()
            + FIRST_LOOK_STEPS_PER_ENTRY * Math.min(coins.entries(), FIRST_LOOK_ENTRIES));
    // The grid wraps the distribution round; it must be long enough to keep the ends apart.
    double rarity = StrictMath.log(GRID_SHARE / allowed);
    long below = Math.min(tilt.target - tilt.urn.lowest(), (long) tilt.reach(-1, rarity));
    long above = Math.min(tilt.urn.highest() - tilt.target, (long) tilt.reach(1, rarity));
    length = point ? 1 : Math.min(below, (long) (rarity / Math.abs(tilt.slope))) + 1;
    points = Math.max(length + above, below + 1);
    spectrum =
        new Spectrum(tilt, coins, StrictMath.log(TERMS_SHARE * Kernel.norm(length) / allowed));
    scan = Scan.quick(coins, spectrum, points, effort);
    planWalk(Panels.WORTHWHILE, effort);
    // A long walk repays a closer look, whose narrower peaks also need fewer panels.
    double feared = Math.max(cost, sidePeaksCost());
    long finer =
        (long)
            Math.min(
                points / SCAN_COARSENESS,
                Math.min(feared, effort.left()) / WALK_STEPS_PER_SCAN_POINT);
    if (feared > SLIGHT && scan.grid() > 1 && finer > 2 * scan.grid()) {
      scan = Scan.thorough(coins, spectrum, finer, points, effort);
      planWalk(Panels.WORTHWHILE / 8, effort);
    }
    if (cost > SLIGHT) {
      considerSweep(effort);
    }
  }

  /** About how many steps {@link #sum} takes. */
  double cost() {
    return cost;
  }

  double sum(Effort effort) {
    return swept == null ? walk(effort) : sweep(swept, effort);
  }

  private void planWalk(int fewestCondensed, Effort effort) {
    regions.clear();
    findRegions(fewestCondensed, effort);
    cost = 0;
    for (Region region : regions) {
      cost += walkingCost(region, effort);
    }
  }

  private void findRegions(int fewestCondensed, Effort effort) {
    BitSet cells = scan.cells();
    int from = cells.nextSetBit(0);
    double patience = PATIENCE;
    while (from >= 0) {
      int to = cells.nextClearBit(from);
      int next = cells.nextSetBit(to);
      boolean condensing = coins.entries() >= fewestCondensed && scan.grid() > 1 && patience > 0;
      while (next >= 0 && (!condensing || next - to < SAME_PEAK)) {
        to = cells.nextClearBit(next);
        next = cells.nextSetBit(to);
      }
      Characteristic phi = null;
      if (condensing) {
        double steps = PEAK_SEARCH_STEPS + Panels.STEPS_PER_ENTRY * coins.entries();
        effort.spend(steps);
        phi = condensed((double) from / scan.grid(), (double) to / scan.grid());
        patience -= phi == null ? FAILURE + steps : steps;
      }
      regions.add(new Region(from, to, phi == null ? plain() : phi));
      from = next;
    }
  }

  /** A function of few entries for the frequencies between two turns, if they surround a peak. */
  private @Nullable Characteristic condensed(double low, double high) {
    double slack = (double) SAME_PEAK / scan.grid();
    for (int period = 1; period <= LONGEST_PERIOD; period++) {
      long numerator = (long) Math.ceil((low - slack) * period);
      if (numerator <= (high + slack) * period) {
        double peak = (double) numerator / period;
        double halfWidth = Math.max(peak - low, high - peak);
        Coins few = Panels.condense(coins, tilt.slope, period, halfWidth, spectrum.rarity);
        return few.offset == null ? null : walker(new Spectrum.Peak(numerator, period), few);
      }
    }
    return null;
  }

  private Characteristic plain() {
    if (plain == null) {
      plain = walker(Spectrum.Peak.ZERO, coins);
    }
    return plain;
  }

  private Characteristic walker(Spectrum.Peak peak, Coins entries) {
    Series series = Series.cheapest(entries, tilt.urn, spectrum.anglesNeeded(), false);
    return new Characteristic(spectrum, peak, entries, series, points);
  }

  /** The first frequency of a cell; the upper half of the circle mirrors the lower. */
  private long firstIn(int cell) {
    return Math.min(points / 2 + 1, (long) Math.ceil((double) cell / scan.grid() * points));
  }

  /** The cost if every run of cells holds a peak; samples can miss peaks that are narrow. */
  private double sidePeaksCost() {
    int sidePeaks = Scan.runs(scan.cells()) - 1;
    return sidePeaks <= 0
        ? 0
        : sidePeaks
            * spectrum.peakWidth()
            * points
            * regions.get(regions.size() - 1).phi().mostSteps();
  }

  private double walkingCost(Region region, Effort effort) {
    double most = region.phi().mostSteps() * frequencies(region);
    return most <= SLIGHT ? most : sampledCost(region, false, effort);
  }

  private double frequencies(Region region) {
    int cells = scan.cells().get(region.from(), region.to()).cardinality();
    return Math.min(points / 2.0, (double) cells * points / scan.grid()) + 1;
  }

  /** Extrapolates from the steps taken at frequencies spread evenly over a region. */
  private double sampledCost(Region region, boolean sweeping, Effort effort) {
    Characteristic phi = region.phi();
    BitSet cells = scan.cells().get(region.from(), region.to());
    double frequencies = frequencies(region);
    double affordable =
        Math.max(
            SAMPLING_STEPS / phi.mostSteps(),
            Math.min(Scan.runs(cells), SAMPLING_STEPS / phi.psiSteps()));
    int samples =
        (int)
            Math.max(
                FEWEST_SAMPLES,
                Math.min(Math.min(frequencies / FREQUENCIES_PER_SAMPLE, MOST_SAMPLES), affordable));
    double stride = (double) cells.cardinality() / samples;
    double total = 0;
    int cell = cells.nextSetBit(0);
    int passed = 0;
    for (int sample = 0; sample < samples; sample++) {
      double position = (sample + (sample + 1) * GOLDEN_RATIO % 1) * stride;
      for (; passed < (int) position; passed++) {
        cell = cells.nextSetBit(cell + 1);
      }
      long first = firstIn(region.from() + cell);
      double place = first + position % 1 * (firstIn(region.from() + cell + 1) - first);
      long j = (long) (place / points * phi.points);
      effort.spend(phi.psiSteps());
      phi.findPsi(j);
      double walking = sweeping ? 0 : 1;
      if ((sweeping && phi.series.isWhole) || spectrum.matters(phi.psiRe, phi.psiIm)) {
        phi.gather(j);
        double steps = phi.evaluate(j) + Kernel.steps(phi.re, phi.im);
        effort.spend(steps + phi.gatherSteps());
        total += steps + walking * (phi.psiSteps() + phi.gatherSteps());
      } else {
        total += walking * phi.psiSteps() / skip(phi);
      }
    }
    return total * frequencies / samples * phi.points / points;
  }

  private void considerSweep(Effort effort) {
    if (LEAST_SWEEP_STEPS * points > cost) {
      return;
    }
    Series series = Series.cheapest(coins, tilt.urn, spectrum.anglesNeeded(), true);
    Sweep sweep = new Sweep(coins, series, points);
    double steps = sweep.cost();
    if (steps < cost) {
      Characteristic phi =
          new Characteristic(spectrum, Spectrum.Peak.ZERO, coins, series, sweep.points);

      steps += sampledCost(new Region(0, scan.cells().length(), phi), true, effort);
      if (steps < cost) {
        cost = steps;
        swept = phi;
      }
    }
  }

  /** How many frequencies on from one that does not matter the next one to try is. */
  private long skip(Characteristic phi) {
    return Math.max(
        1, (long) Math.min((double) points, spectrum.clearance(phi.psiRe, phi.psiIm) * points));
  }

  private Kernel kernel(long grid) {
    return new Kernel(grid, tilt.target - coins.sumBefore(coins.upright), length, tilt.slope);
  }

  private double walk(Effort effort) {
    Kernel kernel = kernel(points);
    long j = 0;
    for (Region region : regions) {
      Characteristic phi = region.phi();
      int cell = region.from();
      while (cell >= 0 && cell < region.to()) {
        int after = scan.cells().nextClearBit(cell);
        long end = firstIn(after);
        j = Math.max(j, firstIn(cell));
        boolean onPeak = false;
        while (j < end) {
          if (!onPeak) {
            effort.spend(phi.psiSteps());
            phi.findPsi(j);
          }
          if (onPeak || spectrum.matters(phi.psiRe, phi.psiIm)) {
            phi.gather(j);
            effort.spend(phi.gatherSteps() + phi.evaluate(j));
            effort.spend(kernel.add(j, 2 * j == points ? 1 : 2, phi.re, phi.im));
            // With no angles to choose, φ itself shows where a peak ends.
            onPeak =
                tilt.urn.isTossed() && Math.abs(phi.re) + Math.abs(phi.im) > spectrum.negligible;
            j++;
          } else {
            j += skip(phi);
          }
        }
        cell = scan.cells().nextSetBit(after);
      }
    }
    return kernel.sum();
  }

  private double sweep(Characteristic phi, Effort effort) {
    Sweep sweep = new Sweep(coins, phi.series, points);
    effort.spend(sweep.cost());
    Kernel kernel = kernel(sweep.points);
    sweep.run(
        (j, times, channels, at) -> {
          phi.psiRe = channels[0][at];
          phi.psiIm = channels[0][at + 1];
          if (phi.series.isWhole || spectrum.matters(phi.psiRe, phi.psiIm)) {
            for (int channel = 1; channel < channels.length; channel++) {
              phi.sums[2 * channel - 2] = channels[channel][at];
              phi.sums[2 * channel - 1] = channels[channel][at + 1];
            }
            effort.spend(phi.evaluate(j) + kernel.add(j, times, phi.re, phi.im));
          }
        });
    return kernel.sum();
  }
}
