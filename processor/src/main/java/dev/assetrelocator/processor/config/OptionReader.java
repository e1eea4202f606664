package dev.assetrelocator.processor.config;

import static dev.assetrelocator.runtime.internal.Quoting.quote;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.diagnostics.Origin;
import dev.assetrelocator.processor.diagnostics.Phrases;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.model.JavaNames;
import dev.assetrelocator.processor.paths.PortableNames;
import dev.assetrelocator.processor.paths.SlashPaths;
import dev.assetrelocator.runtime.internal.FileSystemFaults;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads each option as its type, and reports an invalid value. It remembers the names that were
 * asked for, so that it can report all others as unknown.
 */
final class OptionReader {
  private final Map<String, @Nullable String> arguments;
  private final Problems problems;
  private final List<String> known = new ArrayList<>();

  OptionReader(Map<String, @Nullable String> arguments, Problems problems) {
    this.arguments = arguments;
    this.problems = problems;
  }

  /**
   * Returns the value of an option for which an empty value means nothing, and so counts as not
   * given.
   */
  Optional<String> text(String name) {
    return possiblyEmptyText(name).filter(value -> !value.isEmpty());
  }

  /**
   * Returns the value of an option, which may be empty. javac passes both {@code -Akey=} and {@code
   * -Akey} as a key whose value is null.
   */
  Optional<String> possiblyEmptyText(String name) {
    String key = Options.PREFIX + name;
    known.add(key);
    String value = requireNonNullElse(arguments.get(key), "");
    if (value.contains(" -A")) {
      reject(name, "Pass each option as an argument of its own; in Maven, one in each <arg>.");
      return Optional.empty();
    }
    return arguments.containsKey(key) ? Optional.of(value.strip()) : Optional.empty();
  }

  boolean flag(String name, boolean absent) {
    Optional<String> value = text(name);
    if (value.isEmpty()) {
      return arguments.containsKey(Options.PREFIX + name) || absent;
    } else if (value.get().equalsIgnoreCase("true") || value.get().equalsIgnoreCase("false")) {
      return Boolean.parseBoolean(value.get());
    }
    reject(name, "Write true or false.");
    return absent;
  }

  /** Reads an option that is one of two words. */
  String choice(String name, String absent, String other) {
    String value = text(name).orElse(absent).toLowerCase(Locale.ROOT);
    if (!value.equals(absent) && !value.equals(other)) {
      reject(name, "Write " + absent + " or " + other + ".");
      return absent;
    }
    return value;
  }

  ImmutableList<String> list(String name) {
    List<String> items = new ArrayList<>();
    for (String item : text(name).orElse("").split(",", -1)) {
      if (!item.isBlank()) {
        items.add(item.strip());
      }
    }
    return ImmutableList.copyOf(items);
  }

  /**
   * Reads a list whose items may have commas of their own, as in <code>{linux,win}/codec</code>.
   */
  ImmutableList<String> patterns(String name) {
    List<String> patterns = new ArrayList<>();
    String open = "";
    for (String item : text(name).orElse("").split(",", -1)) {
      open = open.isEmpty() ? item : open + ',' + item;
      if (count(open, "{") <= count(open, "}")) {
        patterns.add(open.strip());
        open = "";
      }
    }
    if (!open.isEmpty()) {
      reject(name, "Close the brace in " + quote(open) + ".");
    }
    patterns.removeIf(String::isEmpty);
    return ImmutableList.copyOf(patterns);
  }

  private static int count(String text, String character) {
    return text.length() - text.replace(character, "").length();
  }

  Optional<Path> path(String name) {
    Optional<String> value = text(name);
    return value.isEmpty() ? Optional.empty() : toPath(name, value.get());
  }

  Optional<Path> outputFile(String name, String example) {
    Optional<Path> file = path(name);
    if (file.isPresent() && List.of("true", "false").contains(file.get().toString())) {
      reject(name, "Write the file to create, such as " + example + ", or leave the option out.");
      return Optional.empty();
    }
    return file;
  }

  ImmutableList<Path> paths(String name) {
    List<Path> paths = new ArrayList<>();
    for (String item : list(name)) {
      toPath(name, item).ifPresent(paths::add);
    }
    return ImmutableList.copyOf(paths);
  }

