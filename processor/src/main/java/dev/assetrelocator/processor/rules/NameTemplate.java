package dev.assetrelocator.processor.rules;

import static dev.assetrelocator.runtime.internal.Quoting.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assetrelocator.processor.names.PortableNames;
import dev.assetrelocator.processor.names.SlashPaths;
import dev.assetrelocator.processor.problem.BadInputException;
import dev.assetrelocator.processor.problem.Wording;
import dev.assetrelocator.runtime.internal.LookUpPaths;
import dev.assetrelocator.runtime.internal.PublicUrls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/** A name with placeholders, as in webpack's file-loader. */
public final class NameTemplate {
  public static final String DEFAULT = "[path][name].[contenthash:8].[ext]";

  /** Most file systems store 255 bytes of a name. The rest is for {@code -2} and {@code .gz}. */
  private static final int LONGEST_NAME = 250;

  private static final List<String> PLAIN = List.of("name", "ext", "path", "folder", "query");
  private static final Map<String, String> ALGORITHMS =
      Map.of("md5", "MD5", "sha1", "SHA-1", "sha256", "SHA-256", "sha512", "SHA-512");

  /** Gives the hash of a file in hex, by the JDK's name of the algorithm. */
  public interface Hasher {
    String hash(String algorithm) throws BadInputException;
  }

  /**
   * What a template is filled in with.
   *
   * @param stem the path below the context, without its extension
   * @param groups those of the regular expression, if it matched
   */
  public record Input(
      String stem, String extension, String query, List<String> groups, Hasher hasher) {}

  /**
   * A filled-in template.
   *
   * @param tail what follows the name in a URL, with its {@code ?}, or empty
   * @param hasHash whether the name itself changes with the bytes
   */
  public record Name(String name, String tail, boolean hasHash) {}

  private sealed interface Part {}

  private record Text(String text) implements Part {}

  private record Plain(String kind) implements Part {}

  private record Group(int number) implements Part {}

  private record Hash(String algorithm, String digest, int length) implements Part {}

  private final List<Part> parts = new ArrayList<>();
  private boolean usesQuery;

  private NameTemplate() {}

