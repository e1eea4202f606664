package dev.assetrelocator.spi;

import java.util.List;
import java.util.Map;

/**
 * One file and its settings, as an {@link AssetCustomizer} sees it.
 *
 * <pre>{@code
 * if (file.defines().containsKey("cdn")) {
 *   file.set("publicPath", file.defines().get("cdn"));
 * }
 * }</pre>
 *
 * <p>The processor implements this interface, and later releases may add methods to it.
 */
public interface Customization {
  /**
   * {@return the path below the folder that it was found in} That of a directory ends in {@code /}.
   */
  String sourcePath();

  /** {@return the size of the source in bytes} */
  long size();

  /** {@return the path or pattern of the declaration that pulled it in} */
  String declaredPath();

  /** {@return the qualified name of the top-level class with that declaration} */
  String declaringClass();

  /** {@return the pairs of the option {@code assets.define}} */
  Map<String, String> defines();

  /**
   * {@return a setting, by the name of its attribute in {@code @AssetRule}} Only {@code use} and
   * {@code sidecars} can have more or fewer values than one.
   *
   * @param setting an attribute of {@code @AssetRule} that says how to ship
   * @throws AssetProblem if there is no such setting
   */
  List<String> get(String setting) throws AssetProblem;

  /**
   * Changes a setting, as in {@code set("mode", "INLINE")}.
   *
   * @param setting an attribute of {@code @AssetRule} that says how to ship
   * @param values as they would be written in a rule
   * @throws AssetProblem if a rule could not set it so
   */
  void set(String setting, String... values) throws AssetProblem;

  /** Leaves the file out. If a declaration names just this file, it must be optional. */
  void skip();

  /**
   * Ships nothing, and makes {@code url} the file's public URL.
   *
   * @param url taken as it is
   */
  void replaceWithUrl(String url);
}
