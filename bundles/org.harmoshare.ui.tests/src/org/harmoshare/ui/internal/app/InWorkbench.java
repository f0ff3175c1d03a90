package org.harmoshare.ui.internal.app;

import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Runs tests on the UI thread of the real workbench. Tycho's own harness would bring the whole IDE
 * with it.
 */
public final class InWorkbench implements BeforeAllCallback, InvocationInterceptor {
  private static final CompletableFuture<Display> DISPLAY = new CompletableFuture<>();

  @Override
  public void beforeAll(ExtensionContext context) throws Exception {
    if (!DISPLAY.isDone()) {
      Thread ui =
          new Thread(
              () -> {
                Display display = PlatformUI.createDisplay();
                // A test that waits for a job then sleeps no longer than the job.
                Job.getJobManager()
                    .addJobChangeListener(
                        new JobChangeAdapter() {
                          @Override
                          public void done(IJobChangeEvent event) {
                            display.wake();
                          }
                        });
                display.timerExec(
                    100,
                    new Runnable() {
                      @Override
                      public void run() {
                        if (PlatformUI.isWorkbenchRunning()
                            && !PlatformUI.getWorkbench().isStarting()) {
                          DISPLAY.complete(display);
                        } else {
                          display.timerExec(100, this);
                        }
                      }
                    });
                PlatformUI.createAndRunWorkbench(display, new Advisor(List.of()));
              },
              "workbench");
      ui.setDaemon(true);
      ui.setUncaughtExceptionHandler((thread, failure) -> DISPLAY.completeExceptionally(failure));
      ui.start();
    }
    DISPLAY.join();
  }

  @Override
  public void interceptBeforeEachMethod(
      Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    onUiThread(call);
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    onUiThread(call);
  }

  @Override
  public void interceptAfterEachMethod(
      Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    onUiThread(call);
  }

  private static void onUiThread(Invocation<Void> call) throws Throwable {
    CompletableFuture<Void> outcome = new CompletableFuture<>();
    DISPLAY
        .join()
        .asyncExec(
            () -> {
              try {
                outcome.complete(call.proceed());
              } catch (Throwable failure) {
                outcome.completeExceptionally(failure);
              }
            });
    try {
      outcome.get();
    } catch (ExecutionException e) {
      throw e.getCause();
    }
  }
}
