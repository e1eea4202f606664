package dev.assetrelocator.processor.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Headless Chromium. */
public final class Browser {
  private Browser() {}

  /** Opens a page, lets its scripts run, and returns its DOM. */
  public static String dom(String url, Path scratch) throws IOException {
    Programs.require("chromium");
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(scratch, "profile"),
                "--virtual-time-budget=10000",
                "--dump-dom",
                url));
    // Chromium refuses to start its sandbox as root.
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    return Programs.run(scratch, Map.of(), command).succeeds();
  }
}
