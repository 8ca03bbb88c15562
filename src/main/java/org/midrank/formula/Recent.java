package org.midrank.formula;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A cache that keeps what was used last. */
final class Recent<K, V> {
  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;

  Recent(int capacity) {
    this.capacity = capacity;
  }

  /** {@code compute} may use this cache itself. */
  V get(K key, Supplier<V> compute) {
    V value = entries.get(key);
    if (value == null) {
      value = compute.get();
      entries.put(key, value);
      if (entries.size() > capacity) {
        entries.remove(entries.keySet().iterator().next());
      }
    }
    return value;
  }

  boolean holds(V value) {
    return entries.containsValue(value);
  }

  void clear() {
    entries.clear();
  }
}
