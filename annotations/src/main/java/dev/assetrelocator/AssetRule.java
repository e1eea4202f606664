package dev.assetrelocator;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says how to ship the assets that are declared at or inside an element, and the files that they
 * refer to.
 *
 * <pre>
 * &#64;AssetRule(base = "META-INF/resources/assets", publicPath = "https://cdn.example/")
 * &#64;AssetRule(test = "*.{css,js}", use = "gzip")
 * package com.example.web;
 * </pre>
 *
 * <p>For each attribute, the nearest rule that writes it wins, and on one element the last. Then
 * comes the {@code -A} option, then the default. {@link #use} lists are chained instead.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.CONSTRUCTOR,
  ElementType.TYPE,
  ElementType.PACKAGE
})
@Repeatable(AssetRule.List.class)
public @interface AssetRule {
  /**
   * Patterns for the source paths that the rule is for; by default, all. One with no {@code /}
   * matches the file name at any depth.
   *
   * @return the patterns
   */
  String[] test() default {};

  /**
   * Patterns for the source paths that the rule is not for.
   *
   * @return the patterns
   */
  String[] exclude() default {};

  /**
   * {@code "key=value"}: the rule applies only if the option {@code assets.define} says so.
   *
   * @return the condition, or an empty text for always
   */
  String when() default "";

  /**
   * The folder in the class output.
   *
   * @return a relative path
   */
  String base() default "META-INF/assets";

  /**
   * The name template, with the placeholders of webpack's file-loader.
   *
   * @return the template
   */
  String name() default "[path][name].[contenthash:8].[ext]";

  /**
   * Searched in the source path, to give the template {@code [0]}, {@code [1]} and so on.
   *
   * @return a Java regular expression
   */
  String regExp() default "";

  /**
   * A leading folder to remove from {@code [path]}.
   *
   * @return a relative path
   */
  String context() default "";

  /**
   * A folder to put before the name, in the location and in the public URL.
   *
   * @return a relative path
   */
  String outputPath() default "";

  /**
   * The prefix of the public URL. A missing final {@code /} is added.
   *
   * @return a path or an absolute URL
   */
  String publicPath() default "/assets/";

  /**
   * Where the bytes go.
   *
   * @return the mode
   */
  AssetMode mode() default AssetMode.RESOURCE;

  /**
   * The largest size in bytes that {@link AssetMode#AUTO} inlines.
   *
   * @return a number of bytes
   */
  int limit() default 8192;

  /**
   * The media type. By default it follows from the extension.
   *
   * @return a type such as {@code text/plain;charset=utf-8}
   */
  String mediaType() default "";

  /**
   * If false, the name and the URL are worked out, but no file is written.
   *
   * @return whether to write the file
   */
  boolean emit() default true;

  /**
   * Suffixes of files to ship along. With {@code ".manifest"}, a file {@code a.glb.manifest} goes
   * to the location of {@code a.glb} with that suffix.
   *
   * @return the suffixes
   */
  String[] sidecars() default {};

  /**
   * Whether the references in a stylesheet are shipped and rewritten. Those in a page are followed
   * only with {@code use = "html"}.
   *
   * @return whether to follow them
   */
  boolean follow() default true;

  /**
   * Transformers to run, each as {@code "name"} or {@code "name?key=value&key=value"}. Those of the
   * outermost rule run first, from left to right.
   *
   * @return the transformers
   */
  String[] use() default {};

  /** Holds repeated {@link AssetRule} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({
    ElementType.FIELD,
    ElementType.METHOD,
    ElementType.CONSTRUCTOR,
    ElementType.TYPE,
    ElementType.PACKAGE
  })
  @interface List {
    /** {@return the repeated annotations} */
    AssetRule[] value();
  }
}
