package dev.assetrelocator.runtime;

import dev.assetrelocator.runtime.internal.TableSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a table: a header line, then a line for each row, sorted by its first field.
 *
 * <p>A page that starts a list has the header {@code kind|label|rows|pages}. If {@code pages} is
 * not 0, the rows are on that many following pages, and this one holds the first key of each.
 */
final class Page {
  private final String text;
  private final String[] header;
  private final int body;

  // Racy but safe: any thread that misses the write parses the same rows again.
  private volatile @Nullable List<String[]> rows;

  Page(String text) {
    this.text = text;
    this.header = fields(0);
    this.body = text.indexOf('\n') + 1;
  }

  String header(int field) {
    return TableSyntax.unescape(field(header, field));
  }

  int headerNumber(int field) {
    return Integer.parseInt(header[field]);
  }

  /** A part of what follows the header. */
  String body(int start, int end) {
    return text.substring(body + start, body + end);
  }

  /** The rows on this page itself, with their fields still escaped. */
  List<String[]> rows() {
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
  String @Nullable [] row(String key) {
    int found = text.indexOf('\n' + TableSyntax.escape(key) + TableSyntax.SEPARATOR);
    return found < 0 ? null : fields(found + 1);
  }

  String[] firstRow() {
    return fields(body);
  }

  /** The pages with the rows of the list that this page, numbered {@code number}, starts. */
  List<Page> parts(AssetTable table, int number) {
    List<Page> parts = new ArrayList<>();
    for (int i = 1; i <= headerNumber(3); i++) {
      parts.add(table.part(number + i));
    }
    if (parts.isEmpty()) {
      parts.add(this);
    }
    return parts;
  }

  /** The only one of {@link #parts} that can hold {@code key}. */
  Page partFor(AssetTable table, int number, String key) {
    if (headerNumber(3) == 0) {
      return this;
    }
    List<String[]> firstKeys = rows();
    int low = 0;
    int high = firstKeys.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (TableSyntax.unescape(firstKeys.get(middle)[0]).compareTo(key) <= 0) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return table.part(number + 1 + low);
  }

  /** Empty fields at the end of a line are left out. */
  static String field(String[] line, int index) {
    return index < line.length ? line[index] : "";
  }

  private String[] fields(int start) {
    // String.split needs no regular expression for one escaped character.
    return text.substring(start, text.indexOf('\n', start)).split("\\|", -1);
  }
}
