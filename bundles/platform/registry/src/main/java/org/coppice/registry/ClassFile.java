package org.coppice.registry;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Reads the constant pool of a class file, as section 4.4 of the JVM specification lays it out. */
final class ClassFile {
  private static final int HEADER_BYTES = 8;

  private ClassFile() {}

  /** The classes whose fields or methods a class uses; none if its file cannot be read. */
  static Set<String> usedClasses(ClassLoader loader, String type) {
    try (InputStream file = loader.getResourceAsStream(type.replace('.', '/') + ".class")) {
      return file == null ? Set.of() : owners(new DataInputStream(new BufferedInputStream(file)));
    } catch (IOException e) {
      return Set.of();
    }
  }

  private static Set<String> owners(DataInputStream in) throws IOException {
    in.skipNBytes(HEADER_BYTES);
    String[] texts = new String[in.readUnsignedShort()];
    int[] classNames = new int[texts.length];
    List<Integer> owners = new ArrayList<>();
    for (int i = 1; i < texts.length; i++) {
      switch (in.readUnsignedByte()) {
        case 1 -> texts[i] = in.readUTF();
        case 7 -> classNames[i] = in.readUnsignedShort();
        case 9, 10, 11 -> owners.add(in.readInt() >>> Short.SIZE); // A field or a method.
        case 5, 6 -> { // A long or a double, which takes two places.
          in.skipNBytes(8);
          i++;
        }
        case 3, 4, 12, 17, 18 -> in.skipNBytes(4);
        case 15 -> in.skipNBytes(3);
        case 8, 16, 19, 20 -> in.skipNBytes(2);
        default -> throw new IOException("an unknown kind of constant");
      }
    }
    return owners.stream()
        .map(owner -> texts[classNames[owner]].replace('/', '.'))
        .filter(name -> !name.startsWith("["))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
