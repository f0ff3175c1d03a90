package org.harmoshare.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.harmoshare.report.document.Section;

/**
 * The report of one case.
 *
 * @param front the sections that stand before the contents and the signature
 * @param annexes the sections that follow the body, under letters
 * @param faults a message for each part that could not be made
 * @param warnings about the plug-ins that declare sections
 */
public record Document(
    Cover cover,
    List<Section> front,
    List<Section> body,
    List<Section> annexes,
    List<String> faults,
    List<String> warnings) {
  /** The front, the body, and then the annexes. */
  public List<Section> sections() {
    return Stream.of(front, body, annexes).flatMap(List::stream).toList();
  }

  /** Those of all its sections. The annexes start on a new page. */
  public List<Heading> headings() {
    List<Heading> headings =
        new ArrayList<>(Heading.of(sections().subList(0, front.size() + body.size())));
    headings.addAll(Heading.ofAnnexes(annexes));
    return headings;
  }
}
