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
   * Returns the path below the folder that it was found in. That of a directory ends in {@code /}.
   */
  String sourcePath();

  /** Returns the size of the source in bytes. */
  long size();

  /** Returns the path or pattern of the declaration that pulled it in. */
  String declaredPath();

  /** Returns the qualified name of the top-level class with that declaration. */
  String declaringClass();

  /** Returns the pairs of the option {@code assets.define}. */
  Map<String, String> defines();

  /**
   * Returns a setting, by the name of its attribute in {@code @AssetRule}. Only {@code use} and
   * {@code sidecars} can have more or fewer values than one.
   */
  List<String> get(String setting) throws AssetProblem;

  /**
   * Changes a setting, as in {@code set("mode", "INLINE")}.
   *
   * @throws AssetProblem if a rule could not set it so
   */
  void set(String setting, String... values) throws AssetProblem;

  /** Leaves the file out. If a declaration names just this file, it must be optional. */
  void skip();

  /** Ships nothing, and makes {@code url} the file's public URL. */
  void replaceWithUrl(String url);
}
