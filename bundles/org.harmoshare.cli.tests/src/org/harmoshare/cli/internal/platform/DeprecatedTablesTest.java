package org.harmoshare.cli.internal.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.ShareTable;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.report.Report;
import org.junit.jupiter.api.Test;

/** Programs written against release 28ad3f9 still get results as rows of text. */
@SuppressWarnings("deprecation")
class DeprecatedTablesTest {
  @Test
  void theyHoldTheFiguresOfThePaper() {
    Path file = TestFiles.example("four-industries/four-industries.pcc");
    CaseResult result =
        CaseResult.of(Engine.create(), CaseFiles.load(file), file.getParent(), Progress.NONE);
    assertEquals(
        List.of("Industry 1", "34.43"),
        ShareTable.of(result.network().shares()).get(0).rows().get(2).subList(0, 2));
    assertEquals(
        List.of("DTT95%", "V_pcc", "9.60"), result.compliance().rows().get(1).subList(0, 3));
    assertEquals(List.of("Total", "100.00", "480,000.00", ""), result.costs().rows().get(6));
    assertTrue(Report.finding(result).get(2).startsWith("• At order 11"));
  }
}
