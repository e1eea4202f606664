package dev.assetrelocator.examples;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

@RunWith(JUnit4.class)
public class NativeIT {
  @Rule public final TemporaryFolder elsewhere = new TemporaryFolder();

  @Test
  public void callsCFromTheJarWithNoLibraryPath() throws IOException {
    Examples.requireGcc();

    String output =
        Examples.run("native/target/native.jar", elsewhere.getRoot().toPath()).succeeds();
    assertThat(output).startsWith("Hello from C\n");
    assertThat(output).endsWith("[target/native/libalphabet.so.1, target/native/libcodec.so]");
  }
}
