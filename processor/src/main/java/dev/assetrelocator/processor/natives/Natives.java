package dev.assetrelocator.processor.natives;

import static dev.assetrelocator.runtime.internal.Quoting.quote;

import dev.assetrelocator.processor.declare.Declaration;
import dev.assetrelocator.processor.declare.NativeMethod;
import dev.assetrelocator.processor.locate.Found;
import dev.assetrelocator.processor.locate.Located;
import dev.assetrelocator.processor.locate.Locator;
import dev.assetrelocator.processor.locate.Surroundings;
import dev.assetrelocator.processor.natives.format.BadBinaryException;
import dev.assetrelocator.processor.natives.format.Binary;
import dev.assetrelocator.processor.problem.BadInputException;
import dev.assetrelocator.processor.problem.Problems;
import dev.assetrelocator.processor.problem.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Turns the files that a {@code @NativeLibrary} matched into one checked bundle for each platform.
 */
public final class Natives {
  private final Libraries libraries = new Libraries();

  /** For each method that is not checked yet, the libraries that cover it. */
  private final Map<NativeMethod, List<SortedMap<String, Bundle>>> covers = new LinkedHashMap<>();

  /** After an error, the result is empty. */
  public Located bundle(Declaration declaration, Locator locator, Problems problems) {
    SortedMap<String, Bundle> bundles = new TreeMap<>();
    SortedMap<String, Located.Platform> platforms = new TreeMap<>();
    try {
      Surroundings surroundings = locator.surroundings(declaration, problems);
      for (Map.Entry<String, Library> chosen :
          choose(declaration, surroundings, problems).entrySet()) {
        List<Found> named = new ArrayList<>();
        for (String pattern : declaration.library().dependencies()) {
          Map<String, Found> near = surroundings.matchesNear(chosen.getValue().file(), pattern);
          named.addAll(
              (near.isEmpty() && !pattern.startsWith(".") ? surroundings.matches(pattern) : near)
                  .values());
        }
        bundles.put(chosen.getKey(), new Bundle(chosen.getValue(), libraries, surroundings, named));
      }
      for (String pattern :
          bundles.isEmpty() ? List.<String>of() : declaration.library().dependencies()) {
        keepBeside(pattern, bundles.values(), surroundings);
      }
      for (Map.Entry<String, Bundle> bundle : bundles.entrySet()) {
        warnOfSystemLibraries(declaration, bundle.getValue(), problems);
        platforms.put(bundle.getKey(), bundle.getValue().located(declaration.accessor()));
      }
      surroundings.explain(new Located.Native(platforms), problems);
    } catch (BadInputException e) {
      problems.error(declaration.origin(), e.getMessage());
      bundles.clear();
    }
    for (NativeMethod method : declaration.library().methods()) {
      covers.computeIfAbsent(method, unused -> new ArrayList<>()).add(bundles);
    }
    return new Located.Native(platforms);
  }

  /** Checks the {@code native} methods of all declarations since the last call. */
  public void checkSymbols(Problems problems) {
    for (Map.Entry<NativeMethod, List<SortedMap<String, Bundle>>> cover : covers.entrySet()) {
      JniCheck.check(cover.getKey(), cover.getValue(), problems);
    }
    covers.clear();
  }

  private SortedMap<String, Library> choose(
      Declaration declaration, Surroundings surroundings, Problems problems)
      throws BadInputException {
    List<String> wanted = declaration.library().platforms();
    for (String platform : wanted) {
      if (!Platforms.all().contains(platform)) {
        String spelled = String.join("-", Platforms.words(platform + '/' + platform));
        throw new BadInputException(
            "There is no platform "
                + quote(platform)
                + "."
                + (platform.contains("-")
                    ? Wording.didYouMean(spelled, Platforms.all())
                    : " Write <os>-<arch>, such as linux-x86_64."));
      }
    }
    List<String> passedOver = new ArrayList<>();
    SortedMap<String, List<Library>> found =
        readAll(declaration, surroundings, passedOver, problems);
    if (found.isEmpty()) {
      if (!declaration.optional()) {
        throw surroundings.noLibrary(passedOver);
      }
      return new TreeMap<>();
    }
    SortedMap<String, Library> chosen = new TreeMap<>();
    for (String platform : wanted.isEmpty() ? found.keySet() : wanted) {
      List<Library> candidates =
          found.containsKey(platform)
              ? found.get(platform)
              : found.getOrDefault(platform.replace("-musl", ""), List.of()).stream()
                  .filter(Library::suitsAnyLibc)
                  .toList();
      if (candidates.isEmpty()) {
        throw new BadInputException(
            "The native library "
                + quote(declaration.label())
                + " has no binary for "
                + platform
                + ". Found: "
                + String.join(", ", found.keySet())
                + ". Build it for that platform, or take that out of platforms.");
      }
      chosen.put(
          platform,
          Libraries.choose(
              candidates,
              "Remove the stale one, or write the path of the right one before the name."));
    }
    warnOfFolders(declaration, chosen, found, problems);
    return chosen;
  }

