package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.Folders;
import dev.assetrelocator.processor.testing.Programs;
import dev.assetrelocator.processor.testing.TestProject;
import dev.assetrelocator.processor.testing.Toolchain;
import dev.assetrelocator.processor.testing.Universal;
import dev.assetrelocator.runtime.NativeBinary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/** What is found, refused and checked at compile time. */
@RunWith(JUnit4.class)
public class NativeLibraryTest {
  private static final String ADD = "Java_com_example_Page_add";
  private static final String PLAIN = Toolchain.exporting(ADD);
  private static final String USES_BASE =
      "int base(void); API int " + ADD + "(void) { return base(); }";
  private static final String BASE = Toolchain.exporting("base");

  @Rule public final TestProject project = new TestProject();

  private Build declare(String attributes) throws IOException {
    project.source(
        "Page", "@NativeLibrary(" + attributes + ") class Page {\nstatic native int add(); }");
    return project.compile();
  }

  private Path gcc(String path, String source, String... flags) throws IOException {
    return Toolchain.gcc(project.path(path), source, flags);
  }

  private Path cross(String triple, String path, String source, String... flags)
      throws IOException {
    return Toolchain.cross(triple, project.path(path), source, flags);
  }

  private static Set<String> platforms(Build build, String accessor) {
    return ((NativeBinary) build.get(accessor)).platforms();
  }

  @Test
  public void bareNameIsFoundInEachUsualFolderButNotInACopyOfTheResources() throws Exception {
    Path library = gcc("../libcodec.so", PLAIN);
    gcc("build/resources/main/libcodec.so", PLAIN + BASE);
    gcc("target/test-classes/libcodec.so", PLAIN + BASE);
    project.link("target/elsewhere", library.getParent().toString());
    for (String folder :
        List.of(
            "src/main/native",
            "native/x",
            "natives",
            "prebuilds",
            "build/a/b",
            "cmake-build-x",
            "target/release",
            "zig-out/lib",
            "out",
            "lib",
            "src/main/resources")) {
      Path copy = project.file(folder + "/libcodec.so.1.2", Files.readAllBytes(library));
      assertThat(platforms(declare("\"codec\"").clean(), "codec")).containsExactly(Toolchain.HOST);
      Files.delete(copy);
    }
  }

  @Test
  public void buildFolderThatLinksOutOfTheProjectIsPassedOver() throws Exception {
    gcc("../disk/libcodec.so", PLAIN + BASE);
    project.link("build", project.path("../disk").toString());
    project.link("cmake-build-fast", project.path("../disk").toString());
    declare("\"codec\"").failsWith("a link leads out of the project: build.", "assets.allow");
    declare("\"build/codec\"").failsWith("outside the project");

    Path own = gcc("native/libcodec.so", PLAIN);
    declare("\"codec\"").clean();

    Files.delete(own);
    project.option("allow", "../disk");
    declare("\"codec\"").clean();
  }

  @Test
  public void platformIsReadFromTheBinaryWhateverTheLayout() throws Exception {
    cross("aarch64-linux-gnu", "prebuilt/1/libcodec.so", PLAIN);
    cross("armv6-linux-gnueabihf", "prebuilt/2/libcodec.so", PLAIN);
    cross("x86_64-linux-gnu", "prebuilt/freebsd/libcodec.so", PLAIN);
    cross("x86_64-linux-gnu", "prebuilt/musl/libcodec.so", PLAIN);
    cross("x86_64-windows-msvc", "prebuilt/3/codec.dll", PLAIN);
    cross("aarch64-windows-msvc", "prebuilt/4/libcodec.dll", PLAIN);
    cross("arm64-apple-macos11", "prebuilt/5/libcodec.jnilib", PLAIN);
    project.file("prebuilt/1/libcodec.a", "!<arch>\n");
    project.file("prebuilt/1/codec", "a program");

    assertThat(platforms(declare("\"prebuilt/**/codec\"").clean(), "codec"))
        .containsExactly(
            "freebsd-x86_64",
            "linux-aarch64",
            "linux-armv6",
            "linux-x86_64-musl",
            "macos-aarch64",
            "windows-aarch64",
            "windows-x86_64")
        .inOrder();
    assertThat(
            declare(
                    "value = \"prebuilt/*/cod*\", platforms = {\"windows-x86_64\","
                        + " \"linux-aarch64-musl\"}, accessor = \"lib\"")
                .clean()
                .shipped())
        .containsExactly(
            "native/lib-windows-x86_64/codec.dll", "native/lib-linux-aarch64-musl/libcodec.so");
    assertThat(
            platforms(
                declare(
                        "value = \"prebuilt/**/libcodec.so\", exclude = {\"musl\", \"freebsd\","
                            + " \"2\"}")
                    .clean(),
                "codec"))
        .containsExactly("linux-aarch64");
    declare("value = \"prebuilt/**/codec\", platforms = \"linux-riscv64\"")
        .failsWith("no binary for linux-riscv64", "Found: freebsd-x86_64");
    declare("value = \"prebuilt/**/codec\", platforms = \"darwin-arm64\"")
        .failsWith("Did you mean \"macos-aarch64\"?");
  }

