package org.midrank.coursework;

/** Whoever follows the work of a command. */
public interface Listener {
  /** Tells that so many of the items of a stage, such as “Reading”, are done. */
  void progress(String stage, int done, int total);

  void say(String sentence);

  /** Tells of something that failed, while the rest goes on. */
  void fail(String reason);
}
