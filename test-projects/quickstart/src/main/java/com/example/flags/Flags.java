package com.example.flags;

import dev.assetrelocator.Asset;
import dev.assetrelocator.runtime.AssetDirectory;
import dev.assetrelocator.runtime.AssetFile;
import dev.assetrelocator.runtime.AssetMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Describes the flags of some countries, and writes a page with all of them. */
public final class Flags {
  @Asset("banner.txt")
  static final AssetFile BANNER = AssetPaths.banner();

  @Asset("templates")
  static final AssetDirectory TEMPLATES = AssetPaths.templates();

  // The keys are what the wildcards matched: "4x3/de", "1x1/de", ...
  @Asset("flags/**/*.svg")
  static final AssetMap FLAGS = AssetPaths.flags();

  private static final Pattern COLOUR = Pattern.compile("(?<=\")(#\\p{XDigit}{3,6}|red)(?=\")");

  private Flags() {}

  public static void main(String[] args) throws IOException {
    System.out.println(BANNER.readString());
    for (String country : args.length > 0 ? List.of(args) : List.of("de", "jp", "ke", "se")) {
      AssetFile flag = FLAGS.require("4x3/" + country);
      System.out.printf("%-10s %-28s %s%n", name(country), colours(flag), flag.path());
    }
    Path page = Files.writeString(Path.of("flags.html").toAbsolutePath(), gallery());
    System.out.printf("%nThe jar holds %d flags. See them in %s%n", FLAGS.size(), page);
  }

  private static String name(String country) {
    return country.length() == 2
        ? new Locale.Builder().setRegion(country).build().getDisplayCountry(Locale.ENGLISH)
        : country;
  }

  private static List<String> colours(AssetFile flag) {
    return COLOUR
        .matcher(flag.readString())
        .results()
        .map(MatchResult::group)
        .distinct()
        .limit(4)
        .toList();
  }

  private static String gallery() {
    String figure = TEMPLATES.file("flag.html").readString();
    StringBuilder figures = new StringBuilder();
    FLAGS.forEach(
        (key, flag) -> {
          if (key.startsWith("4x3/")) {
            String name = name(key.substring(4)).replace("&", "&amp;");
            figures.append(figure.replace("{image}", flag.dataUrl()).replace("{name}", name));
          }
        });
    return TEMPLATES.file("page.html").readString().replace("{flags}", figures);
  }
}