  @Test
  public void universalBinaryIsShippedOnceForAllItsPlatforms() throws Exception {
    project.file(
        "native/libcodec.dylib",
        Universal.of(
            cross("arm64-apple-macos11", "../a.dylib", PLAIN),
            cross("x86_64-apple-macos11", "../b.dylib", PLAIN)));
    Build build = declare("\"codec\"").clean();
    assertThat(platforms(build, "codec")).containsExactly("macos-aarch64", "macos-x86_64");
    assertThat(build.emitted()).hasSize(1);
  }

  @Test
  public void folderThatContradictsItsBinaryIsWarnedOf() throws Exception {
    cross("aarch64-linux-gnu", "native/linux-x86-64/libcodec.so", PLAIN);
    Build build = declare("\"codec\"");
    build.warnsWith("folder for x86_64", "built for linux-aarch64");
    assertThat(platforms(build, "codec")).containsExactly("linux-aarch64");
  }

  @Test
  public void releaseBeatsDebugButOtherRivalsAreAnError() throws Exception {
    gcc("build/Debug/libcodec.so", BASE);
    gcc("build/RELEASE/libcodec.so", PLAIN);
    declare("\"codec\"").clean();

    gcc("lib/libcodec.so", PLAIN + BASE);
    declare("\"codec\"")
        .failsWith("\"lib/libcodec.so\"", "\"build/RELEASE/libcodec.so\"", "write the path");
    declare("\"lib/codec\"").clean();
  }

  @Test
  public void strippedCopyBeatsItsOriginal() throws Exception {
    gcc("build/lib/main/debug/libcodec.so", BASE);
    gcc("build/lib/main/release/libcodec.so", PLAIN + BASE);
    Path stripped =
        Toolchain.gcc(
            project.path("build/lib/main/release/stripped/libcodec.so"),
            Toolchain.exporting("only_here") + PLAIN,
            "-s");

    Build build = declare("\"codec\"").clean();

    assertThat(Files.mismatch(stripped, build.output().resolve(build.emitted().get(0))))
        .isEqualTo(-1);
  }

  @Test
  public void ownOutputThatIsUnpackedInTheBuildFolderIsIgnored() throws Exception {
    gcc("build/native/libcodec.so", PLAIN);
    Build first = declare("\"codec\"").clean();
    String location = first.emitted().get(0);
    project.file(
        "build/unpacked/" + location, Files.readAllBytes(first.output().resolve(location)));

    gcc("build/native/libcodec.so", PLAIN + BASE);

    assertThat(declare("\"codec\"").clean().emitted()).doesNotContain(location);
  }

  @Test
  public void nameComesFromTheCode() throws Exception {
    gcc("natives/linux/libcodec.so", PLAIN);
    cross("x86_64-windows-msvc", "natives/win/codec.dll", PLAIN);
    Build build =
        project.compile(
            "@NativeLibrary String library(String os) { return \"natives/\" + os + \"/\" +"
                + " System.mapLibraryName(\"codec\"); }");
    assertThat(platforms(build.clean(), "codec")).containsExactly(Toolchain.HOST, "windows-x86_64");
    assertThat(
            project
                .compile("@NativeLibrary static final String NAME = \"codec\";")
                .clean()
                .emitted())
        .hasSize(2);
    project.compile("@NativeLibrary class Inner {}").failsWith("has no name");
  }

