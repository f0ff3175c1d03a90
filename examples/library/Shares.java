import java.nio.file.Path;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;

/** Prints the voltage shares of a case, using HarmoShare as a library, with no OSGi. */
final class Shares {
  private Shares() {}

  public static void main(String[] arguments) {
    Path file = Path.of(arguments[0]);
    CaseResult result =
        CaseResult.of(
            Engine.create(), CaseFiles.load(file), DataFiles.folderOf(file), Progress.NONE);
    result.faults().forEach(fault -> System.err.println(fault.message()));
    result.allocations().stream()
        .flatMap(analysis -> analysis.shares().stream())
        .filter(share -> share.key().quantity() == Quantity.VOLTAGE)
        .forEach(Shares::print);
  }

  private static void print(Share share) {
    System.out.printf(
        "%s, order %d: %.2f %%, %s%n",
        share.key().party(), share.key().order(), share.signedPercent(), share.trust().verdict());
  }
}
