package org.midrank.files.container;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A link from one part to another inside the package.
 *
 * @param type the last word of its type, such as {@code worksheet}
 * @param target the part's name, without a leading slash
 */
public record Relationship(String id, String type, String target) {
  /** The part that lists the relationships of {@code source}; the package's own for empty text. */
  public static String partFor(String source) {
    String folder = folderOf(source);
    return folder + "_rels/" + source.substring(folder.length()) + ".rels";
  }

  public static String folderOf(String part) {
    return part.substring(0, part.lastIndexOf('/') + 1);
  }

  /** The name of the part that {@code source} calls {@code target}. */
  public static String resolve(String source, String target) {
    String path = target.replace('\\', '/');
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folderOf(source) + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.addLast(step);
      }
    }
    return String.join("/", steps);
  }
}