  @Test
  public void missingLibraryIsAnErrorUnlessOptional() throws Exception {
    gcc("build/libcodec.so", PLAIN);
    project.file("build/libstatic.a", "!<arch>\n");
    declare("\"cdoec\"").failsWith("Did you mean \"codec\"?", "Searched: src/main/native, native");
    declare("\"static\"").failsWith("\"build/libstatic.a\" is a static library");

    NativeBinary absent =
        (NativeBinary) declare("value = \"other\", optional = true").clean().get("other");
    assertThat(absent.isAvailable()).isFalse();
    assertThat(assertThrows(UnsatisfiedLinkError.class, absent::load))
        .hasMessageThat()
        .contains("Shipped: none");
  }

  @Test
  public void lfsPointerAndTruncatedFileSayWhichTheyAre() throws Exception {
    byte[] whole = Files.readAllBytes(gcc("native/libcodec.so", PLAIN));
    for (int length : List.of(0, 30, whole.length / 2, whole.length - 1)) {
      project.file("native/libcodec.so", Arrays.copyOf(whole, length));
      declare("\"codec\"").failsWith("\"native/libcodec.so\" is truncated");
    }
    project.file(
        "native/libcodec.so",
        "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 5\n");
    declare("\"codec\"").failsWith("\"native/libcodec.so\" is a Git LFS pointer", "git lfs pull");
  }

  @Test
  public void dependencyThatTheLoaderCouldNeverFindGivesTheFlag() throws Exception {
    gcc("native/libbase.so", BASE);
    gcc("native/libcodec.so", USES_BASE, "-L.", "-lbase");
    declare("\"codec\"")
        .failsWith("could never find", "-Wl,-rpath,'$ORIGIN'", "-Wl,-soname,libbase.so");
  }

  @Test
  public void onMuslASonameIsNotEnough() throws Exception {
    List<String> musl = List.of("musl-gcc", "-shared", "-fPIC");
    Toolchain.compile(musl, project.path("native/libbase.so"), BASE, "-Wl,-soname,libbase.so");
    Toolchain.compile(musl, project.path("native/libcodec.so"), USES_BASE, "-L.", "-lbase");
    declare("\"codec\"").failsWith("-musl", "-Wl,-rpath,'$ORIGIN'");

    Toolchain.compile(
        musl, project.path("native/libcodec.so"), USES_BASE, "-L.", "-lbase", "-Wl,-rpath,$ORIGIN");
    assertThat(declare("\"codec\"").clean().emitted()).hasSize(2);
  }

  @Test
  public void libraryThatIsLeftToTheSystemIsWarnedOfUnlessWellKnown() throws Exception {
    Path base = gcc("../system/libbase.so", BASE);
    gcc(
        "native/libcodec.so",
        USES_BASE,
        "-L" + base.getParent(),
        "-lbase",
        "-lm",
        "-Wl,-rpath," + base.getParent());
    assertThat(declare("\"codec\"").warnsWith("needs \"libbase.so\", which is not shipped").text())
        .doesNotContain("libm");
  }

  @Test
  public void dllsAreFollowedInAnyLetterCase() throws Exception {
    String windows = "x86_64-windows-msvc";
    cross(windows, "native/x/Deep.dll", Toolchain.exporting("deep"));
    cross(
        windows,
        "native/BASE.DLL",
        "int deep(void); API int base(void) { return deep(); }",
        "-Wl,x/Deep.lib");
    cross(windows, "native/codec.dll", USES_BASE, "-Wl,BASE.lib");
    Files.move(project.path("native/BASE.DLL"), project.path("native/base.dll"));
    cross("aarch64-windows-msvc", "native/arm/Deep.dll", Toolchain.exporting("deep"));

    String folder = "native/codec-windows-x86_64/";
    assertThat(declare("\"codec\"").clean().shipped())
        .containsExactly(folder + "codec.dll", folder + "BASE.DLL", folder + "x/Deep.dll");
  }

