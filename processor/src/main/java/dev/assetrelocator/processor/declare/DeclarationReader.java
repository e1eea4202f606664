package dev.assetrelocator.processor.declare;

import static dev.assetrelocator.runtime.internal.Quoting.quote;
import static java.util.Objects.requireNonNull;

import dev.assetrelocator.processor.glob.Wildcard;
import dev.assetrelocator.processor.names.JavaNames;
import dev.assetrelocator.processor.names.SlashPaths;
import dev.assetrelocator.processor.problem.BadInputException;
import dev.assetrelocator.processor.problem.Origin;
import dev.assetrelocator.processor.problem.Problems;
import dev.assetrelocator.processor.problem.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of one top-level class. */
final class DeclarationReader {
  private final HostCompiler compiler;
  private final TypeElement topLevel;
  private final Problems problems;
  private final List<Declaration> declarations = new ArrayList<>();
  private final List<Origin> unresolved = new ArrayList<>();
  private @Nullable SourceFile source;

  DeclarationReader(HostCompiler compiler, TypeElement topLevel, Problems problems) {
    this.compiler = compiler;
    this.topLevel = topLevel;
    this.problems = problems;
    visit(topLevel);
  }

  List<Declaration> declarations() {
    return declarations;
  }

  /** The annotations that use a constant which does not exist, or not yet. */
  List<Origin> unresolved() {
    return unresolved;
  }

  SourceFile source() {
    if (source == null) {
      source = compiler.sourceOf(topLevel);
    }
    return source;
  }

  private void visit(Element element) {
    List<AnnotationMirror> mirrors = Annotations.on(element, Annotations.ASSET);
    for (int i = 0; i < mirrors.size(); i++) {
      Origin origin = new CodeOrigin.OfAnnotation(compiler, element, mirrors.get(i), i);
      try {
        read(element, new Attributes(mirrors.get(i)), origin, mirrors.size() > 1);
      } catch (BadInputException e) {
        problems.error(origin, e.getMessage());
      }
    }
    for (Element member : element.getEnclosedElements()) {
      if (!repeatsRecordComponent(member)) {
        visit(member);
      }
    }
  }

  /** An annotation on a record component lands on both its field and its accessor method. */
  private static boolean repeatsRecordComponent(Element member) {
    Element type = requireNonNull(member.getEnclosingElement());
    if (type.getKind() != ElementKind.RECORD || member.getKind() != ElementKind.METHOD) {
      return false;
    }
    for (Element field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (field.getSimpleName().equals(member.getSimpleName())
          && field
              .getAnnotationMirrors()
              .toString()
              .equals(member.getAnnotationMirrors().toString())) {
        return true;
      }
    }
    return false;
  }

  private void read(Element element, Attributes attributes, Origin origin, boolean repeated)
      throws BadInputException {
    if (!attributes.isResolved()) {
      unresolved.add(origin);
      return;
    }
    String path = attributes.string("value");
    if (path.isEmpty()) {
      path = constantOf(element);
    }
    // The type of a missing optional path is known only from the code that expects it.
    if (attributes.flag("optional")
        && !path.endsWith("/")
        && element.asType().toString().endsWith("AssetDirectory>")) {
      path += "/";
    }
    boolean named =
        !repeated && (element.getKind().isField() || element.getKind() == ElementKind.METHOD);
    declarations.add(
        new Declaration(
            origin,
            source(),
            path,
            accessor(
                attributes.string("accessor"),
                named ? element.getSimpleName().toString() : "",
                path),
            attributes.strings("exclude"),
            attributes.flag("optional"),
            attributes.flag("hidden"),
            attributes.flag("members")));
  }

  private static String constantOf(Element element) throws BadInputException {
    if (element instanceof VariableElement field
        && field.getConstantValue() instanceof String path
        && !path.isEmpty()) {
      return path;
    }
    throw new BadInputException(
        "This @Asset has no path. Write one, as in @Asset(\"images/logo.png\"), or put it on a"
            + " final String field whose value is a constant.");
  }

  private static String accessor(String written, String member, String path)
      throws BadInputException {
    if (!written.isEmpty()) {
      if (!JavaNames.isIdentifier(written)) {
        String near = JavaNames.method(JavaNames.lowerCamel(written), Set.of());
        throw new BadInputException(
            "The accessor "
                + quote(written)
                + " is not a Java name."
                + (near.isEmpty() ? "" : Wording.didYouMean(near)));
      }
      return written;
    }
    String name = member;
    if (name.isEmpty()) {
      String fixed = Wildcard.lastFixedName(path.replace('\\', '/')).orElse("");
      name = SlashPaths.withoutExtension(SlashPaths.nfc(fixed));
    }
    String accessor = JavaNames.lowerCamel(name);
    if (accessor.isEmpty()) {
      throw new BadInputException(
          "There is no name in "
              + quote(member.isEmpty() ? path : member)
              + " to call its accessor by. Give it one, as in accessor = \"icons\".");
    }
    return accessor;
  }
}
