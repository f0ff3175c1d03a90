package org.harmoshare.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.network.Problem;
import org.harmoshare.studies.allowance.Allowances;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.cost.CostToSplit;
import org.junit.jupiter.api.Test;

/** How a run of a case holds its calculations. */
class CalculationsTest {
  private final Case study = PccFactory.eINSTANCE.createCase();

  private CaseResult run() {
    return CaseResult.of(Engine.create(), study, Path.of(""), Progress.NONE);
  }

  /** They cannot be applied, since there is no such set. */
  private void addLimits() {
    study.setAssessment(PccFactory.eINSTANCE.createAssessment());
    study.getAssessment().setLimitSet("missing");
  }

  @Test
  void aCaseThatAsksForNothingGetsNothing() {
    CaseResult result = run();
    assertEquals(Optional.empty(), result.getOrThrow(Compliance.class));
    assertEquals(Optional.empty(), result.getOrThrow(CostSplit.class));
    assertEquals(List.of(), result.faults());
    assertFalse(result.hasCalculated());
  }

  @Test
  void aFaultIsBlamedOnThePartThatAskedAndStopsNoOtherResult() {
    addLimits();
    Cases.remedy(study).setCost(1000);
    CaseResult result = run();
    assertEquals(
        List.of(study.getAssessment(), study.getRemedy()),
        result.faults().stream().map(Problem::subject).toList());
    assertEquals(Set.of("compliance"), result.sections(result.faults().get(0)));
    assertEquals(Set.of("remedy", "cost"), result.sections(result.faults().get(1)));
    assertEquals(1000, result.get(CostToSplit.class).orElseThrow().amount());
  }

  @Test
  void eachResultIsWorkedOutOnce() {
    Cases.remedy(study).setCost(1000);
    CaseResult result = run();
    assertSame(
        result.get(CostToSplit.class).orElseThrow(), result.get(CostToSplit.class).orElseThrow());
  }

  @Test
  void aBegunRunWaitsUntilItIsAsked() {
    addLimits();
    CaseResult result = CaseResult.begun(Engine.create(), study, Path.of(""), Progress.NONE);
    assertEquals(List.of(), result.faults());
    assertEquals(Optional.empty(), result.get(Compliance.class));
    assertEquals(1, result.faults().size());
  }

  @Test
  void theFaultOfAResultOnDemandReachesOnlyWhoeverAsksForIt() {
    Party mill = PccFactory.eINSTANCE.createParty();
    mill.setName("Mill");
    mill.setAgreedPower(1e6);
    study.getParties().add(mill);
    CaseResult result = run();
    String message =
        assertThrows(BadInputException.class, () -> result.getOrThrow(Allowances.class))
            .getMessage();
    assertTrue(message.contains("nominal voltage"), message);
    assertEquals(List.of(), result.faults());
  }
}
