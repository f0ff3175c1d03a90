package org.harmoshare.network.internal.elements;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.ConductorBranch;
import org.harmoshare.network.internal.nodal.Terminal;

/** Reads the lists of nodes and of numbers that elements hold as text. */
public final class Nodes {
  private static final int MOST = 48;
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern PAIR = Pattern.compile("\\d{1,4}-\\d{1,4}");

  private static final Pattern NODE = Pattern.compile("\\d{1,4}");

  private Nodes() {}

  /**
   * The two ends of each branch in turn, from a text such as "1-0 2-0". An empty one is a star of
   * three phases.
   */
  public static List<Terminal> ofBranches(Bus bus, String connection) {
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

  /** One for each conductor, from a text such as "1 2 3". */
  static List<Terminal> ofConductors(Bus bus, String nodes) {
    List<Terminal> ends = new ArrayList<>();
    for (String node : BLANKS.split(nodes.strip())) {
      if (!NODE.matcher(node).matches() || ends.size() > MOST) {
        throw new BadInputException(
            tr("\"{0}\" is not a list of nodes such as 1 2 3.", Texts.excerpt(nodes)));
      }
      ends.add(new Terminal(bus, Integer.parseInt(node)));
    }
    return ends;
  }

  /** The from ends of a branch's conductors, and then their to ends. */
  public static List<Terminal> of(ConductorBranch branch) {
    List<Terminal> ends = ofConductors(branch.getFrom(), branch.getFromNodes());
    List<Terminal> far = ofConductors(branch.getTo(), branch.getToNodes());
    if (far.size() != ends.size()) {
      throw new BadInputException(tr("it needs as many nodes at one end as at the other."));
    }
    ends.addAll(far);
    return ends;
  }

  /** Those in a text, parted by blanks or bars. */
  public static double[] numbers(String text, int count, EAttribute what) {
    double[] numbers =
        BLANKS.splitAsStream(text.replace('|', ' ').strip()).mapToDouble(Nodes::number).toArray();
    if (numbers.length != count || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw new BadInputException(
          tr("{0} must hold {1} numbers, with a decimal point.", Features.label(what), count));
    }
    return numbers;
  }

  private static double number(String word) {
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
