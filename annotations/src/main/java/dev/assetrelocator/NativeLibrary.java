package dev.assetrelocator;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Ships a native library for each platform that it was built for, with the libraries that it needs.
 *
 * <pre>
 * &#64;NativeLibrary("codec")
 * final class Codec {
 *   static { AssetPaths.codec().load(); }
 *   static native int add(int a, int b);
 * }
 * </pre>
 *
 * <p>On a type or method, each {@code native} method that it covers must have its JNI symbol in
 * every binary, or the code does not compile.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
@Repeatable(NativeLibrary.List.class)
public @interface NativeLibrary {
  /**
   * The library's name, such as {@code codec} for {@code libcodec.so} and {@code codec.dll}, or a
   * file name. It may hold {@code *}.
   *
   * <p>A bare name is searched below the usual build folders. Put a path or pattern before it, as
   * for {@link Asset#value}, to say where to look. If left out, the annotated field's initializer
   * or the method's result is the value.
   *
   * @return the name, perhaps after a path
   */
  String value() default "";

  /**
   * The name of the generated method. The default is the library's name in lowerCamelCase.
   *
   * @return a Java name, or an empty text for the default
   */
  String accessor() default "";

  /**
   * The platforms to ship, such as {@code linux-x86_64} and {@code macos-aarch64}; a missing one is
   * an error. By default, all that are found.
   *
   * @return names of the form {@code <os>-<arch>}
   */
  String[] platforms() default {};

  /**
   * Patterns for further files to keep beside the library, such as libraries that it opens itself.
   * They are relative to each binary's folder, or else paths as for {@link Asset#value}.
   *
   * @return the patterns
   */
  String[] dependencies() default {};

  /**
   * Patterns for files and folders not to consider, as for {@link Asset#exclude}.
   *
   * @return the patterns
   */
  String[] exclude() default {};

  /**
   * Whether there may be no binary at all. {@code isAvailable()} is then false.
   *
   * @return true if no binary is no error
   */
  boolean optional() default false;

  /** Holds repeated {@link NativeLibrary} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
  @interface List {
    /** {@return the repeated annotations} */
    NativeLibrary[] value();
  }
}
