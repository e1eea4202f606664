package dev.assetrelocator.processor.transformers.js;

import dev.assetrelocator.processor.paths.Scheme;
import dev.assetrelocator.processor.transformers.common.Excerpt;
import dev.assetrelocator.processor.transformers.common.StringEscapes;
import dev.assetrelocator.processor.transformers.common.UrlRewriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the specifiers and URLs in a module.
 *
 * <p>The release of es-module-lexer that Maven Central has knows no import attributes, and none
 * finds {@code new URL}. {@code NpmIT} compares this scanner with its current release.
 */
public final class ModuleScanner {
  /** Where a reference is written. */
  public enum Kind {
    /** In {@code import} or {@code export from}. */
    STATIC_IMPORT,
    DYNAMIC_IMPORT,
    /** In {@code import.meta.resolve}. */
    RESOLVED_SPECIFIER,
    /** The literal start of a specifier that is computed, as in {@code import("./" + name)}. */
    COMPUTED_IMPORT,
    /** In {@code new URL("a.png", import.meta.url)} or in {@code importScripts}. */
    URL,
    /** The literal start of such a URL that is computed. */
    COMPUTED_URL,
    SOURCE_MAP
  }

  /** A reference, with its escapes decoded. */
  public record Reference(Kind kind, Excerpt value) {
    /** Whether it names a file. A bare specifier such as {@code lit} is for the import map. */
    public boolean isPath() {
      String text = value.text();
      boolean isUrl = kind == Kind.URL || kind == Kind.COMPUTED_URL || kind == Kind.SOURCE_MAP;
      return (isUrl
              || text.startsWith("./")
              || text.startsWith("../")
              || Scheme.of(text).isDependency())
          && UrlRewriter.isReference(text);
    }

    public boolean isImport() {
      return kind == Kind.STATIC_IMPORT || kind == Kind.DYNAMIC_IMPORT;
    }
  }

  static final Pattern SOURCE_MAP = Pattern.compile("/[/*][#@]\\s*sourceMappingURL=([^\\s'\"`*]+)");

  /** The rest of a short computed URL. It only decides a warning, so it need not be exact. */
  private static final Pattern COMPUTED_URL_END =
      Pattern.compile("[^,;\\n]{0,200},\\s*import\\.meta\\.url");

  private final CharSequence code;
  private final List<Reference> references = new ArrayList<>();
  private final JsLexer lexer;
  private Token token = new Token(Token.Type.END, "", 0, 0);

  private ModuleScanner(CharSequence code) {
    this.code = code;
    this.lexer = new JsLexer(code, this::comment);
  }

  /** Returns the references in the order of the text. */
  public static List<Reference> scan(CharSequence code) throws JsSyntaxException {
    ModuleScanner scanner = new ModuleScanner(code);
    scanner.advance();
    while (scanner.token.type() != Token.Type.END) {
      scanner.step();
    }
    scanner.references.sort(Comparator.comparingInt(reference -> reference.value().start()));
    return scanner.references;
  }

  /** Reads at least one token. A token that ends a pattern is left for the next step. */
  private void step() throws JsSyntaxException {
    boolean isAtTopLevel = lexer.context.isAtTopLevel();
    if (accept("import")) {
      afterImport(isAtTopLevel);
    } else if (isAtTopLevel && accept("export")) {
      if (token.is("*") || token.is("{")) {
        clause();
      }
    } else if (accept("new")) {
      boolean isGlobal =
          (accept("self") || accept("globalThis") || accept("window")) && accept(".");
      if ((isGlobal ? acceptProperty("URL") : accept("URL")) && accept("(")) {
        urlArguments();
      }
    } else if (accept("URL")) {
      if (accept(".") && acceptProperty("parse") && accept("(")) {
        urlArguments();
      }
    } else if (accept("importScripts")) {
      while (accept("(") || accept(",")) {
        if (!wholeArgument(Kind.URL, Kind.COMPUTED_URL)) {
          return;
        }
      }
    } else {
      advance();
    }
  }

