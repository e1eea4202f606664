package dev.assetrelocator.processor;

import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.TestProject;
import java.io.IOException;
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
    withRule("name = \"{a}/[name].[ext]\"").clean();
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
}
