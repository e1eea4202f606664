package dev.assetrelocator.processor.declare.code;

import com.sun.source.util.TreePath;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** What a name in the code stands for. */
sealed interface Meaning {
  /** Something that exists, but that we cannot look into, such as a local class. */
  Meaning OPAQUE = new Opaque();

  /** Nothing yet. Another processor may still generate it. */
  Meaning MISSING = new Missing();

  record Opaque() implements Meaning {}

  record Missing() implements Meaning {}

  /** A parameter or a local variable. */
  record Local(TreePath declaration) implements Meaning {}

  /** A field of a local or anonymous class, which has no element. */
  record LocalField(TreePath declaration) implements Meaning {}

  record Field(VariableElement element) implements Meaning {}

  record Type(TypeElement element) implements Meaning {}

  /** The class that is being generated for this code. */
  record Generated() implements Meaning {}

  /** A package, or the start of a qualified name that may turn out to be missing. */
  record Prefix(String name) implements Meaning {}

  /** The methods of one name, one of which is called. */
  record Methods(List<ExecutableElement> overloads) implements Meaning {}
}
