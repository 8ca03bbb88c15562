package org.midrank.cli;

import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Hands a long {@code fill} to a second Java that is set up for it, since a jar cannot name options
 * for Java. Left to itself, Java spends half of such a run on optimising code that is never needed
 * again.
 */
final class Restart {
  /**
   * The quick compiler alone, which starts early on loops and inlines little; and the simplest
   * collector. bin/midrank has the same, and so needs no second Java.
   */
  static final List<String> TUNING =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-Xlog:disable",
          "-XX:-UsePerfData",
          "-XX:+UseTransparentHugePages",
          "-XX:TieredStopAtLevel=1",
          "-XX:C1MaxInlineSize=20",
          "-XX:Tier3InvocationThreshold=60",
          "-XX:Tier3MinInvocationThreshold=3",
          "-XX:Tier3CompileThreshold=500",
          "-XX:Tier0InvokeNotifyFreqLog=6",
          "-XX:Tier0BackedgeNotifyFreqLog=8",
          "-XX:+UseSerialGC",
          "-XX:NewSize=16m",
          "-XX:MaxTenuringThreshold=1");

  private static final int FEWEST_FILES = 10;
  private static final long FEWEST_BYTES = 1 << 20;

  /** Their options are among those of this Java, and would be announced twice. */
  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private Restart() {}

  /** The exit code of the second Java; or nothing, if the work is to be done in this one. */
  static OptionalInt attempt(List<String> arguments) {
    if (System.getProperty("midrank.restart", "").equals("false")
        || !isHotSpot()
        || !isLongFill(arguments)) {
      return OptionalInt.empty();
    }
    try {
      List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
      return areOrdinary(options) ? OptionalInt.of(run(options, arguments)) : OptionalInt.empty();
    } catch (IOException | NoClassDefFoundError cannotStart) {
      return OptionalInt.empty();
    }
  }

  private static boolean isHotSpot() {
    String name = System.getProperty("java.vm.name", "");
    return name.contains("OpenJDK") || name.contains("HotSpot");
  }

  /** A guess from the files that are named; a wrong one costs only time. */
  static boolean isLongFill(List<String> arguments) {
    if (arguments.indexOf("fill") != 0) {
      return false;
    }
    int files = 0;
    long bytes = 0;
    for (String argument : arguments) {
      File file = new File(argument);
      files += file.isDirectory() ? FEWEST_FILES : file.exists() ? 1 : 0;
      bytes += file.length();
    }
    return files >= FEWEST_FILES || bytes >= FEWEST_BYTES;
  }

  /** Whoever sets more than the heap limit and properties has set up Java as they want it. */
  static boolean areOrdinary(List<String> options) {
    for (String option : options) {
      if (!option.startsWith("-Xmx") && !option.startsWith("-D")) {
        return false;
      }
    }
    return true;
  }

  /** Throws only if the second Java has not got its arguments, and so has done nothing. */
  private static int run(List<String> options, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(TUNING);
    command.addAll(options);
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), Restarted.class.getName()));
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO().redirectInput(Redirect.PIPE);
    builder.environment().keySet().removeAll(OPTION_VARIABLES);
    Process second = builder.start();
    try (DataOutputStream pipe = new DataOutputStream(second.getOutputStream())) {
      Restarted.send(pipe, arguments);
    }
    return second.onExit().join().exitValue();
  }
}
