package dev.assetrelocator.processor.codegen;

import com.google.common.collect.Sets;
import dev.assetrelocator.processor.diagnostics.Phrases;
import dev.assetrelocator.processor.model.Content;
import dev.assetrelocator.processor.model.OutputAsset;
import java.util.Collection;
import java.util.Set;

/**
 * Escapes the user's text for generated Javadoc, so that a file name cannot end the comment or be
 * read as markup.
 */
final class Javadoc {
  private Javadoc() {}

  /** Returns {@code text} in code font. */
  static String code(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      boolean endsComment = c == '/' && i > 0 && text.charAt(i - 1) == '*';
      if (Character.isISOControl(c) || !Character.isDefined(c) || Character.isSurrogate((char) c)) {
        escaped.append("&#65533;");
      } else if (c > '~' || endsComment || "<>&@{}\\".indexOf(c) >= 0) {
        escaped.append("&#").append(c).append(';');
      } else {
        escaped.append((char) c);
      }
    }
    return !text.isEmpty() && text.contentEquals(escaped)
        ? "{@code " + text + "}"
        : "<code>" + escaped + "</code>";
  }

  /** Returns, for example, <code>{&#64;code logo.png}, 1,204 bytes</code>. */
  static String file(OutputAsset file) {
    return code(file.sourcePath()) + ", " + Phrases.count(file.content().size(), "byte");
  }

  /** Returns, for example, {@code 3 files, 1,204 bytes}. */
  static String totals(Collection<OutputAsset> files) {
    // The pictures of a sprite share one content, which counts once.
    Set<Content> contents = Sets.newIdentityHashSet();
    long size = 0;
    for (OutputAsset file : files) {
      size += contents.add(file.content()) ? file.content().size() : 0;
    }
    return Phrases.count(files.size(), "file") + ", " + Phrases.count(size, "byte");
  }
}
