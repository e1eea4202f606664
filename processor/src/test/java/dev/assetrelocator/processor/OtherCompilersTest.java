package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.TestProject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/** Compilers with no trees, wrapped environments, and constants from other processors. */
@RunWith(JUnit4.class)
public class OtherCompilersTest {
  @Rule public final TestProject project = new TestProject();

  @Test
  public void ecjReadsValuesAndConstants() throws Exception {
    project.assets("a.txt", "d/b.txt");
    project.file("src/main/java/com/example/c.sql", "beside");
    project.page(
        "@Asset(\"a.txt\") @Asset(\"./c.sql\") Object a = AssetPaths.a(); static final String D ="
            + " \"d/\"; @Asset static final String ALL_OF_D = D + \"*\";");
    Build build = project.compileWithEcj();

    assertThat(build.shipped()).containsExactly("a.txt", "d/b.txt", "com/example/c.sql");
    assertThat(build.map("allOfD").require("b.txt").readString()).isEqualTo("d/b.txt");
  }

  @Test
  public void ecjIsToldToUseAPattern() throws Exception {
    project.assets("d/b.txt");
    project.page("@Asset Object get(String x) { return AssetPaths.file(\"d/\" + x); }");
    project.compileWithEcj().failsWith("does not show code to processors", "pattern in value");
  }

  /** As Gradle wraps it. */
  private record Delegating(ProcessingEnvironment delegate) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Exception {
      return method.invoke(delegate, arguments);
    }
  }

  @Test
  public void wrappedEnvironmentIsUnwrapped() throws Exception {
    project.assets("d/b.txt");
    project.wrapEnvironment(
        environment ->
            (ProcessingEnvironment)
                Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {ProcessingEnvironment.class},
                    new Delegating(environment)));
    assertThat(
            project
                .compile("@Asset Object get(String x) { return AssetPaths.file(\"d/\" + x); }")
                .clean()
                .shipped())
        .containsExactly("d/b.txt");
  }

  /** Generates a class in the second round, after another in the first. */
  @SupportedAnnotationTypes("*")
  private static final class Late extends AbstractProcessor {
    private final Deque<String> classes;

    Late(String second) {
      classes = new ArrayDeque<>(List.of("class Early {}", second));
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!classes.isEmpty()) {
        try (Writer out =
            processingEnv
                .getFiler()
                .createSourceFile(classes.size() == 2 ? "com.example.Early" : "com.example.Late")
                .openWriter()) {
          out.write("package com.example; " + classes.remove());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @Test
  public void constantThatAnotherProcessorGeneratesIsWaitedFor() throws Exception {
    project.assets("d/a.txt", "d/b.txt", "d/c.txt", "d/e.txt", "d/unused.txt");
    project.alsoRun(
        () ->
            new Late(
                "class Late { static final String A = \"d/a.txt\", B = \"b\", C = \"d/c.txt\"; }"));
    project.source("Other", "@Asset(\"d/e.txt\") class Other {}");
    project.source(
        "Page",
        """
        import static com.example.AssetPaths.a;
        class Page {
          @Asset(Late.A) static Object a = a();
          @Asset static Object b() { return AssetPaths.file("d/" + Late.B + ".txt"); }
          @Asset static final String C = Late.C;
        }
        """);
    Build build = project.compile().clean();
    assertThat(build.shipped()).containsExactly("d/a.txt", "d/b.txt", "d/c.txt", "d/e.txt");
    assertThat(build.call("Page", "b").toString()).isEqualTo("d/b.txt");
  }

  @Test
  public void assetInAClassThatComesTooLateIsAnError() throws Exception {
    project.assets("a.txt");
    project.alsoRun(() -> new Late("@dev.assetrelocator.Asset(\"a.txt\") class Late {}"));
    project.compile("@Asset(\"a.txt\") int first;").failsWith("generated by another processor");
  }
}