  public static NameTemplate parse(String text) throws BadInputException {
    NameTemplate template = new NameTemplate();
    StringBuilder sample = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int open = text.indexOf('[', at);
      if (open != at) {
        String plain =
            SlashPaths.nfc(text.substring(at, open < 0 ? text.length() : open).replace('\\', '/'));
        template.parts.add(new Text(plain));
        sample.append(plain);
        at = open < 0 ? text.length() : open;
        continue;
      }
      int close = text.indexOf(']', open);
      if (close < 0) {
        throw new BadInputException("It has a [ that is never closed.");
      }
      Part part = placeholder(text.substring(open + 1, close).toLowerCase(Locale.ROOT));
      template.usesQuery |= part instanceof Plain plain && plain.kind().equals("query");
      template.parts.add(part);
      sample.append('x');
      at = close + 1;
    }
    checkFileName(sample.substring(0, (sample + "?").indexOf('?')));
    return template;
  }

  private static void checkFileName(String sample) throws BadInputException {
    if (SlashPaths.isAbsolute(sample) || SlashPaths.segments(sample).contains("..")) {
      throw new BadInputException(
          "It leaves its folder in the class output. Remove the .. or the leading /, and use"
              + " base.");
    } else if (sample.isEmpty() || sample.endsWith("/")) {
      throw new BadInputException("It gives no file name. End it with [name].[ext].");
    } else if (!PortableNames.isPortable(LookUpPaths.clean(sample))) {
      throw new BadInputException(
          "Windows cannot store such a name. Avoid < > : \" | *, and a final dot or space.");
    }
  }

  private static Part placeholder(String text) throws BadInputException {
    List<String> words = new ArrayList<>(Arrays.asList(text.split(":", -1)));
    if (PLAIN.contains(text)) {
      return new Plain(text);
    } else if (isNumber(text)) {
      return new Group(Integer.parseInt(text));
    }
    String algorithm = words.size() > 1 && isHash(words.get(1)) ? words.remove(0) : "sha256";
    String kind = words.remove(0);
    if (!isHash(kind) && !kind.equals("emoji")) {
      List<String> known =
          List.of(
              "[name]",
              "[ext]",
              "[path]",
              "[folder]",
              "[query]",
              "[hash]",
              "[contenthash]",
              "[emoji]");
      throw new BadInputException(
          "There is no placeholder [" + text + "]." + Wording.didYouMean('[' + kind + ']', known));
    } else if (!ALGORITHMS.containsKey(algorithm)) {
      throw new BadInputException(
          "There is no hash "
              + quote(algorithm)
              + "."
              + Wording.didYouMean(algorithm, new TreeSet<>(ALGORITHMS.keySet())));
    }
    String digest =
        isHash(kind) && !words.isEmpty() && !isNumber(words.get(0)) ? words.remove(0) : "hex";
    if (!Digests.NAMES.contains(digest)) {
      throw new BadInputException(
          "There is no digest " + quote(digest) + "." + Wording.didYouMean(digest, Digests.NAMES));
    }
    int length =
        words.isEmpty()
            ? (isHash(kind) ? Integer.MAX_VALUE : 1)
            : isNumber(words.get(0)) ? Integer.parseInt(words.get(0)) : 0;
    if (words.size() > 1 || length == 0 || (!isHash(kind) && length > 32)) {
      throw new BadInputException(
          "["
              + text
              + "] must end in a length from 1"
              + (isHash(kind) ? ", as in [contenthash:8]." : " to 32."));
    }
    return new Hash(ALGORITHMS.get(algorithm), isHash(kind) ? digest : "emoji", length);
  }

  private static boolean isHash(String word) {
    return word.equals("hash") || word.equals("contenthash");
  }

  private static boolean isNumber(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return false;
      }
    }
    return !word.isEmpty() && word.length() < 9;
  }

  public boolean usesQuery() {
    return usesQuery;
  }

  /** Returns the highest {@code [N]}, or -1. */
  int highestGroup() {
    int highest = -1;
    for (Part part : parts) {
      highest = part instanceof Group group ? Math.max(highest, group.number()) : highest;
    }
    return highest;
  }

  public Name fill(Input input) throws BadInputException {
    String stem = SlashPaths.name(input.stem());
    Name name = fill(input, stem);
    while (isTooLong(SlashPaths.name(name.name())) && !stem.isEmpty()) {
      stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1));
      name = fill(input, stem);
    }
    if (name.name().isEmpty()) {
      throw new BadInputException(
          "The name template gives " + quote(input.stem()) + " an empty name. Add [name] to it.");
    }
    return name;
  }

  private static boolean isTooLong(String name) {
    return name.length() > LONGEST_NAME / 3 && name.getBytes(UTF_8).length > LONGEST_NAME;
  }

  private Name fill(Input input, String stem) throws BadInputException {
    StringBuilder name = new StringBuilder();
    StringBuilder tail = new StringBuilder();
    boolean hasHash = false;
    for (Part part : parts) {
      String value = value(part, input, stem);
      String kind = part instanceof Plain plain ? plain.kind() : "";
      if (kind.equals("query")) {
        tail.append(tail.isEmpty() || value.isEmpty() ? value : '&' + value.substring(1));
      } else if (!tail.isEmpty()) {
        tail.append(
            part instanceof Text ? PublicUrls.encodeQuery(value) : PublicUrls.encode(value));
      } else if (part instanceof Text && value.contains("?")) {
        name.append(value, 0, value.indexOf('?'));
        tail.append(PublicUrls.encodeQuery(value.substring(value.indexOf('?'))));
      } else if (kind.equals("ext")
          && value.isEmpty()
          && !name.isEmpty()
          && name.charAt(name.length() - 1) == '.') {
        name.setLength(name.length() - 1);
      } else {
        name.append(value);
        hasHash |= part instanceof Hash;
      }
    }
    return new Name(
        PortableNames.of(withoutEmptyFolders(name.toString())), tail.toString(), hasHash);
  }

  private static String withoutEmptyFolders(String name) {
    boolean isClean =
        !name.startsWith("/")
            && !name.startsWith("./")
            && !name.contains("//")
            && !name.endsWith("/");
    return isClean
        ? name
        : String.join("/", SlashPaths.segments(name.startsWith("./") ? name.substring(2) : name));
  }

  private static String value(Part part, Input input, String stem) throws BadInputException {
    if (part instanceof Text text) {
      return text.text();
    } else if (part instanceof Hash hash) {
      String hex = input.hasher().hash(hash.algorithm());
      if (hash.digest().equals("emoji")) {
        return Digests.emoji(hex, hash.length());
      }
      String text = Digests.encode(hex, hash.digest());
      return text.substring(0, Math.min(text.length(), hash.length()));
    } else if (part instanceof Group group) {
      return input.groups().get(group.number());
    }
    String folder = SlashPaths.parent(input.stem());
    return switch (((Plain) part).kind()) {
      case "name" -> stem;
      case "ext" -> input.extension();
      case "path" -> folder.isEmpty() ? "" : folder + '/';
      case "folder" -> SlashPaths.name(folder);
      default -> input.query();
    };
  }
}
