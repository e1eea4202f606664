package dev.assetrelocator.processor.testing;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Lists, packs and deletes folders. */
public final class Folders {
  private Folders() {}

  /** The sorted paths of the files below {@code folder}. */
  public static List<String> files(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(path -> !Files.isDirectory(path, NOFOLLOW_LINKS))
          .map(path -> folder.relativize(path).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    }
  }

  /** Packs a folder as the plainest tools do: files only, with no modes. */
  public static Path jar(Path folder, Path jar) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    for (String file : files(folder)) {
      entries.put(file, Files.readAllBytes(folder.resolve(file)));
    }
    return jar(entries, jar);
  }

  public static Path jar(Map<String, byte[]> entries, Path jar) throws IOException {
    Files.createDirectories(jar.getParent());
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        ZipEntry timeless = new ZipEntry(entry.getKey());
        timeless.setTime(1L << 40);
        out.putNextEntry(timeless);
        out.write(entry.getValue());
      }
    }
    return jar;
  }

  public static void delete(Path folder) throws IOException {
    if (Files.exists(folder, NOFOLLOW_LINKS)) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
