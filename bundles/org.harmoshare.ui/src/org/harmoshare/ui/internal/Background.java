package org.harmoshare.ui.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Progress;
import org.jspecify.annotations.Nullable;

/**
 * One line of background work for one widget. Starting new work cancels the old, whose result is
 * dropped.
 */
public final class Background {
  private static final long REPORT_NANOS = 150_000_000;
  private static final int STEPS = 1000;

  private final Display display = Display.getCurrent();
  private final BooleanSupplier alive;
  private final Consumer<String> status;
  private @Nullable Job job;

  /** {@code status} is told, on the UI thread, of progress. */
  public Background(BooleanSupplier alive, Consumer<String> status) {
    this.alive = alive;
    this.status = status;
  }

  /** The work is cancelled when the widget is disposed. */
  public Background(Control owner, Consumer<String> status) {
    this(() -> !owner.isDisposed(), status);
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /** Hands the result, or the message of a fault, back on the UI thread. */
  public <T> void start(
      long delay, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    cancel();
    job =
        new Job(tr("Working")) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            try {
              Progress tell =
                  (task, fraction) -> post(this, false, () -> status.accept(text(task, fraction)));
              T result = work.apply(progress(monitor, tell));
              post(this, true, () -> done.accept(result));
            } catch (CancellationException e) {
              return Status.CANCEL_STATUS;
            } catch (BadInputException e) {
              post(this, true, () -> failed.accept(Texts.describe(e)));
            } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
              Platform.getLog(Background.class).error(e.toString(), e);
              post(this, true, () -> failed.accept(e.toString()));
            }
            return Status.OK_STATUS;
          }
        };
    job.setSystem(true);
    job.schedule(delay);
  }

  public boolean isRunning() {
    return job != null;
  }

  public void cancel() {
    if (job != null) {
      job.cancel();
      job = null;
    }
  }

  /** Stops the work once the monitor is cancelled, and passes a few reports a second on. */
  static Progress progress(IProgressMonitor monitor, Progress listener) {
    AtomicLong last = new AtomicLong(System.nanoTime());
    AtomicInteger shown = new AtomicInteger();
    monitor.beginTask("", STEPS);
    return (task, fraction) -> {
      if (monitor.isCanceled()) {
        throw new CancellationException();
      }
      if (System.nanoTime() - last.get() > REPORT_NANOS) {
        last.set(System.nanoTime());
        int step = Math.max(shown.get(), (int) (fraction * STEPS));
        monitor.subTask(task);
        monitor.worked(step - shown.getAndSet(step));
        listener.report(task, fraction);
      }
    };
  }

  private static String text(String task, double fraction) {
    return fraction > 0 ? task + ": " + Math.round(100 * fraction) + " %" : task;
  }

  /** Runs an action on the UI thread, unless newer work has replaced that job by then. */
  private void post(Job from, boolean last, Runnable action) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (from.equals(job) && alive.getAsBoolean()) {
              job = last ? null : job;
              action.run();
            }
          });
    }
  }
}
