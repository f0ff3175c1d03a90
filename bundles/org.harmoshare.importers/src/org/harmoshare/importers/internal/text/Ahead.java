package org.harmoshare.importers.internal.text;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;

/**
 * Works out numbered results on all cores, a few ahead of the one that is asked for, and hands them
 * over in order.
 */
final class Ahead<T> implements AutoCloseable {
  private static final int DEPTH = Math.min(16, 4 * Runtime.getRuntime().availableProcessors());

  @FunctionalInterface
  interface Work<T> {
    T of(int index) throws IOException;
  }

  private final Deque<FutureTask<T>> started = new ArrayDeque<>();
  private final Work<T> work;
  private final int end;
  private int index;

  /** It grows with each result, so that a short read wastes little. */
  private int depth;

  Ahead(int from, int end, Work<T> work) {
    index = from;
    this.end = end;
    this.work = work;
  }

  T next() throws IOException {
    depth = Math.min(DEPTH, depth + 1);
    while (started.size() < depth && index < end) {
      int own = index++;
      FutureTask<T> task = new FutureTask<>(() -> work.of(own));
      started.add(task);
      ForkJoinPool.commonPool().execute(task);
    }
    FutureTask<T> wanted = started.element();
    // This thread works too while it waits. A task that another has begun returns at once.
    for (FutureTask<T> task : started) {
      if (!wanted.isDone()) {
        task.run();
      }
    }
    return result(started.pop());
  }

  @Override
  public void close() {
    started.forEach(task -> task.cancel(false));
  }

  private static <T> T result(FutureTask<T> task) throws IOException {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      } else if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(e);
    }
  }
}