  ImmutableList<Path> classPath(String name) {
    List<Path> paths = new ArrayList<>();
    for (String entry : text(name).orElse("").split(File.pathSeparator, -1)) {
      boolean allJars = SlashPaths.name(entry.replace('\\', '/')).equals("*");
      if (!entry.isBlank()) {
        toPath(name, allJars ? entry.substring(0, entry.length() - 1) + Options.ALL_JARS : entry)
            .ifPresent(paths::add);
      }
    }
    return ImmutableList.copyOf(paths);
  }

  OptionalLong size(String name) {
    Optional<String> value = text(name);
    if (value.isEmpty()) {
      return OptionalLong.empty();
    }
    Matcher size =
        Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?([kmg]?)(?:i?b)?")
            .matcher(value.get().toLowerCase(Locale.ROOT));
    if (!size.matches()) {
      reject(name, "Write a number of bytes, such as 8000, 250k or 2m.");
      return OptionalLong.empty();
    }
    int power = size.group(2).isEmpty() ? 0 : "kmg".indexOf(size.group(2)) + 1;
    return OptionalLong.of((long) (Double.parseDouble(size.group(1)) * (1L << (10 * power))));
  }

  ImmutableMap<String, String> pairs(String name) {
    Map<String, String> pairs = new TreeMap<>();
    for (String item : list(name)) {
      int equals = item.indexOf('=');
      if (equals <= 0) {
        reject(
            name,
            "Write key=value pairs with commas between them, such as mode=production,theme=dark.");
        return ImmutableMap.of();
      }
      pairs.put(item.substring(0, equals).strip(), item.substring(equals + 1).strip());
    }
    return ImmutableMap.copyOf(pairs);
  }

  private Optional<Path> toPath(String name, String text) {
    try {
      return Optional.of(Path.of(text.replace('\\', '/')));
    } catch (InvalidPathException e) {
      boolean locale = FileSystemFaults.localeRejects(text);
      reject(name, locale ? FileSystemFaults.localeAdvice() : e.getReason() + ".");
      return Optional.empty();
    }
  }

  ImmutableList<String> extensions(String name) {
    List<String> extensions = new ArrayList<>();
    for (String item : list(name)) {
      String bare = item.substring(item.startsWith("*.") ? 2 : item.startsWith(".") ? 1 : 0);
      if (bare.isEmpty() || !PortableNames.isPortable(bare) || bare.contains("/")) {
        reject(name, "Write extensions with commas between them, such as png,svg.");
        return ImmutableList.of();
      }
      extensions.add(bare.toLowerCase(Locale.ROOT));
    }
    return ImmutableList.copyOf(extensions);
  }

  Optional<String> outputFolder(String name) {
    Optional<String> value = possiblyEmptyText(name);
    try {
      return value.isEmpty() ? value : Optional.of(PortableNames.folder(value.get()));
    } catch (BadInputException e) {
      reject(name, e.getMessage());
      return Optional.empty();
    }
  }

  Optional<String> className(String name) {
    Optional<String> value = text(name);
    if (value.isPresent() && !JavaNames.isClassName(value.get())) {
      reject(name, "Write a qualified class name, such as com.example.Assets.");
      return Optional.empty();
    }
    return value;
  }

  Optional<String> sourceSetName(String name) {
    Optional<String> value = text(name);
    if (value.isPresent() && !value.get().matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*")) {
      reject(
          name,
          "Write the name of one source set, such as main, test or integrationTest, and not its"
              + " path.");
      return Optional.empty();
    }
    return value;
  }

  /** Reports each {@code assets.} option that has not been read. */
  void rejectUnknown() {
    for (String key : new TreeSet<>(arguments.keySet())) {
      if (key.startsWith(Options.PREFIX) && !known.contains(key)) {
        problems.error(Origin.NONE, "Unknown option " + quote(key) + "." + instead(key));
      }
    }
  }

  private String instead(String key) {
    String name = key.substring(Options.PREFIX.length());
    if (List.of("cacheDir", "dev", "platform").contains(name) || name.startsWith("native.")) {
      return " It is a system property of the running program: pass -D" + key + " to java.";
    }
    return Setting.names().contains(name)
        ? " It is an attribute of @AssetRule, which can go on a package."
        : Phrases.didYouMean(key, known);
  }

  void reject(String name, String advice) {
    String key = Options.PREFIX + name;
    problems.error(
        Origin.NONE,
        "Option "
            + key
            + " cannot be "
            + quote(String.valueOf(arguments.get(key)))
            + ". "
            + advice);
  }
}