  private SortedMap<String, List<Library>> readAll(
      Declaration declaration,
      Surroundings surroundings,
      List<String> passedOver,
      Problems problems)
      throws BadInputException {
    SortedMap<String, List<Library>> found = new TreeMap<>();
    for (Found file : surroundings.libraries()) {
      try {
        for (Library library : libraries.in(file)) {
          Binary binary = library.binary();
          if (Platforms.isKnown(binary)) {
            found.computeIfAbsent(library.platform(), unused -> new ArrayList<>()).add(library);
          } else if (declaration.library().platforms().isEmpty()) {
            problems.warning(
                declaration.origin(),
                quote(library.label())
                    + " is not shipped for "
                    + (binary.os() + " " + binary.arch()).strip()
                    + ", which is no platform that can be loaded. Leave it out with exclude or"
                    + " platforms.");
          }
        }
      } catch (BadBinaryException e) {
        if (!e.isOtherKind()) {
          throw Libraries.unusable(file, e);
        }
        passedOver.add(Libraries.unusable(file, e).getMessage());
      }
    }
    return found;
  }

  private static void warnOfFolders(
      Declaration declaration,
      Map<String, Library> chosen,
      Map<String, List<Library>> found,
      Problems problems) {
    for (Found file : chosen.values().stream().map(Library::file).distinct().toList()) {
      List<String> platforms =
          found.values().stream()
              .flatMap(List::stream)
              .filter(library -> library.file().equals(file))
              .map(Library::platform)
              .toList();
      Platforms.contradiction(file.sourcePath(), platforms)
          .ifPresent(
              word ->
                  problems.warning(
                      declaration.origin(),
                      quote(file.node().label())
                          + " is in a folder for "
                          + word
                          + ", but is built for "
                          + String.join(" and ", platforms)
                          + " and is shipped as that. Move or rebuild it."));
    }
  }

  private static void keepBeside(
      String pattern, Collection<Bundle> bundles, Surroundings surroundings)
      throws BadInputException {
    boolean matched = false;
    for (Bundle bundle : bundles) {
      matched |= keepAll(surroundings.matchesNear(bundle.main().file(), pattern), bundle);
    }
    if (!matched) {
      Map<String, Found> files = surroundings.matches(pattern);
      for (Bundle bundle : bundles) {
        matched |= keepAll(files, bundle);
      }
    }
    if (!matched) {
      throw new BadInputException(
          "The dependency "
              + quote(pattern)
              + " matches no file for any platform, neither beside "
              + quote(bundles.iterator().next().main().label())
              + " nor in the search folders.");
    }
  }

  private static boolean keepAll(Map<String, Found> files, Bundle bundle) throws BadInputException {
    boolean kept = false;
    for (Map.Entry<String, Found> file : files.entrySet()) {
      kept |= bundle.keepBeside(file.getKey(), file.getValue());
    }
    return kept;
  }

  private static void warnOfSystemLibraries(
      Declaration declaration, Bundle bundle, Problems problems) {
    if (!bundle.fromSystem().isEmpty()) {
      problems.warning(
          declaration.origin(),
          quote(bundle.main().label())
              + " needs "
              + Wording.some(bundle.fromSystem())
              + ", which is not shipped, so each "
              + bundle.main().platform()
              + " system must have it.\n"
              + "Put it beside the library to ship it, or add @SuppressWarnings(\"assets\").");
    }
  }
}
