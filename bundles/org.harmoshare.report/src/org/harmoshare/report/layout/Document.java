package org.harmoshare.report.layout;

import java.util.List;
import java.util.stream.Stream;
import org.harmoshare.report.document.Section;

/**
 * The report of one case.
 *
 * @param front the sections that stand before the contents and the signature
 * @param faults of the plug-ins whose sections are missing
 */
public record Document(Cover cover, List<Section> front, List<Section> body, List<String> faults) {
  /** The front, and then the body. */
  public List<Section> sections() {
    return Stream.concat(front.stream(), body.stream()).toList();
  }
}
