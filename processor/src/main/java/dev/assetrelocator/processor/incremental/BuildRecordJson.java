package dev.assetrelocator.processor.incremental;

import static com.google.common.base.Preconditions.checkState;

import dev.assetrelocator.processor.json.JsonFields;
import dev.assetrelocator.processor.model.JavaNames;
import dev.assetrelocator.processor.paths.PortableNames;

/** Converts the build record to and from its stored form. */
final class BuildRecordJson {
  private static final int FORMAT_VERSION = 1;

  private BuildRecordJson() {}

  static String format(BuildRecord record) {
    return new JsonFields()
            .put("formatVersion", FORMAT_VERSION)
            .put("declarations", record.declarations().stream().map(DeclarationJson::of).toList())
            .put("classes", record.classes())
            .put("written", record.written())
        + "\n";
  }

  /** Parses a record. It throws an unchecked exception if anything is missing or wrong. */
  static BuildRecord parse(String text) {
    JsonFields json = JsonFields.parse(text);
    checkState(json.number("formatVersion") <= FORMAT_VERSION);
    BuildRecord record =
        new BuildRecord(
            json.objects("declarations").stream().map(DeclarationJson::toDeclaration).toList(),
            json.listsByName("classes"),
            json.stringsByName("written"));
    // Stale classes and files are deleted by these names, so none may lead out of the class output.
    checkState(record.classes().keySet().stream().allMatch(JavaNames::isClassName));
    checkState(record.written().keySet().stream().allMatch(BuildRecordJson::isInClassOutput));
    return record;
  }

  private static boolean isInClassOutput(String location) {
    return !location.isEmpty() && !location.startsWith("/") && PortableNames.isPortable(location);
  }
}
