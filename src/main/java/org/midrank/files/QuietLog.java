package org.midrank.files;

/** Keeps POI's logging off standard error, unless the user has set it up. */
public final class QuietLog {
  private QuietLog() {}

  /** Must run before the first POI class is initialised. */
  public static void install() {
    // Without a provider, Log4j prints that it has none.
    System.getProperties()
        .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
    System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
  }
}
