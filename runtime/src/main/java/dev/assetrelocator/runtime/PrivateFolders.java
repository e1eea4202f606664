package dev.assetrelocator.runtime;

import dev.assetrelocator.runtime.internal.FileSystemFaults;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Makes folders and files that no other user can change. */
final class PrivateFolders {
  private static final boolean UNIX = File.separatorChar == '/';

  private PrivateFolders() {}

  /** Returns a name in {@code folder} for a draft, or for something that is being deleted. */
  static File unusedName(File folder, String id) {
    String unique =
        Long.toHexString(System.nanoTime()) + '-' + Integer.toHexString(new Object().hashCode());
    return new File(folder, id + '.' + unique);
  }

  static Object ownerOfNewFile(Path folder, String attribute) throws IOException {
    Path probe = Files.createFile(unusedName(folder.toFile(), "").toPath());
    try {
      return Files.getAttribute(probe, attribute);
    } finally {
      Files.delete(probe);
    }
  }

  /** Creates {@code folder} and its parents, where they are missing. */
  static void create(File folder) throws IOException {
    if (folder.isDirectory()) {
      return;
    } else if (FileSystemFaults.localeRejects(folder.getPath())) {
      throw new IOException(FileSystemFaults.localeAdvice());
    }
    File parent = folder.getParentFile();
    if (parent != null) {
      create(parent);
    }
    try {
      createNew(folder);
    } catch (FileAlreadyExistsException e) {
      if (!folder.isDirectory()) {
        throw e;
      }
    }
  }

  static void createNew(File folder) throws IOException {
    if (UNIX) {
      Files.createDirectory(
          folder.toPath(),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectory(folder.toPath());
    }
  }

  /** Lets only this user read, write and, if asked, execute {@code file}. */
  static void restrict(File file, boolean executable) throws IOException {
    if (UNIX) {
      Files.setAttribute(file.toPath(), "unix:mode", executable ? 0700 : 0600);
    }
  }
}
