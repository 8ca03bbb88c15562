package org.midrank.calc.dialog;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** An X display of the tests' own, with a window manager, a keyboard and a mouse. */
final class Screen implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Process server;
  private final Process manager;
  private final String display;

  Screen() throws Exception {
    // Xvfb takes a free display, and prints its number once it is ready.
    server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-screen",
                "0",
                "1366x768x24",
                "-nolisten",
                "tcp",
                "-noreset")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    display = ":" + server.inputReader(StandardCharsets.UTF_8).readLine();
    manager =
        command(List.of("openbox", "--sm-disable"))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    await("the window manager", () -> xdotool("get_num_desktops").matches("[0-9]+"));
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError("Waited in vain for " + what);
      }
      Thread.sleep(50);
    }
  }

  String display() {
    return display;
  }

  /** Presses keys, such as {@code alt+d} or {@code Return}, one after the other. */
  void press(String keys) throws Exception {
    xdotool(("key " + keys).split(" ", -1));
  }

  void type(String text) throws Exception {
    xdotool("type", "--", text);
  }

  void mouse(String action, int x, int y) throws Exception {
    xdotool("mousemove", String.valueOf(x), String.valueOf(y), action, "1");
  }

  /** Waits until the keyboard is in a window whose title has that text. */
  void awaitWindow(String title) throws Exception {
    await("the window " + title, () -> activeWindow().contains(title));
  }

  /** Its title; empty text where there is none. */
  String activeWindow() throws Exception {
    return xdotool("getactivewindow", "getwindowname");
  }

  int activeHeight() throws Exception {
    String geometry = xdotool("getactivewindow", "getwindowgeometry");
    return Integer.parseInt(geometry.substring(geometry.lastIndexOf('x') + 1));
  }

  /** Opens a menu, and waits for it to show. */
  void openMenu(String keys) throws Exception {
    long before = visibleWindows();
    press(keys);
    await("a menu", () -> visibleWindows() > before);
  }

  private long visibleWindows() throws Exception {
    return xdotool("search", "--onlyvisible", "--maxdepth", "1", "--name", "").lines().count();
  }

  private String xdotool(String... arguments) throws Exception {
    Process process =
        command(Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList()).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return output.strip();
  }

  private ProcessBuilder command(List<String> words) {
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("DISPLAY", display);
    return builder;
  }

  @Override
  public void close() {
    manager.destroy();
    server.destroy();
    server.onExit().join();
  }
}
