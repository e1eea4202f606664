package dev.assetrelocator.runtime;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;

/** Makes and recognises folders that no other user can change. */
final class PrivateFolders {
  private static final boolean UNIX = File.separatorChar == '/';
  private static final int WRITABLE_BY_OTHERS = 0022;

  /** The user id of this process, once known. The property {@code user.name} can be set at will. */
  private static volatile int knownUser = -1;

  private PrivateFolders() {}

  /**
   * Creates {@code folder} if needed, and returns it with its links resolved.
   *
   * @throws IOException if another user owns it or can write to it
   */
  static File ensure(File folder) throws IOException {
    create(folder);
    Path real = folder.toPath().toRealPath();
    if (!UNIX) {
      if (!Files.getOwner(real).equals(ownerOfNewFile(real, "owner:owner"))) {
        throw new IOException(real + " belongs to another user");
      }
      return real.toFile();
    }
    Map<String, Object> attributes = Files.readAttributes(real, "unix:uid,mode");
    if (((Integer) attributes.getOrDefault("mode", -1) & WRITABLE_BY_OTHERS) != 0) {
      throw new IOException("other users can write to " + real);
    } else if (!isThisUser((Integer) attributes.getOrDefault("uid", -2), real)) {
      throw new IOException(real + " belongs to another user");
    }
    return real.toFile();
  }

  private static boolean isThisUser(int owner, Path folder) throws IOException {
    if (owner != knownUser) {
      File process = new File("/proc/self");
      if (process.exists() && Files.getAttribute(process.toPath(), "unix:uid").equals(owner)) {
        knownUser = owner;
      } else if (folder.toFile().canWrite()) {
        return ownerOfNewFile(folder, "unix:uid").equals(owner);
      }
    }
    return owner == knownUser;
  }

  private static Object ownerOfNewFile(Path folder, String attribute) throws IOException {
    Path probe =
        Files.createFile(folder.resolve(CacheFolder.newAside(folder.toFile(), "").getName()));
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