  @Test
  public void machOFollowsItsRunPathOrGivesTheFlag() throws Exception {
    String mac = "arm64-apple-macos11";
    String stubs = "int binder(void) __asm__(\"dyld_stub_binder\"); int binder(void) { return 0; }";
    Path base =
        cross(
            mac,
            "native/lib/libbase.dylib",
            BASE + stubs,
            "-Wl,-install_name,@rpath/libbase.dylib");
    cross(
        mac,
        "native/bin/libcodec.dylib",
        USES_BASE,
        base.toString(),
        "-Wl,-rpath,@loader_path/../lib");
    assertThat(declare("\"codec\"").clean().shipped())
        .containsExactly(
            "native/codec-macos-aarch64/bin/libcodec.dylib",
            "native/codec-macos-aarch64/lib/libbase.dylib");

    cross(mac, "native/bin/libcodec.dylib", USES_BASE, base.toString());
    cross(mac, "native/lib/libbase.dylib", BASE, "-Wl,-install_name,/opt/libbase.dylib");
    declare("\"codec\"").failsWith("-Wl,-rpath,@loader_path");
  }

  @Test
  public void furtherFilesGoWithTheBinariesThatTheyFit() throws Exception {
    cross("aarch64-linux-gnu", "native/a/libcodec.so", PLAIN);
    cross("aarch64-linux-gnu", "native/a/plugins/libp.so", BASE);
    cross("x86_64-windows-msvc", "native/b/codec.dll", PLAIN);
    cross("x86_64-windows-msvc", "src/main/assets/extra/q.dll", BASE);
    project.assets("extra/model.bin");

    assertThat(
            declare("value = \"codec\", dependencies = {\"plugins\", \"extra/*.{dll,bin}\"}")
                .clean()
                .shipped())
        .containsExactly(
            "native/codec-linux-aarch64/libcodec.so",
            "native/codec-linux-aarch64/plugins/libp.so",
            "native/codec-linux-aarch64/model.bin",
            "native/codec-windows-x86_64/codec.dll",
            "native/codec-windows-x86_64/q.dll",
            "native/codec-windows-x86_64/model.bin");
    declare("value = \"codec\", dependencies = \"gone.*\"").failsWith("\"gone.*\" matches no file");
  }

  @Test
  public void missingSymbolIsAnErrorOnTheMethodThatNamesThePlatforms() throws Exception {
    gcc("native/libcodec.so", PLAIN);
    cross("x86_64-windows-msvc", "native/codec.dll", Toolchain.exporting(ADD + "d"));
    cross(
        "arm64-apple-macos11",
        "native/libcodec.dylib",
        "__attribute__((visibility(\"hidden\"))) " + PLAIN);
    assertThat(
            declare("\"codec\"")
                .failsWith(
                    "no symbol " + ADD + " in the library for macos-aarch64, windows-x86_64.")
                .line())
        .isEqualTo(2);
  }

  @Test
  public void namesAreMangledAsJavacDoes() throws Exception {
    String members =
        """
        static native void with_score(); native void größe$();
        native void over(int[][] a, long b); native <T extends Number> void over(T a, Map.Entry<T, T> b, boolean... c);
        void with_score(int notNative) {}
        static class In_ner { native void m(); }
        """;
    project.source("org.a_b.Page", "class Page { " + members + " }");
    project.javac("-h", project.path("../headers").toString()).compile().clean();
    List<String> symbols = new ArrayList<>();
    for (String header : Folders.files(project.path("../headers"))) {
      Pattern.compile("Java_\\w+")
          .matcher(Files.readString(project.path("../headers/" + header)))
          .results()
          .forEach(match -> symbols.add(match.group()));
    }
    project.source("org.a_b.Page", "@NativeLibrary(\"codec\") class Page { " + members + " }");

    gcc("native/libcodec.so", Toolchain.exporting(symbols.toArray(String[]::new)));
    project.compile().clean();
    gcc("native/libcodec.so", Toolchain.exporting("Java_org_a_1b_Page_over"));
    assertThat(
            project.compile().errors().stream()
                .map(error -> error.text().replaceAll("(?s).*no symbol (\\w+).*", "$1")))
        .containsExactlyElementsIn(symbols);
    assertThat(symbols).hasSize(5);
  }

