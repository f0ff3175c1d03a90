package org.harmoshare.base.installation;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;

/** A plug-in's code failed, or could not be loaded. The message names the plug-in. */
public final class PluginException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /** For the contribution with that id. */
  public PluginException(String id, String plugin, Throwable cause) {
    super(
        tr(
            "\"{0}\", from the plug-in {1}, failed: {2}",
            id, plugin, cause.getClass().getSimpleName() + ": " + Texts.describe(cause)));
    initCause(cause);
  }
}
