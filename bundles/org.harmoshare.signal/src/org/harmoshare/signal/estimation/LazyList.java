package org.harmoshare.signal.estimation;

import java.util.AbstractList;
import java.util.function.IntFunction;

/** A list that holds nothing, and makes each element whenever it is asked for. */
public final class LazyList<T> extends AbstractList<T> {
  private final int size;
  private final IntFunction<T> element;

  public LazyList(int size, IntFunction<T> element) {
    this.size = size;
    this.element = element;
  }

  @Override
  public T get(int index) {
    return element.apply(index);
  }

  @Override
  public int size() {
    return size;
  }
}
