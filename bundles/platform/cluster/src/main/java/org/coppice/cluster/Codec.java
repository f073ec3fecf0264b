package org.coppice.cluster;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.util.function.UnaryOperator;
import org.coppice.api.CoppiceException;

/** Java's serialization, across bundles: each class goes with the name of its home. Thread-safe. */
record Codec(Classes classes) {
  /** Where classes live. */
  interface Classes {
    /** The name of a class's home, or nothing for one that every class loader sees. */
    String homeOf(Class<?> type);

    Class<?> load(String home, String name) throws ClassNotFoundException;
  }

  private static final int BUFFER = 1 << 16;

  byte[] bytes(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(value, bytes);
    return bytes.toByteArray();
  }

  /** Writes a value, and closes the stream. */
  void write(Object value, OutputStream stream) throws IOException {
    try (stream;
        ObjectOutputStream out =
            new ObjectOutputStream(new BufferedOutputStream(stream, BUFFER)) {
              @Override
              protected void annotateClass(Class<?> type) throws IOException {
                Class<?> element = type;
                while (element.isArray()) {
                  element = element.getComponentType();
                }
                writeUTF(classes.homeOf(element));
              }
            }) {
      out.writeObject(value);
    } catch (NotSerializableException e) {
      throw new CoppiceException(
          "a task holds a "
              + e.getMessage()
              + ", which cannot go to another machine; make it Serializable, or train without --spark",
          e);
    }
  }

  /**
   * Reads a value, and closes the stream.
   *
   * @param entry sees each object that is read, and may replace it
   */
  Object read(InputStream stream, UnaryOperator<Object> entry) throws IOException {
    try (stream;
        ObjectInputStream in = new Input(new BufferedInputStream(stream, BUFFER), entry)) {
      return in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException("the class " + e.getMessage() + " is missing", e);
    }
  }

  private final class Input extends ObjectInputStream {
    private final UnaryOperator<Object> entry;

    Input(InputStream in, UnaryOperator<Object> entry) throws IOException {
      super(in);
      this.entry = entry;
      enableResolveObject(true);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass description)
        throws IOException, ClassNotFoundException {
      String home = readUTF();
      return home.isEmpty() ? super.resolveClass(description) : load(home, description.getName());
    }

    @Override
    protected Object resolveObject(Object value) {
      return entry.apply(value);
    }

    /**
     * An array's name is a bracket for each dimension, an L, the element's name and a semicolon.
     */
    private Class<?> load(String home, String name) throws ClassNotFoundException {
      if (name.startsWith("[L")) {
        return classes.load(home, name.substring(2, name.length() - 1)).arrayType();
      }
      return name.startsWith("[")
          ? load(home, name.substring(1)).arrayType()
          : classes.load(home, name);
    }
  }
}
