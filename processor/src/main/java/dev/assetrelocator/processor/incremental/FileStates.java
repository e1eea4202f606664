package dev.assetrelocator.processor.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.files.DiskNode;
import dev.assetrelocator.processor.files.FileNode;
import dev.assetrelocator.processor.model.Checksums;
import dev.assetrelocator.processor.paths.SlashPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Describes a file in a short text, which is the same as long as nothing that matters changes. */
final class FileStates {
  static final String ABSENT = "absent";
  static final String UNREADABLE = "unreadable";

  private FileStates() {}

  /** Describes what is at {@code path}: a link, a folder, or the bytes of a file. */
  static String contentOf(Path path) {
    DiskNode node = DiskNode.root(path, "");
    if (node.isFolder()) {
      return linkOf(node) + "folder";
    }
    try {
      node.checkUsable();
      return contentOf(node, Checksums.of(node).sha256());
    } catch (BadInputException | IOException e) {
      return linkOf(node) + (Files.exists(path, NOFOLLOW_LINKS) ? UNREADABLE : ABSENT);
    }
  }

  /** Describes a file whose hash is known. */
  static String contentOf(FileNode file, String sha256) {
    return linkOf(file) + (file.isExecutable() ? "x " : "") + sha256;
  }

  private static String linkOf(FileNode node) {
    return node.linkText().map(target -> target + ' ').orElse("");
  }

  /** Returns the names in a folder, or none if it cannot be listed. */
  static Set<String> namesIn(Path folder) {
    Set<String> names = new HashSet<>();
    for (String name : requireNonNullElse(folder.toFile().list(), new String[0])) {
      names.add(SlashPaths.nfc(name));
    }
    return names;
  }

  /** Describes the names in a folder. */
  static String listingOf(Path folder) {
    String[] names = requireNonNullElse(folder.toFile().list(), new String[0]);
    Arrays.sort(names);
    return Checksums.of(String.join("/", names).getBytes(UTF_8)).sha256();
  }

  /** Describes the entries of a jar, apart from its classes. */
  static String resourcesOf(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      Hasher hasher = Hashing.sha256().newHasher();
      zip.stream()
          .filter(entry -> !entry.getName().endsWith(".class"))
          .sorted(comparing(ZipEntry::getName))
          .forEach(
              entry ->
                  hasher
                      .putUnencodedChars(entry.getName())
                      .putLong(entry.getCrc())
                      .putLong(entry.getSize()));
      return hasher.hash().toString();
    } catch (IOException | IllegalArgumentException e) {
      return UNREADABLE;
    }
  }
}
