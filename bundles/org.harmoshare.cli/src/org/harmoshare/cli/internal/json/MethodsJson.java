package org.harmoshare.cli.internal.json;

import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.core.ImporterDeclaration;
import org.harmoshare.core.MethodDeclaration;
import org.harmoshare.core.Parameter;
import org.harmoshare.core.limits.LimitSet;
import org.jspecify.annotations.Nullable;

/** What is installed, from its declarations. */
public record MethodsJson(List<Method> methods, List<Limits> limitSets, List<Format> importers) {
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

  public static MethodsJson of(
      List<MethodDeclaration> methods,
      List<ImporterDeclaration> importers,
      List<LimitSet> limitSets) {
    return new MethodsJson(
        methods.stream().map(MethodsJson::method).toList(),
        limitSets.stream().map(set -> new Limits(set.id(), set.name(), set.edition())).toList(),
        importers.stream().map(MethodsJson::format).toList());
  }

  /** As CSV. */
  public static List<List<@Nullable Object>> rows(
      List<MethodDeclaration> methods,
      List<ImporterDeclaration> importers,
      List<LimitSet> limitSets) {
    List<Row> rows = new ArrayList<>();
    methods.forEach(one -> rows.add(new Row("method", one.id(), one.name(), one.plugin())));
    importers.forEach(one -> rows.add(new Row("importer", one.id(), one.name(), one.plugin())));
    limitSets.forEach(one -> rows.add(new Row("limit-set", one.id(), one.title(), null)));
    return Json.rows(rows, "kind", "id", "name", "plugin");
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
        settings(one.parameters()),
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
        settings(one.options()));
  }

  private static List<Setting> settings(List<Parameter> parameters) {
    return parameters.stream()
        .map(
            one ->
                new Setting(
                    one.name(),
                    one.type(),
                    one.unit(),
                    one.choices(),
                    Json.orNull(one.fallback()),
                    one.required(),
                    one.description()))
        .toList();
  }
}