  private void afterImport(boolean isAtTopLevel) throws JsSyntaxException {
    if (accept(".")) {
      if ((acceptProperty("source") || acceptProperty("defer")) && accept("(")) {
        importArgument();
      } else if (acceptProperty("meta")
          && accept(".")
          && acceptProperty("resolve")
          && accept("(")) {
        wholeArgument(Kind.RESOLVED_SPECIFIER, Kind.COMPUTED_IMPORT);
      }
    } else if (accept("(")) {
      importArgument();
    } else if (isAtTopLevel && token.type() == Token.Type.STRING) {
      staticSpecifier();
    } else if (isAtTopLevel) {
      clause();
    }
  }

  /** Reads the names of an import or an export, and the specifier if {@code from} follows. */
  private void clause() throws JsSyntaxException {
    while (token.type() == Token.Type.WORD || token.is("*") || token.is(",")) {
      if (accept("as")) {
        // The name after it may be a string.
        if (token.type() == Token.Type.STRING) {
          advance();
        }
      } else if (!accept("from")) {
        advance();
      } else if (token.type() == Token.Type.STRING) {
        staticSpecifier();
        return;
      }
    }
    if (accept("{")) {
      while (!accept("}")) {
        advance();
      }
      if (accept("from") && token.type() == Token.Type.STRING) {
        staticSpecifier();
      }
    }
  }

  private void staticSpecifier() throws JsSyntaxException {
    add(Kind.STATIC_IMPORT, token);
    lexer.context.endStatement();
    advance();
  }

  private void importArgument() throws JsSyntaxException {
    wholeArgument(Kind.DYNAMIC_IMPORT, Kind.COMPUTED_IMPORT);
  }

  /** Adds an argument that starts with a literal, and returns whether that is all of it. */
  private boolean wholeArgument(Kind ifWhole, Kind ifComputed) throws JsSyntaxException {
    int parentheses = 0;
    while (accept("(")) {
      parentheses++;
    }
    Token argument = token;
    if (!acceptText()) {
      return false;
    }
    while (parentheses > 0 && accept(")")) {
      parentheses--;
    }
    boolean isWhole =
        argument.type() == Token.Type.STRING
            && parentheses == 0
            && (token.is(")") || token.is(","));
    add(isWhole ? ifWhole : ifComputed, argument);
    return isWhole;
  }

  private void urlArguments() throws JsSyntaxException {
    Token argument = token;
    if (!acceptText()) {
      return;
    } else if (argument.type() == Token.Type.STRING && accept(",")) {
      // Vite's output has "" + import.meta.url.
      boolean isPrefixed = token.type() == Token.Type.STRING && token.end() - token.start() == 2;
      if ((!isPrefixed || (acceptText() && accept("+"))) && acceptOwnUrl()) {
        add(Kind.URL, argument);
      }
    } else if (COMPUTED_URL_END.matcher(code).region(argument.end(), code.length()).lookingAt()) {
      add(Kind.COMPUTED_URL, argument);
    }
  }

  private boolean acceptOwnUrl() throws JsSyntaxException {
    if (!accept("import")) {
      return false;
    } else if (accept("(")) {
      importArgument();
      return false;
    }
    return accept(".")
        && acceptProperty("meta")
        && accept(".")
        && acceptProperty("url")
        && (token.is(")") || token.is(","));
  }

  private void comment(Token comment) {
    Matcher map = SOURCE_MAP.matcher(code).region(comment.start(), comment.end());
    if (map.lookingAt()) {
      references.add(new Reference(Kind.SOURCE_MAP, Excerpt.of(code, map.start(1), map.end(1))));
    }
  }

  private void add(Kind kind, Token literal) {
    int end = literal.end() - (literal.type() == Token.Type.STRING ? 1 : "${".length());
    references.add(new Reference(kind, StringEscapes.decode(code, literal.start() + 1, end)));
  }

  private boolean accept(String text) throws JsSyntaxException {
    return advanceIf(token.is(text));
  }

  private boolean acceptProperty(String name) throws JsSyntaxException {
    return advanceIf(token.isProperty(name));
  }

  private boolean acceptText() throws JsSyntaxException {
    return advanceIf(
        token.type() == Token.Type.STRING || token.type() == Token.Type.TEMPLATE_START);
  }

  private boolean advanceIf(boolean condition) throws JsSyntaxException {
    if (condition) {
      advance();
    }
    return condition;
  }

  private void advance() throws JsSyntaxException {
    token = lexer.next();
  }
}
