package dev.assetrelocator.runtime.internal;

/** The one spelling of a path by which a table finds it. */
public final class LookUpPaths {
  /** Starts a path below the working directory. No clean path starts so. */
  public static final String USER_DIR = "//";

  private LookUpPaths() {}

  /**
   * Turns {@code \} into {@code /}, and drops {@code .} segments and doubled and final slashes. A
   * {@code ..} stays as it is, so that text from a request cannot climb out of its prefix.
   */
  public static String clean(String path) {
    String slashed = path.replace('\\', '/');
    StringBuilder clean = new StringBuilder();
    for (String segment : slashed.split("/", -1)) {
      if (!segment.isEmpty() && !segment.equals(".")) {
        clean.append(clean.length() == 0 ? "" : "/").append(segment);
      }
    }
    return slashed.startsWith("/") ? "/" + clean : clean.toString();
  }
}
