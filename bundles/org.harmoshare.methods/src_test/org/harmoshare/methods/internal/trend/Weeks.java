package org.harmoshare.methods.internal.trend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.Study;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.model.pcc.PccFactory;

/** Studies of seeded weeks, whose files go into a folder. */
record Weeks(Path folder) {
  private static final String LIMITS =
      "name: Own\nrule: voltage | week | 95 | 1 | [2] | 95%%\nband: voltage\ntotal: THD | 2-50 | %s | [2]\n";

  /** Without the columns whose headers match. */
  Path log(SimulatedWeek week, String without) throws IOException {
    Map<String, double[]> columns = week.columns();
    columns.keySet().removeIf(Pattern.compile(without).asPredicate());
    return SimulatedWeek.write(folder.resolve("week.csv"), columns, i -> true, 0);
  }

  /** Of a method that needs only the trend, with its angles. */
  Study study(String method, SimulatedWeek week) throws IOException {
    return SimulatedWeek.study(method)
        .input("recording", log(week, "[PQ] \\("))
        .set("bank-state=Bank " + week.shortCircuit());
  }

  /** Gives a case a limit on the THD, in percent, and a cost of 1000. */
  Consumer<Case> bill(double limit) throws IOException {
    Path limits = Files.writeString(folder.resolve("own.limits"), LIMITS.formatted(limit));
    return study -> {
      study.setAssessment(PccFactory.eINSTANCE.createAssessment());
      study.getAssessment().setLimitSet(limits.toString());
      study.setRemedy(PccFactory.eINSTANCE.createRemedy());
      study.getRemedy().setCost(1000);
      study.getRemedy().setPolicy(CostPolicy.READINGS_OVER_LIMIT);
    };
  }
}
