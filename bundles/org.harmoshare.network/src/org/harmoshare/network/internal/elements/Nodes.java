package org.harmoshare.network.internal.elements;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.network.internal.nodal.Terminal;

/** Reads the nodes that an element names. */
final class Nodes {
  private static final int MOST = 48;
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern PAIR = Pattern.compile("\\d{1,4}-\\d{1,4}");

  private Nodes() {}

  /**
   * The two ends of each branch in turn, from a text such as "1-0 2-0". An empty one is a star of
   * three phases.
   */
  static List<Terminal> ofBranches(Bus bus, String connection) {
    List<Terminal> ends = new ArrayList<>();
    for (String pair : BLANKS.split(connection.isBlank() ? "1-0 2-0 3-0" : connection.strip())) {
      if (!PAIR.matcher(pair).matches() || ends.size() > MOST) {
        throw new BadInputException(
            tr(
                "\"{0}\" is not a connection such as 1-0 2-0 3-0, or 1-2.",
                Texts.excerpt(connection)));
      }
      for (String node : pair.split("-")) {
        ends.add(new Terminal(bus, Integer.parseInt(node)));
      }
    }
    return ends;
  }
}
