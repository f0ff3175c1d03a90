package org.harmoshare.report.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.annotations.SerializedName;
import java.io.StringWriter;
import java.util.List;
import org.harmoshare.base.files.CsvText;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class JsonTest {
  enum Kind {
    HIGH_PASS
  }

  record Inner(double ohms, @Nullable Double error, Kind kind) {}

  record Outer(
      @SerializedName("...first") @Nullable Inner first, @Nullable Inner nested, boolean within) {}

  private static final Inner INNER = new Inner(Double.NaN, 0.5, Kind.HIGH_PASS);

  private static String text(Record object) {
    StringWriter out = new StringWriter();
    Json.write(object, out);
    return out.toString().replaceAll("\\s", "").replace('"', '\'');
  }

  @Test
  void aSpreadComponentStandsInItsOwnerAndAnotherKeepsItsBraces() {
    String fields = "'ohms':null,'error':0.5,'kind':'high-pass'";
    assertEquals(
        "{" + fields + ",'nested':{" + fields + "},'within':true}",
        text(new Outer(INNER, INNER, true)));
  }

  @Test
  void aSpreadNullIsLeftOutAndAnotherIsWritten() {
    assertEquals("{'nested':null,'within':false}", text(new Outer(null, null, false)));
  }

  @Test
  void aRowHoldsTheNamedFieldsAndANegativeNumberIsNoFormula() {
    List<Outer> objects =
        List.of(
            new Outer(new Inner(-2.5, null, Kind.HIGH_PASS), null, true),
            new Outer(null, null, false));
    assertEquals(
        List.of("within,ohms,error,kind\n", "true,-2.5,,high-pass\n", "false,,,\n"),
        Json.rows(objects, "within,ohms,error,kind").stream().map(CsvText::line).toList());
  }
}
