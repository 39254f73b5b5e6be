package org.windtck.engine.internal.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes values bit for bit, and reads them back, by their declared type: records, lists, arrays,
 * enums, text and numbers. The bytes name no class, and a new component needs no change here.
 *
 * @param format describes the type down to its leaves, and so changes whenever the bytes would
 */
record RecordCodec(String format, Writer writer, Reader reader) {
  private static final RecordCodec TEXT =
      new RecordCodec(
          "text",
          RecordCodec::writeText,
          in -> new String(in.readNBytes(length(in)), StandardCharsets.UTF_8));

  private static final Map<Type, RecordCodec> LEAVES =
      Map.of(
          String.class, TEXT,
          boolean.class,
              new RecordCodec(
                  "boolean",
                  (out, value) -> out.writeBoolean((Boolean) value),
                  DataInputStream::readBoolean),
          int.class,
              new RecordCodec(
                  "int", (out, value) -> out.writeInt((Integer) value), DataInputStream::readInt),
          long.class,
              new RecordCodec(
                  "long", (out, value) -> out.writeLong((Long) value), DataInputStream::readLong),
          float.class,
              new RecordCodec(
                  "float",
                  (out, value) -> out.writeFloat((Float) value),
                  DataInputStream::readFloat),
          double.class,
              new RecordCodec(
                  "double",
                  (out, value) -> out.writeDouble((Double) value),
                  DataInputStream::readDouble));

  interface Writer {
    void write(DataOutputStream out, Object value) throws IOException, ReflectiveOperationException;
  }

  interface Reader {
    Object read(DataInputStream in) throws IOException, ReflectiveOperationException;
  }

  /** Returns the codec of a type, and refuses one that has a part which could not be kept. */
  static RecordCodec of(Type type) {
    if (type instanceof ParameterizedType generic && generic.getRawType().equals(List.class)) {
      return list(of(generic.getActualTypeArguments()[0]));
    }
    if (type instanceof Class<?> plain) {
      if (plain.isArray()) {
        return array(plain.getComponentType());
      }
      if (plain.isEnum()) {
        return choice(List.of(plain.getEnumConstants()));
      }
      if (plain.isRecord()) {
        return components(plain);
      }
      RecordCodec leaf = LEAVES.get(MethodType.methodType(plain).unwrap().returnType());
      if (leaf != null) {
        return leaf;
      }
    }
    throw new IllegalArgumentException("a " + type.getTypeName() + " cannot be kept on disk");
  }

  private static RecordCodec list(RecordCodec item) {
    return new RecordCodec(
        "list of " + item.format,
        (out, value) -> {
          out.writeInt(((List<?>) value).size());
          for (Object each : (List<?>) value) {
            item.writer.write(out, each);
          }
        },
        in -> {
          List<Object> items = new ArrayList<>();
          for (int left = length(in); left > 0; left--) {
            items.add(item.reader.read(in));
          }
          return List.copyOf(items);
        });
  }

  private static RecordCodec array(Class<?> itemType) {
    RecordCodec item = of(itemType);
    return new RecordCodec(
        item.format + "[]",
        (out, value) -> {
          int length = Array.getLength(value);
          out.writeInt(length);
          for (int i = 0; i < length; i++) {
            item.writer.write(out, Array.get(value, i));
          }
        },
        in -> {
          int length = length(in);
          Object array = Array.newInstance(itemType, length);
          for (int i = 0; i < length; i++) {
            Array.set(array, i, item.reader.read(in));
          }
          return array;
        });
  }

  private static RecordCodec choice(List<?> constants) {
    return new RecordCodec(
        "one of " + constants,
        (out, value) -> out.writeInt(constants.indexOf(value)),
        in -> constants.get(in.readInt()));
  }

  private static RecordCodec components(Class<?> type) {
    RecordComponent[] parts = type.getRecordComponents();
    List<RecordCodec> codecs = Arrays.stream(parts).map(part -> of(part.getGenericType())).toList();
    Class<?>[] types = Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
    return new RecordCodec(
        IntStream.range(0, parts.length)
            .mapToObj(i -> parts[i].getName() + ": " + codecs.get(i).format)
            .collect(Collectors.joining(", ", "(", ")")),
        (out, value) -> {
          for (int i = 0; i < parts.length; i++) {
            codecs.get(i).writer.write(out, opened(parts[i].getAccessor()).invoke(value));
          }
        },
        in -> {
          Object[] values = new Object[parts.length];
          for (int i = 0; i < parts.length; i++) {
            values[i] = codecs.get(i).reader.read(in);
          }
          return opened(type.getDeclaredConstructor(types)).newInstance(values);
        });
  }

  static <T extends AccessibleObject> T opened(T member) {
    member.setAccessible(true);
    return member;
  }

  static void writeText(DataOutputStream out, Object value) throws IOException {
    byte[] bytes = value.toString().getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  /** The stream is over bytes in memory, so it knows how many are left. */
  private static int length(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > in.available()) {
      throw new IOException("a length of " + length + " is more than the entry holds");
    }
    return length;
  }
}
