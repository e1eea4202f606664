package dev.assetrelocator;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Ships a file, a directory or the matches of a wildcard with the compiled classes.
 *
 * <pre>
 * &#64;Asset("images/logo.png")
 * static final AssetFile LOGO = AssetPaths.logo();
 *
 * &#64;Asset static final String FLAGS = "flags/*.svg"; // AssetPaths.flags().require("de")
 * </pre>
 *
 * <p>A path that names nothing is a compile error. Each declaration gets an accessor in the class
 * {@code AssetPaths}, which is generated in the same package.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE})
@Repeatable(Asset.List.class)
public @interface Asset {
  /**
   * A file, a directory, or a pattern with {@code *}, {@code **}, {@code ?} and <code>{a,b}</code>.
   *
   * <p>It is looked for in {@code src/main/assets}, then {@code src/main/resources}, then the
   * project folder. A path that starts with {@code ./} or {@code ../} is relative to the annotated
   * source file. One that starts with {@code classpath:} or {@code webjar:} is in a dependency.
   *
   * <p>If left out, the paths come from the code: from each call of {@code AssetPaths.file} and
   * {@code AssetPaths.directory} in the annotated member or type, or else from the field's
   * initializer or the method's result.
   *
   * @return the path or pattern, or an empty text for the paths in the code
   */
  String value() default "";

  /**
   * The name of the generated method. The default is the member's name in lowerCamelCase. On a
   * type, on a constructor or when repeated, it is the path's last fixed name without extension.
   *
   * @return a Java name, or an empty text for the default
   */
  String accessor() default "";

  /**
   * Patterns to leave out of a wildcard or directory. They are matched against the whole source
   * path, as in {@code "templates/drafts/**"}; one with no {@code /} matches a name at any depth.
   *
   * @return the patterns
   */
  String[] exclude() default {};

  /**
   * Whether the path may name nothing. A wildcard then gives an empty map, and the accessor of a
   * file or directory always returns an {@code Optional}.
   *
   * @return true if no match is no error
   */
  boolean optional() default false;

  /**
   * Whether a wildcard or directory also takes names that start with a dot, and {@code
   * node_modules}.
   *
   * @return true to take them
   */
  boolean hidden() default false;

  /**
   * Whether the map of a wildcard has one method per match, as in {@code
   * AssetPaths.icons().arrowLeft()}, so that the compiler checks each use.
   *
   * @return true to generate the methods
   */
  boolean members() default false;

  /** Holds repeated {@link Asset} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.FIELD, ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE})
  @interface List {
    /** {@return the repeated annotations} */
    Asset[] value();
  }
}
