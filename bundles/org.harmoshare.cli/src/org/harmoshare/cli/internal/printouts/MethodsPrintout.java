package org.harmoshare.cli.internal.printouts;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.extensions.ImporterDeclaration;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Json;
import org.jspecify.annotations.Nullable;

/** What is installed, from its declarations. */
public record MethodsPrintout(
    List<MethodDeclaration> methods,
    List<ImporterDeclaration> importers,
    List<LimitSet> limitSets,
    boolean inFull)
    implements Printout {
  record Fields(List<Method> methods, List<Limits> limitSets, List<Format> importers) {}

  record Method(
      String id,
      String name,
      String description,
      String plugin,
      List<Role> inputs,
      List<Setting> parameters,
      List<String> assumptions,
      MethodDeclaration.Trends trends,
      String caveat,
      List<String> literature) {}

  record Role(String role, MethodDeclaration.Kind kind, boolean required, String description) {}

  record Setting(
      String name,
      Parameter.Type type,
      String unit,
      List<String> choices,
      @SerializedName("default") @Nullable String fallback,
      boolean required,
      String description) {}

  record Limits(String id, String name, String edition) {}

  record Format(
      String id,
      String name,
      String description,
      String plugin,
      List<String> extensions,
      List<Setting> options) {}

  record Row(String kind, String id, String name, @Nullable String plugin) {}

  @Override
  public void print(Terminal out) {
    if (!inFull) {
      out.line(tr("Methods (harmoshare methods METHOD shows one in full)"));
    }
    methods.forEach(method -> print(method, out));
    if (!inFull) {
      out.gap();
      out.line(tr("Importers (a file's format is recognised from its content)"));
      for (ImporterDeclaration importer : importers) {
        heading(importer.id(), importer.name(), importer.description(), out);
        importer.options().forEach(option -> print("--option", option, out));
      }
      Table.Builder sets =
          Table.named(tr("Limit sets"), tr("Limit sets")).labels("Id", tr("Limit set"));
      limitSets.forEach(set -> sets.row(Cell.of(set.id()), Cell.of(set.title())));
      out.print(sets.build());
    }
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    List<Row> rows = new ArrayList<>();
    methods.forEach(one -> rows.add(new Row("method", one.id(), one.name(), one.plugin())));
    importers.forEach(one -> rows.add(new Row("importer", one.id(), one.name(), one.plugin())));
    limitSets.forEach(one -> rows.add(new Row("limit-set", one.id(), one.title(), null)));
    return Json.rows(rows, "kind,id,name,plugin");
  }

  @Override
  public Record json() {
    return new Fields(
        methods.stream().map(MethodsPrintout::method).toList(),
        limitSets.stream().map(set -> new Limits(set.id(), set.name(), set.edition())).toList(),
        importers.stream().map(MethodsPrintout::format).toList());
  }

  private void print(MethodDeclaration method, Terminal out) {
    heading(method.id(), method.name(), method.description(), out);
    if (method.trends() == MethodDeclaration.Trends.ALSO) {
      out.paragraph(4, tr("It also takes an analyser's trend."));
    }
    for (MethodDeclaration.Role role : method.roles()) {
      entry("--input " + role.name() + "=FILE", role.required(), role.description(), out);
    }
    method.parameters().forEach(parameter -> print("--set", parameter, out));
    if (inFull) {
      out.gap();
      method.assumptions().forEach(assumption -> out.paragraph(4, tr("Assumes: {0}", assumption)));
      out.paragraph(4, method.caveat());
      method.literature().forEach(work -> out.paragraph(4, tr("See: {0}", work)));
    }
  }

  private void print(String option, Parameter parameter, Terminal out) {
    String fallback =
        parameter.fallback().isEmpty() ? "" : " " + tr("Default: {0}.", parameter.fallback());
    entry(
        option + " " + parameter.name() + "=" + parameter.syntax(),
        parameter.required(),
        parameter.description() + fallback,
        out);
  }

  private void entry(String syntax, boolean required, String description, Terminal out) {
    out.line("      " + (required ? syntax : "[" + syntax + "]"));
    if (inFull) {
      out.paragraph(10, description);
    }
  }

  private static void heading(String id, String name, String description, Terminal out) {
    out.gap();
    out.line("  " + id + " (" + name + ")");
    out.paragraph(4, description);
  }

  private static Method method(MethodDeclaration one) {
    List<Role> roles =
        one.roles().stream()
            .map(role -> new Role(role.name(), role.kind(), role.required(), role.description()))
            .toList();
    return new Method(
        one.id(),
        one.name(),
        one.description(),
        one.plugin(),
        roles,
        one.parameters().stream().map(MethodsPrintout::setting).toList(),
        one.assumptions(),
        one.trends(),
        one.caveat(),
        one.literature());
  }

  private static Format format(ImporterDeclaration one) {
    return new Format(
        one.id(),
        one.name(),
        one.description(),
        one.plugin(),
        one.extensions(),
        one.options().stream().map(MethodsPrintout::setting).toList());
  }

  private static Setting setting(Parameter one) {
    return new Setting(
        one.name(),
        one.type(),
        one.unit(),
        one.choices(),
        Json.orNull(one.fallback()),
        one.required(),
        one.description());
  }
}
