package dev.assetrelocator.processor.incremental;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableSortedMap;
import dev.assetrelocator.processor.diagnostics.Origin;
import dev.assetrelocator.processor.json.JsonFields;
import dev.assetrelocator.processor.model.CodeInputs;
import dev.assetrelocator.processor.model.ComputedPath;
import dev.assetrelocator.processor.model.Declaration;
import dev.assetrelocator.processor.model.DeclaredPath;
import dev.assetrelocator.processor.model.JavaNames;
import dev.assetrelocator.processor.model.NativeMethod;
import dev.assetrelocator.processor.model.Rule;
import dev.assetrelocator.processor.model.SourceFile;
import dev.assetrelocator.processor.paths.SlashPaths;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Converts a {@link Declaration} to and from the form that the build record stores.
 *
 * <p>A record that lacks a field counts as damaged. So a field that a later release adds must be
 * read with a default, which is its value in the records of earlier releases.
 */
final class DeclarationJson {
  private DeclarationJson() {}

  static JsonFields of(Declaration declaration) {
    SourceFile source = declaration.source();
    Declaration.Library library = declaration.library();
    return new JsonFields()
        .put("origin", declaration.origin().describe())
        .put("package", source.packageName())
        .put("class", source.className())
        .put("file", source.path().map(SlashPaths::of).orElse(""))
        .put("use", declaration.use().name())
        .put("path", declaration.path())
        .put("accessor", declaration.accessor())
        .put("optional", declaration.optional())
        .put("hidden", declaration.hidden())
        .put("members", declaration.members())
        .put("exclude", declaration.exclude())
        .put("defines", declaration.defines())
        .put("platforms", library.platforms())
        .put("dependencies", library.dependencies())
        .put("computed", declaration.computed().stream().map(DeclarationJson::of).toList())
        .put("methods", library.methods().stream().map(DeclarationJson::of).toList())
        .put("rules", declaration.rules().stream().map(DeclarationJson::of).toList())
        .put("quiet", declaration.origin().suppressesWarnings())
        .put("systemFallback", library.systemFallback())
        .put("inputs", of(declaration.declaredPath().inputs()));
  }

  static Declaration toDeclaration(JsonFields json) {
    String file = json.string("file");
    SourceFile source =
        new SourceFile(
            "",
            json.string("package"),
            json.string("class"),
            file.isEmpty() ? Optional.empty() : Optional.of(Path.of(file)));
    checkState(JavaNames.isClassName(source.qualifiedName()));
    boolean quiet = json.flag("quiet");
    return new Declaration(
        new Origin.Recorded(json.string("origin"), quiet),
        source,
        Declaration.Use.valueOf(json.string("use")),
        new DeclaredPath(
            json.string("path"),
            json.objects("computed").stream().map(DeclarationJson::toComputedPath).toList(),
            json.stringsByName("defines"),
            json.has("inputs") ? toInputs(json.object("inputs")) : CodeInputs.NONE),
        json.string("accessor"),
        new Declaration.Choice(
            json.strings("exclude"),
            json.flag("optional"),
            json.flag("hidden"),
            json.flag("members")),
        new Declaration.Library(
            json.strings("platforms"),
            json.strings("dependencies"),
            json.has("systemFallback") && json.flag("systemFallback"),
            json.objects("methods").stream().map(method -> toMethod(method, quiet)).toList()),
        json.objects("rules").stream().map(rule -> toRule(rule, quiet)).toList());
  }

  private static JsonFields of(ComputedPath path) {
    return new JsonFields()
        .put("text", path.text())
        .put("required", path.isRequired())
        .put("cause", path.cause())
        .put("need", path.need().name())
        .put("missIsError", path.isMissAnError());
  }

  private static ComputedPath toComputedPath(JsonFields json) {
    ComputedPath.Need plain =
        json.flag("required") ? ComputedPath.Need.REQUIRED : ComputedPath.Need.REMOTE;
    return new ComputedPath(
        json.string("text"),
        json.has("need") ? ComputedPath.Need.valueOf(json.string("need")) : plain,
        !json.has("missIsError") || json.flag("missIsError"),
        json.string("cause"));
  }

  private static JsonFields of(CodeInputs inputs) {
    return new JsonFields()
        .put("place", inputs.place())
        .put("classes", inputs.classes())
        .put("constants", inputs.constants())
        .put("wholeModule", inputs.readsWholeModule());
  }

  private static CodeInputs toInputs(JsonFields json) {
    return new CodeInputs(
        json.string("place"),
        json.strings("classes"),
        json.stringsByName("constants"),
        json.flag("wholeModule"));
  }

  private static JsonFields of(NativeMethod method) {
    return new JsonFields()
        .put("name", method.name())
        .put("short", method.shortSymbol())
        .put("long", method.longSymbol())
        .put("overloaded", method.isOverloaded())
        .put("bytes", method.argumentBytes());
  }

  private static NativeMethod toMethod(JsonFields json, boolean quiet) {
    String name = json.string("name");
    return new NativeMethod(
        new Origin.Recorded(name, quiet),
        name,
        json.string("short"),
        json.string("long"),
        json.flag("overloaded"),
        json.number("bytes"));
  }

  private static JsonFields of(Rule rule) {
    return new JsonFields()
        .put("origin", rule.origin().describe())
        .put("ofPackage", rule.isOfPackage())
        .put("when", rule.when())
        .put("test", rule.test())
        .put("exclude", rule.exclude())
        .put("settings", rule.settings());
  }

  private static Rule toRule(JsonFields json, boolean quiet) {
    return new Rule(
        new Origin.Recorded(json.string("origin"), quiet),
        json.flag("ofPackage"),
        json.strings("test"),
        json.strings("exclude"),
        json.string("when"),
        ImmutableSortedMap.copyOf(json.listsByName("settings")));
  }
}
