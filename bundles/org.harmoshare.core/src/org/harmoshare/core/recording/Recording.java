package org.harmoshare.core.recording;

import java.util.List;

/**
 * What a file holds. Importers return one of this package's kinds, and define none of their own.
 */
public interface Recording {
  /** The analogue channels, in file order. */
  List<Channel> channels();

  /** How many values each channel has. */
  long length();
}
