package org.harmoshare.viewers.internal;

/** Sets the interval that is analysed, in seconds; both 0 for the whole recording. */
@FunctionalInterface
interface IntervalSetter {
  void set(double from, double to);
}
