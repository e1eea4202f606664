package dev.assetrelocator.processor.natives.format;

import java.util.List;
import java.util.Set;

/**
 * What a shared library says of itself. A universal Mach-O file holds several.
 *
 * @param os empty where an ELF file does not tell
 * @param arch {@code arm} where the level is not known; in words where it is one that we do not
 *     know
 * @param ownName its SONAME or install name, or empty
 * @param passesRunPathOn whether the libraries that it needs search its run paths too
 * @param exports as C names them, without the underscore of Mach-O
 */
public record Binary(
    Format format,
    String os,
    String arch,
    Libc libc,
    String ownName,
    List<String> needed,
    List<String> runPaths,
    boolean passesRunPathOn,
    Set<String> exports) {

  /** The file format, which decides how the system finds needed libraries. */
  public enum Format {
    ELF,
    MACH_O,
    PE,
    XCOFF
  }

  /** The C library that an ELF file names. */
  public enum Libc {
    NONE,
    GLIBC,
    MUSL,

    /** Plain {@code libc.so}: musl, unless something else says Android. */
    UNVERSIONED
  }
}
