package org.harmoshare.importers.internal;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.core.recording.Source;

/** What several formats have to say in the same words. */
public final class Messages {
  private Messages() {}

  /** Warns if a file holds another count of samples than it declares. */
  public static void compareLengths(Source source, long declared, long held) {
    if (held != declared) {
      source.warn(
          tr(
              "it declares {0} samples, but its data hold {1}. Those {1} are used.",
              declared, held));
    }
  }

  public static String notOneForEachTime(String channel) {
    return tr("channel \"{0}\" does not have one value for each time, and is left out.", channel);
  }
}