  @Test
  public void thirtyTwoBitWindowsDecoratesItsSymbols() throws Exception {
    cross(
        "i686-windows-msvc",
        "native/codec.dll",
        "API int __stdcall " + ADD + "(void* env, void* type, long long a, int b) { return 0; }");
    project
        .compile(
            "@NativeLibrary(\"codec\") static native int add(long a, int b); native void"
                + " notCovered();")
        .clean();
    project
        .compile("@NativeLibrary(\"codec\") static native int add(int a, int b);")
        .failsWith("windows-x86");
  }

  @Test
  public void jniOnLoadSoftensTheCheck() throws Exception {
    gcc("native/libcodec.so", Toolchain.exporting("JNI_OnLoad"));
    declare("\"codec\"").clean();
    gcc("native/libcodec.so", Toolchain.exporting("JNI_OnLoad", "Java_Other_m"));
    declare("\"codec\"").warnsWith("JNI_OnLoad registers it");
    gcc("native/libcodec.so", BASE);
    declare("\"codec\"").failsWith("no symbol");
    gcc("native/libcodec.so", Toolchain.exporting("_Z25" + ADD + "v"));
    declare("\"codec\"").failsWith("extern \"C\"");
  }

  @Test
  public void oneOfSeveralLibrariesMayHaveTheSymbol() throws Exception {
    gcc("native/liba.so", BASE);
    gcc("native/libb.so", PLAIN);
    project.source(
        "Page",
        "@NativeLibrary(\"a\") @NativeLibrary(\"b\") class Page { static native int add(); }");
    assertThat(project.compile().clean().emitted()).hasSize(2);
  }

  @Test
  public void sqliteJdbcHasItsPlatforms() throws Exception {
    project.option("classPath", Programs.locationOf(org.sqlite.JDBC.class));
    Build build =
        project.compile("@NativeLibrary(\"classpath:org/sqlite/native/**/sqlitejdbc\") int it;");

    build.warnsWith("Linux/ppc64/", "built for linux-ppc64le");
    assertThat(String.join(" ", platforms(build, "sqlitejdbc")))
        .isEqualTo(
            "freebsd-aarch64 freebsd-x86 freebsd-x86_64 linux-aarch64 linux-aarch64-musl"
                + " linux-armel linux-armv6 linux-armv7 linux-ppc64le linux-riscv64 linux-x86"
                + " linux-x86-musl linux-x86_64 linux-x86_64-musl macos-aarch64 macos-x86_64"
                + " windows-aarch64 windows-armv7 windows-x86 windows-x86_64");
  }

  @Test
  public void zstdJniHasItsPlatformsAndIsCalled() throws Exception {
    project.source(
        "com.github.luben.zstd.Zstd",
        """
        @NativeLibrary("classpath:**/zstd-jni-*")
        public class Zstd {
          static native int magicNumber();
          public static void main(String[] args) {
            AssetPaths.zstdJni().load();
            System.out.println(Integer.toHexString(magicNumber()) + " " + String.join(" ", AssetPaths.zstdJni().platforms()));
          }
        }
        """);
    Build build = project.compile().clean();
    assertThat(
            Programs.run(project.path(""), Map.of(), build.java("com.github.luben.zstd.Zstd"))
                .succeeds())
        .isEqualTo(
            "fd2fb528 aix-ppc64 freebsd-x86 freebsd-x86_64 linux-aarch64 linux-armv7"
                + " linux-loongarch64 linux-mips64 linux-ppc64 linux-ppc64le linux-riscv64"
                + " linux-s390x linux-x86 linux-x86_64 macos-aarch64 macos-x86_64 windows-aarch64"
                + " windows-x86 windows-x86_64");
  }

  @Test
  public void classThatSharesALibraryWithABadNameGetsNoSecondError() throws Exception {
    Build build =
        project.compile(
            "@NativeLibrary(\"prebuilt/\") class Encoder {} @NativeLibrary class Decoder {}");

    assertThat(build.errors()).hasSize(1);
    build.failsWith("End its value with one");
  }
}
