package dev.assetrelocator.processor.declare;

import static dev.assetrelocator.runtime.internal.Quoting.quote;

import dev.assetrelocator.processor.glob.Wildcard;
import dev.assetrelocator.processor.names.JavaNames;
import dev.assetrelocator.processor.names.Marks;
import dev.assetrelocator.processor.names.Scheme;
import dev.assetrelocator.processor.names.SlashPaths;
import dev.assetrelocator.processor.problem.BadInputException;
import dev.assetrelocator.processor.problem.Wording;
import java.util.Set;

/** Chooses the name of a declaration's accessor. */
final class AccessorNames {
  private AccessorNames() {}

  /**
   * Returns the name.
   *
   * @param written the attribute {@code accessor}, or empty
   * @param member the name of the annotated member, or empty if the path is to give the name
   */
  static String of(String written, String member, String path) throws BadInputException {
    if (!written.isEmpty()) {
      if (!JavaNames.isIdentifier(written)) {
        String near = JavaNames.method(JavaNames.lowerCamel(written), Set.of());
        throw new BadInputException(
            "The accessor "
                + quote(written)
                + " is not a Java name."
                + (near.isEmpty() ? "" : Wording.didYouMean(near)));
      }
      return written;
    }
    String name = member;
    if (name.isEmpty()) {
      String pattern = Scheme.strip(path.replace('\\', '/')).replace(Marks.HOLE, '*');
      name =
          SlashPaths.withoutExtension(SlashPaths.nfc(Wildcard.lastFixedName(pattern).orElse("")));
    }
    String accessor = JavaNames.lowerCamel(name);
    if (accessor.isEmpty()) {
      throw new BadInputException(
          "There is no name in "
              + quote(member.isEmpty() ? Marks.show(path) : member)
              + " to call its accessor by. Give it one, as in accessor = \"icons\".");
    }
    return accessor;
  }
}
