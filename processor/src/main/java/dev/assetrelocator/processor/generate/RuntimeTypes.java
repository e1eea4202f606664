package dev.assetrelocator.processor.generate;

import com.palantir.javapoet.ClassName;
import java.util.List;

/** The types that generated code refers to. */
public final class RuntimeTypes {
  private static final String PACKAGE = "dev.assetrelocator.runtime";

  /** A class that the runtime has had in every release, to tell whether it is there. */
  public static final String MARKER = PACKAGE + ".AssetTable";

  /**
   * A class that came with format 2. With an older runtime, the whole table stays in the source.
   */
  static final String READER_OF_STORED_PAGES = PACKAGE + ".Resources";

  static final ClassName FILE = ClassName.get(PACKAGE, "AssetFile");
  static final ClassName MAP = ClassName.get(PACKAGE, "AssetMap");
  static final ClassName DIRECTORY = ClassName.get(PACKAGE, "AssetDirectory");
  static final ClassName LIBRARY = ClassName.get(PACKAGE, "NativeBinary");
  static final ClassName TABLE = ClassName.get(PACKAGE, "AssetTable");

  static final ClassName STRING = ClassName.get("java.lang", "String");
  static final ClassName SYSTEM = ClassName.get("java.lang", "System");
  static final ClassName OVERRIDE = ClassName.get("java.lang", "Override");
  static final ClassName SUPPRESS_WARNINGS = ClassName.get("java.lang", "SuppressWarnings");
  static final ClassName ASSERTION_ERROR = ClassName.get("java.lang", "AssertionError");
  static final ClassName LIST = ClassName.get("java.util", "List");
  static final ClassName OPTIONAL = ClassName.get("java.util", "Optional");

  /** Those that are not imported, so that a class of the user's package could hide them. */
  static final List<ClassName> JAVA_LANG =
      List.of(STRING, SYSTEM, OVERRIDE, SUPPRESS_WARNINGS, ASSERTION_ERROR);

  private RuntimeTypes() {}
}
