package org.midrank.sheet;

import java.util.function.Function;
import org.midrank.cells.Area;
import org.midrank.sheet.model.Chart;

/**
 * A chart that has its figures, and waits for its place.
 *
 * @param height what it needs, in points
 */
record ChartPlan(double height, Function<Area, Chart> placed) {}
