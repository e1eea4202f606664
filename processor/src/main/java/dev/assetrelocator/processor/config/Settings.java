package dev.assetrelocator.processor.config;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static dev.assetrelocator.runtime.internal.Quoting.quote;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.assetrelocator.processor.config.template.NameTemplate;
import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.diagnostics.Origin;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.paths.SlashPaths;
import dev.assetrelocator.processor.paths.WebRoots;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/**
 * The value of each {@link Setting} for a file, and the output name that follows from them.
 * Instances are immutable.
 */
public final class Settings {
  /**
   * The values that an option, a rule or a customizer has set. The other settings have their
   * defaults.
   */
  private final ImmutableMap<Setting<?>, Setting.Value<?>> values;

  private Settings(ImmutableMap<Setting<?>, Setting.Value<?>> values) {
    this.values = values;
  }

  /**
   * Returns the settings of a file that no rule applies to. An invalid option is reported and
   * ignored.
   */
  public static Settings of(Options options, Problems problems) {
    Options.Output output = options.output();
    Settings settings =
        new Settings(ImmutableMap.of())
            .withOption(Setting.BASE, Optional.of(output.base()), problems)
            .withOption(Setting.EMIT, Optional.of(Boolean.toString(output.emit())), problems)
            .withOption(Setting.NAME, output.name(), problems)
            .withOption(Setting.PUBLIC_PATH, output.publicPath(), problems);
    output
        .name()
        .ifPresent(name -> RuleLinter.checkName(name, "Option assets.name", Origin.NONE, problems));
    RuleLinter.checkBase(output.base(), "Option assets.base", Origin.NONE, problems);
    return settings;
  }

  private Settings withOption(Setting<?> setting, Optional<String> text, Problems problems) {
    try {
      return text.isEmpty() ? this : with(setting, List.of(text.get()));
    } catch (BadInputException e) {
      problems.error(Origin.NONE, "Option " + Options.PREFIX + e.getMessage());
      return this;
    }
  }

  public <T> T get(Setting<T> setting) {
    return value(setting).parsed();
  }

  /**
   * Returns the value as a rule would write it. Only a list can have more or fewer texts than one.
   */
  public ImmutableList<String> texts(Setting<?> setting) {
    return value(setting).texts();
  }

  @SuppressWarnings("unchecked") // put() stores only a value of its key's type.
  private <T> Setting.Value<T> value(Setting<T> setting) {
    Setting.Value<?> value = values.get(setting);
    return value == null ? setting.defaultValue() : (Setting.Value<T>) value;
  }

  /** Returns a copy in which {@code setting} has the value that {@code texts} spell. */
  public <T> Settings with(Setting<T> setting, List<String> texts) throws BadInputException {
    return put(setting, setting.parse(texts));
  }

  /** Returns a copy in which {@code setting} has the default value of its attribute. */
  public <T> Settings withDefault(Setting<T> setting) {
    return put(setting, setting.defaultValue());
  }

  /** Returns a copy in which {@code setting} has the value that it has in {@code other}. */
  public <T> Settings withValueFrom(Settings other, Setting<T> setting) {
    return put(setting, other.value(setting));
  }

  private <T> Settings put(Setting<T> setting, Setting.Value<T> value) {
    if (value.texts().equals(texts(setting))) {
      return this;
    }
    return new Settings(
        ImmutableMap.<Setting<?>, Setting.Value<?>>builder()
            .putAll(values)
            .put(setting, value)
            .buildKeepingLast());
  }

  /**
   * Whether a file with these settings is a template, which a server renders and must not publish.
   */
  public boolean isTemplate(String sourcePath) {
    return get(Setting.USE).contains("thymeleaf")
        && mediaType(SlashPaths.extension(sourcePath)).contains("html");
  }

  /** Returns these settings with the default base in place of one that is served. */
  public Settings unserved() {
    return WebRoots.isServed(get(Setting.BASE)) ? withDefault(Setting.BASE) : this;
  }

  /** Returns the media type that is set, or else the usual one for {@code extension}. */
  public String mediaType(String extension) {
    String type = get(Setting.MEDIA_TYPE);
    return type.isEmpty() ? MediaTypes.of(extension) : type;
  }

  /**
   * Fails if the name template has a placeholder such as {@code [2]} and the regular expression has
   * no such group.
   */
  void checkGroups() throws BadInputException {
    int used = get(Setting.NAME).highestGroup();
    int groups = get(Setting.REG_EXP).map(regExp -> regExp.matcher("").groupCount()).orElse(-1);
    if (used > groups) {
      throw new BadInputException(
          "The name "
              + quoted(Setting.NAME)
              + " uses ["
              + used
              + "], but "
              + (groups < 0
                  ? "there is no regExp to take that group from."
                  : "the regExp "
                      + quoted(Setting.REG_EXP)
                      + " has no such group. Its last group is ["
                      + groups
                      + "]."));
    }
  }

  /** Returns the name of a file below the base, which is also its path in the public URL. */
  public NameTemplate.Name name(
      String sourcePath, String extension, String query, NameTemplate.Hasher hasher)
      throws BadInputException {
    NameTemplate template = get(Setting.NAME);
    ImmutableList<String> groups =
        template.highestGroup() < 0 ? ImmutableList.of() : groupsIn(sourcePath);
    String stem = SlashPaths.withoutExtension(belowContext(sourcePath));
    return fill(template, new NameTemplate.Input(stem, extension, query, groups, hasher));
  }

  private ImmutableList<String> groupsIn(String sourcePath) throws BadInputException {
    checkGroups();
    Matcher matcher = get(Setting.REG_EXP).orElseThrow().matcher(sourcePath);
    if (!matcher.find()) {
      throw new BadInputException(
          "The regExp "
              + quoted(Setting.REG_EXP)
              + " does not match "
              + quote(sourcePath)
              + ". Make it match, or limit the rule to other files with test.");
    }
    return IntStream.rangeClosed(0, matcher.groupCount())
        .mapToObj(group -> Objects.toString(matcher.group(group), ""))
        .collect(toImmutableList());
  }

  /** Returns the folder of a directory below the base, which is empty if it is the base itself. */
  public NameTemplate.Name folder(String sourcePath, NameTemplate.Hasher hasher)
      throws BadInputException {
    Optional<NameTemplate> template = get(Setting.DIRECTORY_NAME);
    return template.isEmpty()
        ? new NameTemplate.Name(get(Setting.OUTPUT_PATH), "", false)
        : fill(
            template.get(),
            new NameTemplate.Input(belowContext(sourcePath), "", "", ImmutableList.of(), hasher));
  }

  private NameTemplate.Name fill(NameTemplate template, NameTemplate.Input input)
      throws BadInputException {
    NameTemplate.Name name = template.fill(input);
    return new NameTemplate.Name(
        SlashPaths.join(get(Setting.OUTPUT_PATH), name.name()), name.tail(), name.hasHash());
  }

  private String belowContext(String path) {
    String context = get(Setting.CONTEXT);
    return !context.isEmpty() && path.startsWith(context + '/')
        ? path.substring(context.length() + 1)
        : path;
  }

  private String quoted(Setting<?> setting) {
    return quote(texts(setting).get(0));
  }
}
