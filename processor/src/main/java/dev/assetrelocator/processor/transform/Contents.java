package dev.assetrelocator.processor.transform;

import static java.util.Objects.requireNonNull;

import dev.assetrelocator.processor.locate.Found;
import dev.assetrelocator.processor.locate.Node;
import dev.assetrelocator.processor.problem.BadInputException;
import dev.assetrelocator.processor.work.Parallel;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** Reads each source file once, on all cores. */
final class Contents {
  private static final int BUFFER = 256 * 1024;

  /** For each file that was read, its {@link Content} or the {@link IOException}. */
  private final Map<Node, Object> results = new HashMap<>();

  /** Small files are kept, so that writing them takes no second read. */
  private final AtomicLong memoryLeft =
      new AtomicLong(Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 16));

  /** Reads {@code files} ahead, which is faster than asking for one after the other. */
  void prefetch(Collection<Found> files) {
    List<Node> nodes = new ArrayList<>();
    for (Found file : files) {
      if (!results.containsKey(file.node())) {
        nodes.add(file.node());
      }
    }
    Object[] read = new Object[nodes.size()];
    Parallel.forEach(
        read.length,
        () -> {
          Checksums checksums = new Checksums();
          byte[] buffer = new byte[BUFFER];
          return i -> read[i] = read(nodes.get(i), checksums, buffer);
        });
    for (int i = 0; i < read.length; i++) {
      results.put(nodes.get(i), read[i]);
    }
  }

  Content of(Found file) throws BadInputException {
    if (!results.containsKey(file.node())) {
      prefetch(List.of(file));
    }
    Object result = requireNonNull(results.get(file.node()));
    if (result instanceof IOException e) {
      throw file.node().unreadable(e);
    }
    return (Content) result;
  }

  private Object read(Node node, Checksums checksums, byte[] buffer) {
    Content.Bytes bytes = new Content.Streamed(node);
    try (InputStream in = node.open()) {
      int length = in.readNBytes(buffer, 0, buffer.length);
      if (length < buffer.length && memoryLeft.addAndGet(-length) >= 0) {
        bytes = new Content.InMemory(Arrays.copyOf(buffer, length));
      }
      for (; length == buffer.length; length = in.readNBytes(buffer, 0, buffer.length)) {
        checksums.update(buffer, length);
      }
      checksums.update(buffer, length);
    } catch (IOException e) {
      checksums.finish(bytes);
      return e;
    }
    return checksums.finish(bytes);
  }
}
