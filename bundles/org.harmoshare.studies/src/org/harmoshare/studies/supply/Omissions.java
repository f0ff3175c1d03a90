package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import org.harmoshare.base.SettingName;

/** What an assessment passes over, in sentences for the user. */
final class Omissions {
  /** What has limits. Any of these qualifies the verdict. */
  final Set<String> unassessed = new LinkedHashSet<>();

  /** What the limits are not for. */
  final Set<String> remarks = new LinkedHashSet<>();

  final Set<String> warnings = new LinkedHashSet<>();

  /** Whether something that was not assessed is over a limit. */
  boolean doubtful;

  /** Clauses on why the record cannot show compliance. It may still show a breach. */
  final List<String> withheld = new ArrayList<>();

  void withhold(String clause) {
    withheld.add(clause);
  }

  void leaveUnassessed(String sentence) {
    unassessed.add(sentence);
    warnings.add(sentence);
  }

  /**
   * A dead channel that should have been judged. {@code setting} is the one that names the
   * channels.
   */
  void withholdForDead(String channel, String setting) {
    withhold(
        tr(
            "{0} is dead or has no harmonics. If it was not connected, name the others with {1}",
            channel, SettingName.ofCase(setting)));
  }

  void doubt(String sentence) {
    doubtful = true;
    leaveUnassessed(sentence);
  }

  /** Such as "2, 4, 6-25". */
  static String ranges(SortedSet<Integer> orders) {
    List<String> ranges = new ArrayList<>();
    for (int order : orders) {
      if (!orders.contains(order - 1)) {
        int last = order;
        while (orders.contains(last + 1)) {
          last++;
        }
        ranges.add(last == order ? "" + order : order + "-" + last);
      }
    }
    return String.join(", ", ranges);
  }
}
