package dev.assetrelocator.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a table: a header line, then a line for each row, sorted by its first field. The
 * static methods write and read the text of one field.
 */
public final class Page {
  private static final String SPECIAL = "%|*#\\";

  private final String text;
  private final String[] header;
  private final int body;

  // Racy but safe: any thread that misses the write parses the same text again.
  private volatile @Nullable List<String[]> rows;
  private volatile String @Nullable [] keys;
  private volatile String @Nullable [] firstRow;

  public Page(String text) {
    this.text = text;
    this.header = fields(0);
    this.body = text.indexOf('\n') + 1;
  }

  public String header(int field) {
    return unescape(field(header, field));
  }

  public int headerNumber(int field) {
    return Integer.parseInt(header[field]);
  }

  /** A part of what follows the header. */
  public String body(int start, int end) {
    return text.substring(body + start, body + end);
  }

  /** The rows on this page itself, with their fields still escaped. */
  public List<String[]> rows() {
    List<String[]> parsed = rows;
    if (parsed == null) {
      parsed = new ArrayList<>();
      for (int start = body; start < text.length(); start = text.indexOf('\n', start) + 1) {
        parsed.add(fields(start));
      }
      rows = parsed;
    }
    return parsed;
  }

  /** Finds a row on this page itself, without parsing the others. */
  public String @Nullable [] row(String key) {
    int low = body;
    int high = text.length();
    while (low < high) {
      int start = text.lastIndexOf('\n', ((low + high) >>> 1) - 1) + 1;
      int order =
          unescape(text.substring(start, text.indexOf(TableSyntax.SEPARATOR, start)))
              .compareTo(key);
      if (order == 0) {
        return fields(start);
      } else if (order < 0) {
        low = text.indexOf('\n', start) + 1;
      } else {
        high = start;
      }
    }
    return null;
  }

  /**
   * On a page of sorted keys, returns the number of the last that is not after {@code key}, or 0.
   */
  public int lineFor(String key) {
    String[] lines = keys;
    if (lines == null) {
      lines = text.substring(body).split("\n", -1);
      keys = lines;
    }
    int low = 0;
    int high = lines.length - 2;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (unescape(lines[middle]).compareTo(key) <= 0) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  public String[] firstRow() {
    String[] row = firstRow;
    if (row == null) {
      row = fields(body);
      firstRow = row;
    }
    return row;
  }

  /** Returns the text of a file's template. An empty one repeats that of the first row. */
  public String text(String[] row, int field) {
    String own = field(row, field);
    String template = own.isEmpty() ? field(firstRow(), field) : own;
    return expand(template, unescape(row[0]), row[TableSyntax.SHA256]);
  }

  private String[] fields(int start) {
    // String.split needs no regular expression for one escaped character.
    return text.substring(start, text.indexOf('\n', start)).split("\\|", -1);
  }

  /** Empty fields at the end of a line are left out. */
  public static String field(String[] line, int index) {
    return index < line.length ? line[index] : "";
  }

  /** Whether the file of a row was written as a resource. */
  public static boolean isEmitted(String[] row) {
    String flags = field(row, TableSyntax.FLAGS);
    return flags.indexOf(TableSyntax.INLINED) < 0
        && flags.indexOf(TableSyntax.NOT_EMITTED) < 0
        && flags.indexOf(TableSyntax.REPLACED) < 0;
  }

  /** Returns {@code text} as a field. */
  public static String escape(String text) {
    StringBuilder field = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < 'a' || c > 'z') && (c < ' ' || SPECIAL.indexOf(c) >= 0)) {
        field = field == null ? new StringBuilder(text.substring(0, i)) : field;
        field.append('%').append(Character.forDigit(c >> 4, 16));
        field.append(Character.forDigit(c & 15, 16));
      } else if (field != null) {
        field.append(c);
      }
    }
    return field == null ? text : field.toString();
  }

  /** Returns the text of a field that is not a template. */
  public static String unescape(String field) {
    return field.indexOf('%') < 0 ? field : expand(field, "", "");
  }

  /** Returns the text of a template in the row with this key and hash. */
  public static String expand(String template, String key, String sha256) {
    StringBuilder text = new StringBuilder();
    char[] chars = template.toCharArray();
    int plain = template.equals(TableSyntax.NOTHING) ? 1 : 0;
    for (int i = plain; i < chars.length; i++) {
      char c = chars[i];
      if (c == '%' || c == TableSyntax.KEY || c == TableSyntax.HASH) {
        text.append(chars, plain, i - plain);
        if (c == '%') {
          text.append((char) Integer.parseInt(template.substring(i + 1, i + 3), 16));
          i += 2;
        } else {
          text.append(c == TableSyntax.KEY ? key : sha256.substring(0, TableSyntax.HASH_LENGTH));
        }
        plain = i + 1;
      }
    }
    text.append(chars, plain, chars.length - plain);
    return text.toString();
  }
}
