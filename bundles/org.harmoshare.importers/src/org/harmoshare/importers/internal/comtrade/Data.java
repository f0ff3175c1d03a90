package org.harmoshare.importers.internal.comtrade;

import org.harmoshare.core.recording.Segment;

/** A DAT section. */
interface Data {
  /** The count of whole samples that it holds. */
  long length();

  /** The analogue channels, in primary SI values. */
  Segment.Samples samples();

  /** One channel, which is each sample's stamp in ticks; NaN where there is none. */
  Segment.Samples stamps();

  /** One channel, which is 1 while that status is set, and else 0. */
  Segment.Samples status(int index);
}
