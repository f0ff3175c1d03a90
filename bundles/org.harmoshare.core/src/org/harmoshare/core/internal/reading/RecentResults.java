package org.harmoshare.core.internal.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the latest few results, so that an edit does not read every recording again. */
public final class RecentResults<V> {
  private final Map<List<?>, V> entries = new LinkedHashMap<>();
  private final int size;

  public RecentResults(int size) {
    this.size = size;
  }

  /** The work runs outside the lock, since it may take minutes. */
  public V get(List<?> key, Supplier<V> work) {
    V value;
    synchronized (entries) {
      value = entries.get(key);
    }
    if (value == null) {
      value = work.get();
    }
    synchronized (entries) {
      entries.remove(key);
      entries.put(key, value);
      if (entries.size() > size) {
        entries.remove(entries.keySet().iterator().next());
      }
    }
    return value;
  }
}
