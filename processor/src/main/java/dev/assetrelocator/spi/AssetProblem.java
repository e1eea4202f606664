package dev.assetrelocator.spi;

/**
 * A mistake in the user's files or rules. It becomes a compile error with just this message.
 *
 * <pre>{@code
 * throw new AssetProblem("Option width must be a number.");
 * }</pre>
 */
public final class AssetProblem extends Exception {
  private static final long serialVersionUID = 1;

  /**
   * Creates a problem, whose message should say what is wrong and what to do.
   *
   * @param message what is wrong, and what to do
   */
  public AssetProblem(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
