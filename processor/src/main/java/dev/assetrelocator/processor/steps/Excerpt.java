package dev.assetrelocator.processor.steps;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A piece of a file with its escapes decoded.
 *
 * @param offsets for each character of {@code text}, and for its end, where that is in the file
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Excerpt(String text, int[] offsets) {
  /** Returns a piece that has no escapes. */
  static Excerpt of(CharSequence file, int start, int end) {
    return new Excerpt(
        file.subSequence(start, end).toString(), IntStream.rangeClosed(start, end).toArray());
  }

  Excerpt slice(int start, int end) {
    return new Excerpt(text.substring(start, end), Arrays.copyOfRange(offsets, start, end + 1));
  }

  /** Returns {@code inner}, which is a piece of this one's text, as a piece of the file. */
  Excerpt nested(Excerpt inner) {
    return new Excerpt(
        inner.text, IntStream.of(inner.offsets).map(offset -> offsets[offset]).toArray());
  }

  /** Collects decoded text. */
  static final class Builder {
    private final StringBuilder text = new StringBuilder();
    private final IntStream.Builder offsets = IntStream.builder();

    void add(String decoded, int offset) {
      text.append(decoded);
      for (int i = 0; i < decoded.length(); i++) {
        offsets.add(offset);
      }
    }

    Excerpt build(int end) {
      return new Excerpt(text.toString(), offsets.add(end).build().toArray());
    }
  }
}
