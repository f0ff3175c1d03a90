package org.harmoshare.core.extensions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.base.installation.PluginException;
import org.jspecify.annotations.Nullable;

/** One plug-in's contribution: its declaration at once, and its class when first needed. */
public final class Contribution<D, T> {
  /** A call into a plug-in. */
  @FunctionalInterface
  public interface Call<R> {
    R run() throws IOException;
  }

  private final D declaration;
  private final IConfigurationElement element;
  private final Class<T> type;
  private final String id;
  private final String plugin;
  private @Nullable T instance;

  Contribution(D declaration, IConfigurationElement element, Class<T> type) {
    this.declaration = declaration;
    this.element = element;
    this.type = type;
    // Kept now, since the element dies with its plug-in.
    id = element.getAttribute("id");
    plugin = element.getContributor().getName();
  }

  public D declaration() {
    return declaration;
  }

  /** Whether it is part of the product. */
  public boolean isOwn() {
    return Extensions.isOwn(plugin);
  }

  public synchronized T instance() {
    if (instance == null) {
      try {
        instance = type.cast(element.createExecutableExtension("class"));
      } catch (CoreException | ClassCastException | LinkageError e) {
        throw failure(e);
      }
    }
    return instance;
  }

  /**
   * Runs the plug-in's code on {@code source}, so that whatever it throws becomes one clear
   * message.
   */
  public <R> R guard(String source, Call<R> call) {
    try {
      return call.run();
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (IOException e) {
      throw BadInputException.of(Path.of(source), e);
    } catch (UncheckedIOException e) {
      throw new BadInputException(source, Texts.describe(e));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw failure(e);
    }
  }

  /** A fault that names this contribution and its plug-in. */
  public BadInputException failure(Throwable cause) {
    return new PluginException(id, plugin, cause);
  }
}
