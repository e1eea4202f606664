package dev.assetrelocator.runtime.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Puts what went wrong with a file into words. */
public final class FileSystemFaults {
  private FileSystemFaults() {}

  /** Returns the cause of {@code e}, which NIO often gives only as the exception's type. */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
      return "the file " + ((FileSystemException) e).getFile() + " is in the way";
    } else if (e instanceof DirectoryNotEmptyException) {
      return "the folder " + ((FileSystemException) e).getFile() + " is in the way";
    }
    String reason =
        e instanceof FileSystemException ? ((FileSystemException) e).getReason() : e.getMessage();
    return reason != null ? reason : e.getClass().getSimpleName();
  }

  /** Whether the locale that this JVM started in keeps it from using a file of this name. */
  public static boolean localeRejects(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > 127) {
        return File.separatorChar == '/' && !nameEncoding().equalsIgnoreCase("UTF-8");
      }
    }
    return false;
  }

  /** The cause and the fix, for a name that {@link #localeRejects}. */
  public static String localeAdvice() {
    return "The locale makes Java read file names as "
        + nameEncoding()
        + ". Start it in a UTF-8 locale, such as LC_ALL=C.UTF-8.";
  }

  private static String nameEncoding() {
    return System.getProperty("sun.jnu.encoding", "UTF-8");
  }
}
