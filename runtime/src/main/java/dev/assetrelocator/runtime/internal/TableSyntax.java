package dev.assetrelocator.runtime.internal;

/** The words and escapes of the table in a generated class, described in docs/formats.md. */
public final class TableSyntax {
  /** The newest format. The runtime reads this one and every earlier one. */
  public static final int FORMAT = 1;

  public static final char SEPARATOR = '|';

  /** In a template, stands for the key of the row. */
  public static final char KEY = '*';

  /** In a template, stands for the first {@link #HASH_LENGTH} digits of the row's SHA-256. */
  public static final char HASH = '#';

  public static final int HASH_LENGTH = 8;

  // The first word of a page.
  public static final String FILE = "file";
  public static final String MAP = "map";
  public static final String DIRECTORY = "directory";
  public static final String FILES = "files";
  public static final String DIRECTORIES = "directories";
  public static final String NATIVE = "native";
  public static final String SHAPE = "shape";
  public static final String ROWS = "rows";
  public static final String BYTES = "bytes";

  // The flags of a file.
  public static final char EXECUTABLE = 'x';
  public static final char INLINED = 'i';
  public static final char NOT_EMITTED = 'n';
  public static final char REPLACED = 'u';

  /** A template for no text, where an empty field would repeat the first row. */
  public static final String NOTHING = "%";

  // The flags of a platform.
  public static final char ANY_LIBC = 'a';

  private static final String SPECIAL = "%|*#\\";

  private TableSyntax() {}

  /** Returns {@code text} as a field. */
  public static String escape(String text) {
    StringBuilder field = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || SPECIAL.indexOf(c) >= 0) {
        field.append('%').append(Character.forDigit(c >> 4, 16));
        field.append(Character.forDigit(c & 15, 16));
      } else {
        field.append(c);
      }
    }
    return field.toString();
  }

  /** Returns the text of a field that is not a template. */
  public static String unescape(String field) {
    return field.indexOf('%') < 0 ? field : expand(field, "", "");
  }

  /** Returns the text of a template in the row with this key and hash. */
  public static String expand(String template, String key, String sha256) {
    StringBuilder text = new StringBuilder();
    char[] chars = template.toCharArray();
    int plain = template.equals(NOTHING) ? 1 : 0;
    for (int i = plain; i < chars.length; i++) {
      char c = chars[i];
      if (c == '%' || c == KEY || c == HASH) {
        text.append(chars, plain, i - plain);
        if (c == '%') {
          text.append((char) Integer.parseInt(template.substring(i + 1, i + 3), 16));
          i += 2;
        } else {
          text.append(c == KEY ? key : sha256.substring(0, HASH_LENGTH));
        }
        plain = i + 1;
      }
    }
    text.append(chars, plain, chars.length - plain);

    return text.toString();
  }
}
