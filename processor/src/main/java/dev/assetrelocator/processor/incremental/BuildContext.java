package dev.assetrelocator.processor.incremental;

import com.google.common.collect.ImmutableSortedMap;
import dev.assetrelocator.processor.json.JsonFields;
import dev.assetrelocator.processor.model.BuildLayout;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a build plugin knows about a compilation and the compiler does not.
 *
 * @param options the defaults of the processor's options, by their names without the prefix
 * @param generatedClasses maps each class that was generated for a dependency to the path of that
 *     dependency
 * @param layout is null for Maven, whose folders the processor finds by convention
 */
public record BuildContext(
    Map<String, String> options,
    Map<String, String> generatedClasses,
    @Nullable BuildLayout layout) {
  public BuildContext {
    options = ImmutableSortedMap.copyOf(options);
    generatedClasses = ImmutableSortedMap.copyOf(generatedClasses);
  }

  JsonFields toJson() {
    JsonFields json =
        new JsonFields().put("options", options).put("generatedClasses", generatedClasses);
    return layout == null
        ? json
        : json.put(
            "layout",
            new JsonFields()
                .put("search", layout.search())
                .put("allowed", layout.allowed())
                .put("resources", layout.resources())
                .put("sources", layout.sources())
                .put("build", layout.build()));
  }

  static BuildContext of(JsonFields json) {
    return new BuildContext(
        json.stringsByName("options"),
        json.stringsByName("generatedClasses"),
        json.has("layout") ? layoutOf(json.object("layout")) : null);
  }

  private static BuildLayout layoutOf(JsonFields json) {
    return new BuildLayout(
        json.strings("search"),
        json.strings("allowed"),
        json.strings("resources"),
        json.strings("sources"),
        json.string("build"));
  }
}
