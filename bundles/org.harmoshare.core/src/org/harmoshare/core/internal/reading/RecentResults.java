package org.harmoshare.core.internal.reading;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.collections4.map.LRUMap;

/** Remembers the latest few results, so that an edit does not read every recording again. */
public final class RecentResults<V> {
  private final Map<List<?>, V> entries;

  public RecentResults(int size) {
    entries = Collections.synchronizedMap(new LRUMap<>(size));
  }

  /** The work runs outside the lock, since it may take minutes. */
  public V get(List<?> key, Supplier<V> work) {
    V value = entries.get(key);
    if (value == null) {
      value = work.get();
      entries.put(key, value);
    }
    return value;
  }
}
