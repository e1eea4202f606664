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
   */
  String[] test() default {};

  /** Patterns for the source paths that the rule is not for. */
  String[] exclude() default {};

  /** {@code "key=value"}: the rule applies only if the option {@code assets.define} says so. */
  String when() default "";

  /** The folder in the class output. */
  String base() default "META-INF/assets";

  /** The name template, with the placeholders of webpack's file-loader. */
  String name() default "[path][name].[contenthash:8].[ext]";

  /** Searched in the source path, to give the template {@code [0]}, {@code [1]} and so on. */
  String regExp() default "";

  /** A leading folder to remove from {@code [path]}. */
  String context() default "";

  /** A folder to put before the name, in the location and in the public URL. */
  String outputPath() default "";

  /** The prefix of the public URL. A missing final {@code /} is added. */
  String publicPath() default "/assets/";

  /** Where the bytes go. */
  AssetMode mode() default AssetMode.RESOURCE;

  /** The largest size in bytes that {@link AssetMode#AUTO} inlines. */
  int limit() default 8192;

  /** The media type. By default it follows from the extension. */
  String mediaType() default "";

  /** If false, the name and the URL are worked out, but no file is written. */
  boolean emit() default true;

  /**
   * Suffixes of files to ship along. With {@code ".manifest"}, a file {@code a.glb.manifest} goes
   * to the location of {@code a.glb} with that suffix.
   */
  String[] sidecars() default {};

  /**
   * Whether the references in a stylesheet are shipped and rewritten. Those in a page are followed
   * only with {@code use = "html"}.
   */
  boolean follow() default true;

  /**
   * Transformers to run, each as {@code "name"} or {@code "name?key=value&key=value"}. Those of the
   * outermost rule run first, from left to right.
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
    /** The repeated annotations. */
    AssetRule[] value();
  }
}
