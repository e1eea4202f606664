package dev.assetrelocator.runtime.internal;

/** The words of the table in a generated class, described in docs/formats.md. */
public final class TableSyntax {
  /** The newest format. The runtime reads this one and every earlier one. */
  public static final int FORMAT = 2;

  public static final char SEPARATOR = '|';

  /** In a template, stands for the key of the row. */
  public static final char KEY = '*';

  /** In a template, stands for the first {@link #HASH_LENGTH} digits of the row's SHA-256. */
  public static final char HASH = '#';

  public static final int HASH_LENGTH = 8;

  // The first word of a page.
  public static final String FILE = "file";
  public static final String MAP = "map";
  public static final String DIRECTORY = "directory";
  public static final String FILES = "files";
  public static final String DIRECTORIES = "directories";
  public static final String NATIVE = "native";
  public static final String SHAPE = "shape";
  public static final String ROWS = "rows";
  public static final String BYTES = "bytes";

  /** Since format 2. */
  public static final String STORED = "stored";

  // The fields of a file, after its key.
  public static final int SIZE = 1;
  public static final int CRC32 = 2;
  public static final int SHA256 = 3;
  public static final int FLAGS = 4;
  public static final int BYTES_AT = 5;
  public static final int SOURCE_PATH = 6;
  public static final int NAME = 7;
  public static final int MEDIA_TYPE = 8;
  public static final int BASE = 9;
  public static final int PUBLIC_PATH = 10;
  public static final int TAIL = 11;
  public static final int IMAGE = 12;

  // The flags of a file.
  public static final char EXECUTABLE = 'x';
  public static final char INLINED = 'i';
  public static final char NOT_EMITTED = 'n';
  public static final char REPLACED = 'u';

  /** A template for no text, where an empty field would repeat the first row. */
  public static final String NOTHING = "%";

  // The flags of a platform.
  public static final char ANY_LIBC = 'a';

  private TableSyntax() {}
}
