package org.midrank.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Seconds for one run of a workload, by JMH or in R. Each is measured when first asked for. */
final class Timings {
  record Peer(double seconds, List<Double> answers) {}

  private final Path folder;
  private final Map<Workload, Double> measured = new HashMap<>();

  Timings(Path folder) {
    this.folder = folder;
  }

  /** The best of five warm iterations, in a JVM of its own with a 256 MB heap. */
  double inJava(Workload workload) {
    return measured.computeIfAbsent(workload, this::measure);
  }

  private double measure(Workload workload) {
    Options options =
        new OptionsBuilder()
            .include(StatisticsBenchmark.class.getName())
            .param("workload", workload.name())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+UseSerialGC")
            .warmupIterations(4)
            .warmupTime(TimeValue.milliseconds(600))
            .measurementIterations(5)
            .measurementTime(TimeValue.milliseconds(150))
            .shouldFailOnError(true)
            .output(folder.resolve(workload.name() + ".log").toString())
            .build();
    try {
      return new Runner(options).runSingle().getPrimaryResult().getStatistics().getMin();
    } catch (RunnerException e) {
      throw new IllegalStateException(workload.name() + " failed; see its log in " + folder, e);
    }
  }

  Peer inR(Workload workload) throws IOException, InterruptedException {
    Path data = folder.resolve(workload.name() + ".txt");
    Path result = folder.resolve(workload.name() + ".out");
    Files.write(data, Arrays.stream(workload.values()).mapToObj(Double::toString).toList());
    Process r =
        new ProcessBuilder(
                "Rscript",
                "--vanilla",
                "scripts/peers/ranks.R",
                workload.task().name(),
                workload.oneDecimal() ? "coin" : "stats",
                data.toString())
            .redirectOutput(result.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (r.waitFor() != 0) {
      throw new IOException("R failed on " + data);
    }
    List<Double> numbers = Files.readAllLines(result).stream().map(Double::valueOf).toList();
    return new Peer(numbers.get(0), numbers.subList(1, numbers.size()));
  }
}
