package org.midrank.analysis;

import java.util.List;
import org.midrank.cells.Cell;
import org.midrank.tables.Source;

/** How the data of an analysis are arranged. {@link TestKind#accepts} says which suit a test. */
public sealed interface Design {
  /** The ranges that are read, the values first. */
  List<Source> sources();

  /** One sample. A description and the test of normality ignore the null value. */
  record OneSample(Source data, double nullValue) implements Design {
    @Override
    public List<Source> sources() {
      return List.of(data);
    }
  }

  /** One sample: the values that have a given label beside them. */
  record OneGroup(Source values, Source labels, Cell label, double nullValue) implements Design {
    @Override
    public List<Source> sources() {
      return List.of(values, labels);
    }
  }

  /** The differences {@code data} minus {@code versus}, cell by cell. */
  record Paired(Source data, Source versus) implements Design {
    @Override
    public List<Source> sources() {
      return List.of(data, versus);
    }
  }

  /** Two independent samples. */
  record TwoSamples(Source x, Source y) implements Design {
    @Override
    public List<Source> sources() {
      return List.of(x, y);
    }
  }

  /** Two independent samples, picked by the labels beside the values. */
  record TwoGroups(Source values, Source labels, Cell first, Cell second) implements Design {
    @Override
    public List<Source> sources() {
      return List.of(values, labels);
    }
  }

  /** A sample for each label beside the values, in order of first appearance. */
  record AllGroups(Source values, Source labels) implements Design {
    @Override
    public List<Source> sources() {
      return List.of(values, labels);
    }
  }

  /** A sample in each column of the sources, which need not be adjacent. */
  record Columns(List<Source> sources) implements Design {}

  /** A trial in each cell that is not blank or marked as missing. */
  record Successes(Source data, Cell success, double nullProbability) implements Design {
    @Override
    public List<Source> sources() {
      return List.of(data);
    }
  }

  /** Trials that were counted already. */
  record Counts(double successes, double trials, double nullProbability) implements Design {
    @Override
    public List<Source> sources() {
      return List.of();
    }
  }
}
