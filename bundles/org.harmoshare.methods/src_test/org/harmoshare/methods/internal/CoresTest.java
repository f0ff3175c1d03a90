package org.harmoshare.methods.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.pcc.Analysis;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The draws run on the pool of the thread that asks for them, which stands in for a machine with so
 * many cores.
 */
class CoresTest {
  @ParameterizedTest
  @ValueSource(strings = {"rectifiers", "week"})
  void anyNumberOfCoresGivesTheSameFigures(String example) {
    assertEquals(figures(example, 1), figures(example, 5));
  }

  private static List<Object> figures(String example, int cores) {
    Path folder = TestFiles.example(example);
    Analysis analysis = CaseFiles.load(folder.resolve(example + ".pcc")).getAnalyses().get(0);
    ForkJoinPool pool = new ForkJoinPool(cores);
    try {
      Allocation result =
          pool.submit(() -> Engine.create().allocate(analysis, folder, Progress.NONE)).join();
      assertTrue(result.shares().stream().anyMatch(share -> !share.samples().isEmpty()));
      // A share and an impedance are equal only if all their samples are.
      return List.of(result.shares(), result.impedances());
    } finally {
      pool.shutdown();
    }
  }
}
