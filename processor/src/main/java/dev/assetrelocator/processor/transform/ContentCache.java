package dev.assetrelocator.processor.transform;

import static java.util.Objects.requireNonNull;

import dev.assetrelocator.processor.concurrent.Parallel;
import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.files.FileNode;
import dev.assetrelocator.processor.model.Checksums;
import dev.assetrelocator.processor.model.Content;
import dev.assetrelocator.processor.model.SourceAsset;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;

/** Reads and hashes each source file once, and uses several threads for many files. */
final class ContentCache {
  private static final int BUFFER = 256 * 1024;

  /** The outcome of reading one file. */
  private sealed interface Result {}

  private record Read(Content content) implements Result {}

  private record Failed(IOException cause) implements Result {}

  private final Map<FileNode, Result> results = new HashMap<>();

  /**
   * The number of bytes that may still be cached. A small file stays in memory, so that it need not
   * be read again when it is written.
   */
  private final AtomicLong memoryLeft =
      new AtomicLong(Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 16));

  /** Reads {@code files} in parallel, which is faster than calling {@link #of} for each in turn. */
  void prefetch(Collection<SourceAsset> files) {
    List<FileNode> nodes = new ArrayList<>();
    for (SourceAsset file : files) {
      if (!results.containsKey(file.node())) {
        nodes.add(file.node());
      }
    }
    Result[] read = new Result[nodes.size()];
    Parallel.forEachWithTaskPerThread(read.length, () -> new Reader(nodes, read));

    for (int i = 0; i < read.length; i++) {
      results.put(nodes.get(i), read[i]);
    }
  }

  Content of(SourceAsset file) throws BadInputException {
    Result result = results.get(file.node());
    if (result == null) {
      prefetch(List.of(file));
      result = requireNonNull(results.get(file.node()));
    }

    if (result instanceof Failed failed) {
      throw file.node().unreadable(failed.cause());
    }
    return ((Read) result).content();
  }

  /** Returns the hash of a file, if it has been read. */
  Optional<String> sha256IfRead(FileNode file) {
    return results.get(file) instanceof Read read
        ? Optional.of(read.content().sha256())
        : Optional.empty();
  }

  /**
   * Reads the file at each index that it is given. Each thread has its own instance, and so its own
   * buffer.
   */
  private final class Reader implements IntConsumer {
    private final List<FileNode> nodes;
    private final Result[] read;
    private final Checksums checksums = new Checksums();
    private final byte[] buffer = new byte[BUFFER];

    Reader(List<FileNode> nodes, Result[] read) {
      this.nodes = nodes;
      this.read = read;
    }

    @Override
    public void accept(int index) {
      read[index] = read(nodes.get(index), checksums, buffer);
    }
  }

  private Result read(FileNode node, Checksums checksums, byte[] buffer) {

    Content.Bytes bytes = new Content.Streamed(node);
    try (InputStream in = node.open()) {
      // The JDK allocates native memory for a read of more than 8 KB, so ask only for the size of
      // the file. One more byte shows whether the end has been reached.
      int wanted = (int) Math.min(node.size() + 1, buffer.length);
      int length = in.readNBytes(buffer, 0, wanted);
      if (length < wanted && memoryLeft.addAndGet(-length) >= 0) {
        bytes = new Content.InMemory(Arrays.copyOf(buffer, length));
      }
      while (length == wanted) {
        checksums.update(buffer, length);
        wanted = buffer.length;
        length = in.readNBytes(buffer, 0, wanted);
      }
      checksums.update(buffer, length);
    } catch (IOException e) {
      checksums.finish(bytes);
      return new Failed(e);
    }
    return new Read(checksums.finish(bytes));
  }
}
