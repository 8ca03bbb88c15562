package org.midrank.stats;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrals of smooth functions by a fixed rule, which keeps a tiny one's relative accuracy. */
final class Quadrature {
  /** Standard deviations past which a density adds nothing to a double. */
  static final double REACH = 12;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);
  private static final int PANELS = 24;

  private Quadrature() {}

  static double integrate(UnivariateFunction function, double from, double to) {
    double half = (to - from) / PANELS / 2;
    return IntStream.range(0, PANELS)
        .mapToDouble(
            panel -> half * RULE.integrate(u -> function.value(from + half * (2 * panel + 1 + u))))
        .sum();
  }
}
