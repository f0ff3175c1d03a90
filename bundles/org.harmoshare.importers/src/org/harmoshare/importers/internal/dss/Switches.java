package org.harmoshare.importers.internal.dss;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.ScriptObject;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.ConductorBranch;
import org.harmoshare.model.pcc.ConductorLine;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.PccPackage;

/** What a script leaves open. */
final class Switches {
  /** An open conductor ends on a node of its own, whose number starts from this. */
  private static final int LOOSE = 1000;

  private Switches() {}

  /**
   * Takes an open element out of service. A line that is open at one end, and is no switch, stays
   * on its other end.
   */
  static void apply(Build build, ScriptObject object, Element element) {
    Set<List<Integer>> open = new LinkedHashSet<>();
    Property last = null;
    int conductors =
        element instanceof ConductorBranch branch
            ? branch.getFromNodes().split(" ").length
            : Build.phases(object);
    for (Property one : changes(build, object)) {
      List<Property> words = one.items();
      one.require(words.size() == 3, () -> tr("a terminal and a conductor"));
      int terminal = Math.max(1, words.get(1).whole(0, 8));
      int chosen = words.get(2).whole(0, conductors);
      List<List<Integer>> ends =
          IntStream.rangeClosed(1, conductors)
              .filter(c -> chosen == 0 || c == chosen)
              .mapToObj(c -> List.of(terminal, c))
              .toList();
      if (words.get(0).yes()) {
        open.addAll(ends);
        last = one;
      } else {
        ends.forEach(open::remove);
      }
    }
    if (open.isEmpty() || last == null) {
      return;
    }
    boolean whole =
        open.stream()
            .collect(Collectors.groupingBy(end -> end.get(0), Collectors.counting()))
            .containsValue((long) conductors);
    boolean charged = element instanceof ConductorLine line && line.getLength() > 10;
    if (whole && !charged && Cases.buses(element).size() <= 2) {
      element.setInService(false);
    } else if (element instanceof ConductorBranch branch) {
      open.forEach(end -> loosen(build, branch, end.get(0), end.get(1)));
    } else {
      throw last.fault(tr("HarmoShare cannot open only a part of {0}.", object.fullName()));
    }
  }

  /** By the commands open and close, and by its switch controls. */
  private static List<Property> changes(Build build, ScriptObject object) {
    List<Property> changes = new ArrayList<>(object.all("\\(open\\)"));
    for (ScriptObject control : build.switchControls.getOrDefault(object.fullName(), List.of())) {
      if (control.isEnabled()) {
        for (Property one : control.all("action|state")) {
          int terminal = (int) control.number("switchedterm", 1);
          changes.add(one.with(one.word().startsWith("o") + " " + terminal + " 0"));
        }
      }
    }
    changes.sort(Comparator.comparingInt(Property::serial));
    return changes;
  }

  private static void loosen(Build build, ConductorBranch branch, int terminal, int conductor) {
    EAttribute end =
        terminal == 1
            ? PccPackage.Literals.CONDUCTOR_BRANCH__FROM_NODES
            : PccPackage.Literals.CONDUCTOR_BRANCH__TO_NODES;
    String[] nodes = ((String) branch.eGet(end)).split(" ");
    nodes[conductor - 1] = String.valueOf(LOOSE + build.looseEnds++);
    branch.eSet(end, String.join(" ", nodes));
  }
}
