package dev.assetrelocator.processor.generate;

import dev.assetrelocator.processor.transform.ShippedFile;
import dev.assetrelocator.runtime.internal.TableSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Shortens the rows of one page. The first row states its names with placeholders for the key and
 * the hash, and a later row leaves out each field that those give right.
 */
final class Templates {
  private final List<Map.Entry<String, ShippedFile>> rows;
  private final List<String> first;
  private final List<String> shared = new ArrayList<>();

  Templates(List<Map.Entry<String, ShippedFile>> rows) {
    this.rows = rows;
    this.first = rows.isEmpty() ? List.of() : values(0);
    for (int field = 0; field < first.size(); field++) {
      shared.add(template(field));
    }
  }

  /** The fields to write in a row. */
  List<String> of(int row) {
    if (row == 0) {
      return shared;
    }
    List<String> values = values(row);
    List<String> fields = new ArrayList<>(values.size());
    for (int field = 0; field < values.size(); field++) {
      String value = values.get(field);
      String template = shared.get(field);
      boolean isFixed = template.indexOf(TableSyntax.KEY) < 0;
      fields.add(
          (isFixed ? first.get(field) : expand(template, row)).equals(value)
              ? ""
              : value.isEmpty() ? TableSyntax.NOTHING : TableSyntax.escape(value));
    }
    return fields;
  }

  private List<String> values(int row) {
    ShippedFile file = rows.get(row).getValue();
    String base = file.base().isEmpty() ? "/" : '/' + file.base() + '/';
    return List.of(
        file.sourcePath(),
        file.name(),
        file.mediaType(),
        base,
        file.publicPath(),
        file.tail(),
        file.image());
  }

  /** A key can occur several times in a name; the right one is that which fits another row too. */
  private String template(int field) {
    String value = first.get(field);
    String key = rows.get(0).getKey();
    int last = rows.size() - 1;
    for (int at = value.indexOf(key);
        at >= 0 && last > 0 && !key.isEmpty();
        at = value.indexOf(key, at + 1)) {
      String template =
          withHash(value.substring(0, at))
              + TableSyntax.KEY
              + withHash(value.substring(at + key.length()));
      if (expand(template, 0).equals(value)
          && expand(template, last).equals(values(last).get(field))) {
        return template;
      }
    }
    return TableSyntax.escape(value);
  }

  private String withHash(String text) {
    String hash = rows.get(0).getValue().content().sha256().substring(0, TableSyntax.HASH_LENGTH);
    return TableSyntax.escape(text).replace(hash, "" + TableSyntax.HASH);
  }

  private String expand(String template, int row) {
    Map.Entry<String, ShippedFile> entry = rows.get(row);
    return TableSyntax.expand(template, entry.getKey(), entry.getValue().content().sha256());
  }
}
