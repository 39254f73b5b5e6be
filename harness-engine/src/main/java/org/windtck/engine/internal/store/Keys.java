package org.windtck.engine.internal.store;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.windtck.formats.internal.hash.Sha256;

/** Hashes values field by field, so that a field added to one of them is part of its key. */
public final class Keys {
  /** A function cannot be looked into, so it is known by its values at these speeds in m/s. */
  private static final double[] SPEEDS = {0.5, 2, 5, 11, 25, 60};

  private Keys() {}

  /** Returns the SHA-256, in hexadecimal, of immutable values that hold no cycle and no null. */
  public static String of(Object... values) {
    MessageDigest digest = Sha256.start();
    try (DataOutputStream out =
        new DataOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest))) {
      add(out, values);
    } catch (IOException | IllegalAccessException e) {
      throw new IllegalStateException("hashing needs no file, and opens the fields first", e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static void add(DataOutputStream out, Object value)
      throws IOException, IllegalAccessException {
    if (value instanceof Double number) {
      // Its text differs between releases of Java.
      out.writeDouble(number);
    } else if (value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Enum) {
      RecordCodec.writeText(out, value);
    } else if (value instanceof List<?> list) {
      add(out, list.toArray());
    } else if (value instanceof Optional<?> optional) {
      add(out, optional.stream().toArray());
    } else if (value instanceof OptionalDouble optional) {
      add(out, optional.stream().toArray());
    } else if (value instanceof DoubleUnaryOperator function) {
      add(out, Arrays.stream(SPEEDS).map(function).toArray());
    } else if (value.getClass().isArray()) {
      int length = Array.getLength(value);
      out.writeInt(length);
      for (int i = 0; i < length; i++) {
        add(out, Array.get(value, i));
      }
    } else {
      Field[] fields = value.getClass().getDeclaredFields();
      Arrays.sort(fields, Comparator.comparing(Field::getName));
      for (Field field : fields) {
        if (!Modifier.isStatic(field.getModifiers())) {
          RecordCodec.writeText(out, field.getName());
          add(out, RecordCodec.opened(field).get(value));
        }
      }
    }
  }
}
