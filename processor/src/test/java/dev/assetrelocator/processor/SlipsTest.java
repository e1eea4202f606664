package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.TestProject;
import java.io.IOException;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/** Rules and options that look right, but would do something else in silence. */
@RunWith(JUnit4.class)
public class SlipsTest {
  @Rule public final TestProject project = new TestProject();

  @Before
  public void addFiles() throws IOException {
    project.assets("img/a.png", "img/b.png");
  }

  private Build withRule(String attributes) throws IOException {
    return project.compile("@AssetRule(" + attributes + ") @Asset(\"img/*\") int it;");
  }

  @Test
  public void publicPathAutoIsAnError() throws Exception {
    withRule("publicPath = \"auto\"")
        .failsWith("publicPath cannot be \"auto\"", "-Dassets.publicPath");
    withRule("publicPath = \"auto/\"").clean();
    project.option("publicPath", "auto");
    withRule("").failsWith("Option assets.publicPath cannot be \"auto\"");
  }

  @Test
  public void placeholderInBracesIsAnError() throws Exception {
    withRule("name = \"{name}.[ext]\"").failsWith("in brackets, as in [name]");
    withRule("name = \"[name].${hash:8}.[ext]\"").failsWith("as in [hash:8]");
    withRule("name = \"{a}{NAME}.[ext]\"").failsWith("as in [name]");
    withRule("name = \"{a}/[name].[ext]?v={hash}\"").clean();
  }

  @Test
  public void extensionWithoutItsDotGetsAWarning() throws Exception {
    withRule("name = \"[name].[contenthash][ext]\"").warnsWith("Write .[ext]");
    withRule("name = \"[path][ext]/[name].[ext]\"").clean();
    project.option("name", "[name][ext]");
    withRule("").warnsWith("Option assets.name", "Write .[ext]");
  }

  @Test
  public void limitGetsAWarningUnlessSomeRuleSetsTheMode() throws Exception {
    withRule("limit = 100").warnsWith("mode = AssetMode.AUTO");

    project.source(
        "Other", "@AssetRule(when = \"mode=production\", mode = AssetMode.AUTO) class Other {}");
    withRule("limit = 100").clean();
  }

  @Test
  public void pathFromTheProjectFolderGetsOneWarning() throws Exception {
    withRule("test = \"src/main/assets/img/*.png\", emit = false")
        .warnsWith("The test", "Did you mean \"img/*.png\"?");
    withRule("exclude = \"./src/main/assets/img/a.png\", emit = false")
        .warnsWith("The exclude", "Did you mean \"img/a.png\"?");
    withRule("context = \"src/main/assets\"").warnsWith("The context", "Remove it.");
    withRule("test = \"*.svg\", context = \"css\"").clean();
    project
        .compile(
            "@AssetRule(context = \"src/main/assets\") @Asset(\"src/main/assets/img/a.png\") int"
                + " it;")
        .clean();
  }

  @Test
  public void reportOptionTakesAFileAndNoSwitch() throws Exception {
    project.option("report", "true");

    withRule("").failsWith("Write the file to create, such as target/assets.html");
  }

  @Test
  public void pathThatMatchesSomeFileGetsNoWarning() throws Exception {
    project
        .compile(
            "@AssetRule(context = \"src/main/assets\") static class Both { @Asset(\"img/a.png\")"
                + " int a; @Asset(\"src/main/assets/img/b.png\") int b; }")
        .clean();

    project.file("static/a.js", "a");
    project.file("static/static/b.js", "b");
    project.option("dirs", "static");
    for (String test : List.of("static/**", "static")) {
      Build build =
          project.compile(
              "@AssetRule(test = \""
                  + test
                  + "\", outputPath = \"cdn\") @Asset(\"**/*.js\") int it;");
      assertThat(build.clean().shipped()).containsExactly("a.js", "cdn/static/b.js");
    }
  }

  @Test
  public void limitOfAPackageGetsNoWarningInItsTests() throws Exception {
    project.file(
        "src/main/java/com/example/package-info.java",
        "@dev.assetrelocator.AssetRule(limit = 100) package com.example;");
    withRule("mode = AssetMode.AUTO").clean();
    project.source("test", "PageTest", "@Asset(\"img/a.png\") class PageTest {}");

    project.compileSet("test").clean();
  }

  @Test
  public void extensionWithoutItsStarGetsAWarning() throws Exception {
    withRule("test = \".png\", emit = false").warnsWith("The test", "Did you mean \"*.png\"?");
    withRule("test = \".svg\", emit = false").clean();
    project.assets("img/c.bak");
    project
        .compile("@Asset(value = \"img\", exclude = \".bak\") int it;")
        .warnsWith("does not keep back \"img/c.bak\"", "Did you mean \"*.bak\"?");
  }

  @Test
  public void baseFromTheProjectFolderGetsAWarning() throws Exception {
    withRule("base = \"src/main/resources/static\"")
        .warnsWith("The base", "Did you mean \"static\"?");
    project.option("base", "target/classes/static");
    withRule("").warnsWith("Option assets.base", "Did you mean \"static\"?");
  }

  @Test
  public void debugSaysWhyARuleDoesNotApply() throws Exception {
    project.option("debug", true);

    assertThat(withRule("test = \"a.*\", emit = false").notes())
        .contains("img/b.png: left out of the rule on Page.it by test = \"a.*\"");
    assertThat(withRule("exclude = \"a.*\", emit = false").notes())
        .contains("img/a.png: left out of the rule on Page.it by exclude = \"a.*\"");
    assertThat(withRule("when = \"a=b\", emit = false").notes())
        .contains("the rule on Page.it is off: assets.define lacks \"a=b\"");
  }

  @Test
  public void oneWrongRuleIsOneErrorForAllItsFiles() throws Exception {
    assertThat(withRule("use = \"resize?widths=320px\"").failsWith("with no unit").at())
        .startsWith("@AssetRule");
    project.source(
        "Page",
        "@AssetRule(name = \"[1]\") @Asset(\"img/a.png\") @Asset(\"img/b.png\") class Page {}");
    project.compile().failsWith("there is no regExp");
  }

  @Test
  public void twoOptionsInOneArgumentAreAnError() throws Exception {
    project.option("base", "static -Aassets.debug=true");
    withRule("").failsWith("Option assets.base", "one in each <arg>");
  }

  @Test
  public void settingThatIsNoOptionIsSentToItsPlace() throws Exception {
    project.option("cacheDir", "x").option("mode", "INLINE");

    assertThat(withRule("").errors().toString())
        .containsMatch("pass -Dassets.cacheDir to java.*attribute of @AssetRule");
  }
}
