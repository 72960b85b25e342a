package dev.lichen.internal.spark;

import dev.lichen.error.RunException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;

/** Batches and replies as bytes. Both ends run the same classes, so Java's own format will do. */
final class Serialization {
  private static final ObjectInputFilter PLAIN_DATA =
      ObjectInputFilter.Config.createFilter("dev.lichen.**;java.lang.*;java.time.*;java.util.*;!*");

  private Serialization() {}

  static byte[] encode(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static <T> T decode(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      in.setObjectInputFilter(PLAIN_DATA);
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new RunException("cannot read what Spark delivered: " + e, e);
    }
  }
}
