package dev.assetrelocator.processor.json;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A JSON object whose fields keep their order. A value is a string, a flag, a number, a collection,
 * a map or another such object. Each getter throws an unchecked exception if its field is missing
 * or has another type.
 *
 * <p>It uses only Gson's streams. Binding by reflection would load 250 more classes, which is a
 * tenth of what the processor adds to a small compilation.
 */
public final class JsonFields {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** Parses a text that holds exactly one object. It refuses null, and any number but an int. */
  public static JsonFields parse(String text) {
    try (JsonReader in = new JsonReader(new StringReader(text))) {
      in.setStrictness(Strictness.STRICT);
      JsonFields object = readObject(in);
      checkState(in.peek() == JsonToken.END_DOCUMENT);
      return object;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonFields readObject(JsonReader in) throws IOException {
    JsonFields object = new JsonFields();
    in.beginObject();
    while (in.hasNext()) {
      object.put(in.nextName(), read(in));
    }
    in.endObject();
    return object;
  }

  private static Object read(JsonReader in) throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.BEGIN_OBJECT) {
      return readObject(in);
    } else if (token == JsonToken.BEGIN_ARRAY) {
      List<Object> items = new ArrayList<>();
      in.beginArray();
      while (in.hasNext()) {
        items.add(read(in));
      }
      in.endArray();
      return items;
    }
    return switch (token) {
      case BOOLEAN -> in.nextBoolean();
      case NUMBER -> in.nextInt();
      default -> in.nextString();
    };
  }

  public JsonFields put(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  public boolean has(String name) {
    return fields.containsKey(name);
  }

  private <T> T get(String name, Class<T> type) {
    return type.cast(requireNonNull(fields.get(name), name));
  }

  public String string(String name) {
    return get(name, String.class);
  }

  public boolean flag(String name) {
    return get(name, Boolean.class);
  }

  public int number(String name) {
    return get(name, Integer.class);
  }

  public JsonFields object(String name) {
    return get(name, JsonFields.class);
  }

  public <T> List<T> list(String name, Class<T> itemType) {
    List<T> items = new ArrayList<>();
    for (Object item : get(name, List.class)) {
      items.add(itemType.cast(item));
    }
    return items;
  }

  public List<String> strings(String name) {
    return list(name, String.class);
  }

  public List<JsonFields> objects(String name) {
    return list(name, JsonFields.class);
  }

  /** Returns the fields of an object that has only strings. */
  public Map<String, String> stringsByName(String name) {
    JsonFields object = object(name);
    Map<String, String> strings = new LinkedHashMap<>();
    for (String key : object.fields.keySet()) {
      strings.put(key, object.string(key));
    }
    return strings;
  }

  /** Returns the fields of an object that has only arrays of strings. */
  public SortedMap<String, List<String>> listsByName(String name) {
    JsonFields object = object(name);
    SortedMap<String, List<String>> lists = new TreeMap<>();
    for (String key : object.fields.keySet()) {
      lists.put(key, object.strings(key));
    }
    return lists;
  }

  /** Returns the object as JSON on one line. */
  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      write(this, out);
    } catch (IOException e) {
      throw new AssertionError("A StringWriter does not fail", e);
    }
    return text.toString();
  }

  private static void write(Object value, JsonWriter out) throws IOException {
    if (value instanceof String string) {
      out.value(string);
    } else if (value instanceof Boolean flag) {
      out.value(flag);
    } else if (value instanceof Integer number) {
      out.value(number.longValue());
    } else if (value instanceof Collection<?> items) {
      out.beginArray();
      for (Object item : items) {
        write(item, out);
      }
      out.endArray();
    } else {
      Map<?, ?> map = value instanceof JsonFields object ? object.fields : (Map<?, ?>) value;
      out.beginObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        write(field.getValue(), out.name((String) field.getKey()));
      }
      out.endObject();
    }
  }
}
