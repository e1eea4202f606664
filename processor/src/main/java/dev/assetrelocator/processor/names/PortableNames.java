package dev.assetrelocator.processor.names;

import dev.assetrelocator.processor.problem.BadInputException;
import dev.assetrelocator.processor.problem.Wording;
import java.util.Locale;
import java.util.Set;

/** Keeps locations to names that Windows can store too, so that a jar unpacks anywhere. */
public final class PortableNames {
  private static final String FORBIDDEN = "<>:\"\\|?*";
  private static final Set<String> DEVICES = Set.of("con", "prn", "aux", "nul");

  private PortableNames() {}

  public static boolean isPortable(String path) {
    return of(path).equals(path);
  }

  /** Returns {@code path} with {@code _} for each character that Windows cannot store there. */
  public static String of(String path) {
    StringBuilder portable = new StringBuilder(path.length());
    int start = 0;
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      boolean last = i + 1 == path.length() || path.charAt(i + 1) == '/';
      if (c == '/') {
        start = i + 1;
      }
      boolean bad = c < ' ' || FORBIDDEN.indexOf(c) >= 0 || (last && (c == '.' || c == ' '));
      portable.append(bad ? '_' : c);
      if ((last || path.charAt(i + 1) == '.') && isDevice(path, start, i + 1)) {
        portable.append('_');
      }
    }
    return portable.toString();
  }

  private static boolean isDevice(String path, int start, int end) {
    if (end - start != 3 && end - start != 4) {
      return false;
    }
    String word = path.substring(start, start + 3).toLowerCase(Locale.ROOT);
    char digit = path.charAt(end - 1);
    return end - start == 3
        ? DEVICES.contains(word)
        : (word.equals("com") || word.equals("lpt")) && digit >= '1' && digit <= '9';
  }

  /** Checks a folder below the class output, and returns it with no slash at either end. */
  public static String folder(String text) throws BadInputException {
    String folder = SlashPaths.normalize(SlashPaths.nfc(text.replace('\\', '/')));
    if (SlashPaths.escapes(folder)) {
      throw new BadInputException(
          "It leaves the class output. Write a relative path, such as META-INF/assets.");
    } else if (!isPortable(folder)) {
      throw new BadInputException(
          "Windows cannot store that name." + Wording.didYouMean(of(folder)));
    }
    return folder;
  }
}
