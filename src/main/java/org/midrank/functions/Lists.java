package org.midrank.functions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One step of a stream, for the short lists that every analysis goes through. A stream takes longer
 * to set up than they take to walk, and its classes slow the start of every run.
 */
public final class Lists {
  private Lists() {}

  public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> change) {
    List<R> changed = new ArrayList<>(items.size());
    for (T item : items) {
      changed.add(change.apply(item));
    }
    return List.copyOf(changed);
  }

  public static <T> List<T> filter(Collection<T> items, Predicate<? super T> test) {
    List<T> kept = new ArrayList<>();
    for (T item : items) {
      if (test.test(item)) {
        kept.add(item);
      }
    }
    return List.copyOf(kept);
  }

  public static <T> Optional<T> first(Collection<T> items, Predicate<? super T> test) {
    for (T item : items) {
      if (test.test(item)) {
        return Optional.of(item);
      }
    }
    return Optional.empty();
  }

  public static <T> boolean any(Collection<T> items, Predicate<? super T> test) {
    return first(items, test).isPresent();
  }

  public static <T> boolean all(Collection<T> items, Predicate<? super T> test) {
    for (T item : items) {
      if (!test.test(item)) {
        return false;
      }
    }
    return true;
  }
}
