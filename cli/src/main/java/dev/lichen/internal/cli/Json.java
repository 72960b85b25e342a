package dev.lichen.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.primitives.Doubles;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.variables.PointText;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/**
 * Prints maps, lists, numbers, booleans and text as JSON, which has no NaN or infinity: they become
 * text.
 */
final class Json {
  private Json() {}

  static void print(PrintWriter out, Object value) {
    try (JsonGenerator json =
        new JsonFactory()
            .createGenerator(out)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .useDefaultPrettyPrinter()) {
      write(json, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println();
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof PointText point) {
      write(json, point.values());
    } else if (value instanceof double[] point) {
      write(json, Doubles.asList(point));
    } else if (value instanceof Double real && Double.isFinite(real)) {
      json.writeNumber(Numbers.exact(real));
    } else if (value instanceof Integer || value instanceof Long || value instanceof Boolean) {
      json.writeRawValue(value.toString());
    } else {
      json.writeString(value.toString());
    }
  }
}
