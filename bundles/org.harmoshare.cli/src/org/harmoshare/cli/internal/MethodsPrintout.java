package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import org.harmoshare.core.ImporterDeclaration;
import org.harmoshare.core.MethodDeclaration;
import org.harmoshare.core.Parameter;
import org.harmoshare.core.limits.LimitSet;
import org.jspecify.annotations.Nullable;

/** What is installed, from its declarations. */
record MethodsPrintout(
    List<MethodDeclaration> methods,
    List<ImporterDeclaration> importers,
    List<LimitSet> limitSets,
    boolean inFull)
    implements Printout {
  @Override
  public void table(PrintWriter out) {
    if (!inFull) {
      out.println(tr("Methods (harmoshare methods METHOD shows one in full)"));
    }
    methods.forEach(method -> print(method, out));
    if (!inFull) {
      out.println();
      out.println(tr("Importers (a file's format is recognised from its content)"));
      for (ImporterDeclaration importer : importers) {
        heading(importer.id(), importer.name(), importer.description(), out);
        importer.options().forEach(option -> print("--option", option, out));
      }
      out.println();
      out.println(tr("Limit sets"));
      TextGrid grid = new TextGrid(2);
      limitSets.forEach(set -> grid.row(set.id(), set.title()));
      grid.print(out);
    }
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    JsonArray all =
        Json.array(
            methods,
            method ->
                Json.object(
                    "kind",
                    "method",
                    "id",
                    method.id(),
                    "name",
                    method.name(),
                    "plugin",
                    method.plugin()));
    all.addAll(
        Json.array(
            importers,
            importer ->
                Json.object(
                    "kind",
                    "importer",
                    "id",
                    importer.id(),
                    "name",
                    importer.name(),
                    "plugin",
                    importer.plugin())));
    all.addAll(
        Json.array(
            limitSets,
            set -> Json.object("kind", "limit-set", "id", set.id(), "name", set.title())));
    return Json.rows(all, "kind", "id", "name", "plugin");
  }

  @Override
  public JsonObject json() {
    return Json.object(
        "methods",
        Json.array(methods, MethodsPrintout::json),
        "limitSets",
        Json.array(
            limitSets,
            set -> Json.object("id", set.id(), "name", set.name(), "edition", set.edition())),
        "importers",
        Json.array(
            importers,
            importer ->
                Json.object(
                    "id",
                    importer.id(),
                    "name",
                    importer.name(),
                    "description",
                    importer.description(),
                    "plugin",
                    importer.plugin(),
                    "extensions",
                    importer.extensions(),
                    "options",
                    Json.array(importer.options(), MethodsPrintout::json))));
  }

  private static JsonObject json(MethodDeclaration method) {
    return Json.object(
        "id",
        method.id(),
        "name",
        method.name(),
        "description",
        method.description(),
        "plugin",
        method.plugin(),
        "inputs",
        Json.array(
            method.roles(),
            role ->
                Json.object(
                    "role",
                    role.name(),
                    "kind",
                    role.kind(),
                    "required",
                    role.required(),
                    "description",
                    role.description())),
        "parameters",
        Json.array(method.parameters(), MethodsPrintout::json),
        "assumptions",
        method.assumptions(),
        "trends",
        method.trends(),
        "caveat",
        method.caveat(),
        "literature",
        method.literature());
  }

  private static JsonObject json(Parameter parameter) {
    return Json.object(
        "name",
        parameter.name(),
        "type",
        parameter.type(),
        "unit",
        parameter.unit(),
        "choices",
        parameter.choices(),
        "default",
        parameter.fallback().isEmpty() ? null : parameter.fallback(),
        "required",
        parameter.required(),
        "description",
        parameter.description());
  }

  private void print(MethodDeclaration method, PrintWriter out) {
    heading(method.id(), method.name(), method.description(), out);
    if (method.trends() == MethodDeclaration.Trends.ALSO) {
      TextGrid.paragraph(out, 4, tr("It also takes an analyser's trend."));
    }
    for (MethodDeclaration.Role role : method.roles()) {
      entry("--input " + role.name() + "=FILE", role.required(), role.description(), out);
    }
    method.parameters().forEach(parameter -> print("--set", parameter, out));
    if (inFull) {
      out.println();
      method
          .assumptions()
          .forEach(assumption -> TextGrid.paragraph(out, 4, tr("Assumes: {0}", assumption)));
      TextGrid.paragraph(out, 4, method.caveat());
      method.literature().forEach(work -> TextGrid.paragraph(out, 4, tr("See: {0}", work)));
    }
  }

  private void print(String option, Parameter parameter, PrintWriter out) {
    String fallback =
        parameter.fallback().isEmpty() ? "" : " " + tr("Default: {0}.", parameter.fallback());
    entry(
        option + " " + parameter.name() + "=" + parameter.syntax(),
        parameter.required(),
        parameter.description() + fallback,
        out);
  }

  private void entry(String syntax, boolean required, String description, PrintWriter out) {
    out.println("      " + (required ? syntax : "[" + syntax + "]"));
    if (inFull) {
      TextGrid.paragraph(out, 10, description);
    }
  }

  private static void heading(String id, String name, String description, PrintWriter out) {
    out.println();
    out.println("  " + id + " (" + name + ")");
    TextGrid.paragraph(out, 4, description);
  }
}
