package dev.assetrelocator.runtime;

import static dev.assetrelocator.runtime.internal.Quoting.quote;

import dev.assetrelocator.runtime.internal.FileSystemFaults;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The tree that one cache entry must hold. It can write that tree, and check a copy of it. */
final class CacheEntry {
  private static final int ID_DIGITS = 32;

  private final String top;
  private final String id;

  /** The names in each folder, by the folder's path. The entry's own folder is "". */
  private final Map<String, Set<String>> folders = new HashMap<>();

  private final Map<String, AssetFile> files = new HashMap<>();
  private final Set<String> executables = new HashSet<>();

  /** What lies at and below a link is listed too, for systems that cannot make links. */
  private final Map<String, String> links = new HashMap<>();

  /**
   * Starts an empty entry.
   *
   * @param sourcePath its last name is the name of the top file or folder
   * @param content the SHA-256 of the content in hex, then anything else that sets it apart
   */
  CacheEntry(String sourcePath, String content) {
    top = sourcePath.substring(sourcePath.lastIndexOf('/') + 1);
    CRC32 rest = new CRC32();
    rest.update((content + top).getBytes(StandardCharsets.UTF_8));
    id = content.substring(0, ID_DIGITS) + '-' + Long.toHexString(rest.getValue());
  }

  String top() {
    return top;
  }

  /** The name of the entry's folder. */
  String id() {
    return id;
  }

  void addFile(String path, AssetFile file, boolean executable) {
    files.put(path, file);
    if (executable) {
      executables.add(path);
    }
    addName(path);
  }

  void addLink(String path, String target) {
    links.put(path, target);
    addName(path);
  }

  Set<String> addFolder(String path) {
    Set<String> names = folders.get(path);
    if (names == null) {
      names = new HashSet<>();
      folders.put(path, names);
      if (!path.isEmpty()) {
        addName(path);
      }
    }
    return names;
  }

  private void addName(String path) {
    int slash = path.lastIndexOf('/');
    String name = path.substring(slash + 1);
    if (FileSystemFaults.localeRejects(name)) {
      throw new AssetException(
          "Cannot extract " + quote(path) + ". " + FileSystemFaults.localeAdvice());
    } else if (name.indexOf(File.separatorChar) >= 0) {
      throw new AssetException("Cannot extract " + quote(path) + ": not a name on this system.");
    }
    addFolder(slash < 0 ? "" : path.substring(0, slash)).add(name);
  }

  /** Fills the empty {@code folder}. Fails if it is taken away, and never makes it again. */
  void writeTo(File folder) throws IOException {
    writeChildren("", folder);
  }

  private void writeChildren(String parent, File folder) throws IOException {
    for (String name : addFolder(parent)) {
      String path = child(parent, name);
      File target = new File(folder, name);
      String link = links.get(path);
      if (link != null && createLink(target, link)) {
        continue;
      }
      AssetFile file = files.get(path);
      if (file != null) {
        writeFile(file, target, executables.contains(path));
      } else {
        PrivateFolders.createNew(target);
        writeChildren(path, target);
      }
    }
  }

  /** Windows lets few users make links. The others get a copy. */
  private static boolean createLink(File link, String target) {
    try {
      Files.createSymbolicLink(link.toPath(), Paths.get(target));
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  private static void writeFile(AssetFile file, File target, boolean executable)
      throws IOException {
    try (InputStream in = file.open();
        OutputStream out = new FileOutputStream(target)) {
      if (!copyAndCheck(file, in, out)) {
        throw file.altered();
      }
    }
    PrivateFolders.restrict(target, executable);
    if (executable && !target.canExecute()) {
      throw new IOException("files in it cannot be executed; is it mounted noexec?");
    }
  }

  /** Whether {@code folder} holds exactly this tree. */
  boolean isIntactIn(File folder) {
    try {
      return isIntactFolder("", folder);
    } catch (IOException e) {
      return false;
    }
  }

  private boolean isIntactFolder(String parent, File folder) throws IOException {
    Set<String> names = addFolder(parent);
    String[] found = folder.list();
    if (found == null || found.length != names.size()) {
      return false;
    }
    for (String name : names) {
      if (!isIntact(child(parent, name), new File(folder, name))) {
        return false;
      }
    }
    return true;
  }

  private boolean isIntact(String path, File copy) throws IOException {
    if (Files.isSymbolicLink(copy.toPath())) {
      String target = Files.readSymbolicLink(copy.toPath()).toString();
      return Normalizer.normalize(target.replace(File.separatorChar, '/'), Normalizer.Form.NFC)
          .equals(links.get(path));
    }
    AssetFile file = files.get(path);
    if (file == null) {
      return isIntactFolder(path, copy);
    } else if (!copy.isFile()
        || copy.length() != file.size()
        || (executables.contains(path) && !copy.canExecute())) {
      return false;
    }
    try (InputStream in = new FileInputStream(copy)) {
      return copyAndCheck(file, in, null);
    }
  }

  /** Whether {@code in} had the size and CRC-32 of {@code file}. */
  private static boolean copyAndCheck(AssetFile file, InputStream in, @Nullable OutputStream out)
      throws IOException {
    byte[] buffer = new byte[(int) Math.min(file.size() + 1, 1 << 16)];
    CRC32 crc = new CRC32();
    long size = 0;
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      crc.update(buffer, 0, read);
      size += read;
      if (out != null) {
        out.write(buffer, 0, read);
      }
    }
    return size == file.size() && crc.getValue() == file.crc32();
  }

  private static String child(String parent, String name) {
    return parent.isEmpty() ? name : parent + '/' + name;
  }
}
