package dev.assetrelocator.processor.model;

import dev.assetrelocator.processor.files.FileNode;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** Computes the SHA-256 and the CRC-32 of bytes in one pass. An instance is not thread-safe. */
public final class Checksums {
  private final MessageDigest sha256 = digest("SHA-256");
  private final CRC32 crc = new CRC32();
  private long size;

  public static MessageDigest digest(String algorithm) {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has " + algorithm, e);
    }
  }

  public static Content of(byte[] bytes) {
    Checksums checksums = new Checksums();
    checksums.update(bytes, bytes.length);
    return checksums.finish(new Content.InMemory(bytes));
  }

  /** Reads a file to its end, and keeps none of its bytes. */
  public static Content of(FileNode file) throws IOException {
    Checksums checksums = new Checksums();
    byte[] buffer = new byte[(int) Math.min(file.size() + 1, 1 << 16)];
    try (InputStream in = file.open()) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        checksums.update(buffer, read);
      }
    }
    return checksums.finish(new Content.Streamed(file));
  }

  public void update(byte[] bytes, int length) {
    sha256.update(bytes, 0, length);
    crc.update(bytes, 0, length);
    size += length;
  }

  /** Returns the checksums of all bytes so far, and resets this instance for the next file. */
  public Content finish(Content.Bytes bytes) {
    Content content =
        new Content(size, crc.getValue(), HexFormat.of().formatHex(sha256.digest()), bytes);
    size = 0;
    crc.reset();
    return content;
  }
}
