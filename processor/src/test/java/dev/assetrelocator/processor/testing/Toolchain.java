package dev.assetrelocator.processor.testing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds real shared libraries from C. */
public final class Toolchain {
  /** The platform of this machine, as far as the tests that load a library can run on it. */
  public static final String HOST =
      "linux-" + System.getProperty("os.arch").replace("amd64", "x86_64");

  private Toolchain() {}

  /** Builds for this machine. */
  public static Path gcc(Path output, String source, String... flags) throws IOException {
    Programs.require(System.getProperty("os.name").equals("Linux"), "This test needs Linux.");
    return compile(List.of("gcc", "-shared", "-fPIC", "-Wl,--no-as-needed"), output, source, flags);
  }

  /** Builds for the target of a triple, with no C library. */
  public static Path cross(String triple, Path output, String source, String... flags)
      throws IOException {
    Programs.require("ld.lld");
    List<String> command =
        new ArrayList<>(
            List.of("clang", "--target=" + triple, "-fuse-ld=lld", "-nostdlib", "-shared"));
    command.addAll(
        triple.contains("windows")
            ? List.of("-Wl,/noentry", "-DAPI=__declspec(dllexport)")
            : triple.contains("apple")
                ? List.of("-mlinker-version=520", "-fno-stack-protector")
                : List.of("-fPIC"));
    return compile(command, output, source, flags);
  }

  public static Path compile(List<String> compiler, Path output, String source, String... flags)
      throws IOException {
    Programs.require(compiler.get(0));
    Path file = Files.createDirectories(output.getParent()).resolve("source.c");
    Files.writeString(file, "#ifndef API\n#define API\n#endif\n" + source);
    List<String> command = new ArrayList<>(compiler);
    command.addAll(List.of("-w", "-o", output.toString(), "source.c"));
    command.addAll(List.of(flags));
    Programs.run(output.getParent(), Map.of(), command).succeeds();
    Files.delete(file);
    return output;
  }

  /** C for empty functions with these symbols. */
  public static String exporting(String... symbols) {
    return Stream.of(symbols)
        .map(symbol -> "API int " + symbol + "(void) { return 0x10006; }\n")
        .collect(joining());
  }
}
