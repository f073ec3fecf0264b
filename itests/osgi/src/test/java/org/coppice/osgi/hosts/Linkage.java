package org.coppice.osgi.hosts;

import aQute.bnd.classfile.ClassFile;
import aQute.bnd.classfile.ConstantPool;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Finds what some classes use of some libraries, and those libraries lack. */
final class Linkage {
  private final Map<String, JarFile> libraryOfClass = new HashMap<>();
  private final Set<String> packages = new TreeSet<>();
  private final Map<String, ClassFile> parsed = new HashMap<>();

  Linkage(Collection<JarFile> libraries) {
    for (JarFile library : libraries) {
      for (JarEntry entry : classesIn(library)) {
        String name = entry.getName().replaceFirst("\\.class$", "");
        libraryOfClass.put(name, library);
        packages.add(packageOf(name));
      }
    }
  }

  /** The classes, fields and methods that a bundle's own classes would not find. */
  Set<String> missingFor(Path bundle) throws IOException {
    Set<String> missing = new TreeSet<>();
    try (JarFile jar = new JarFile(bundle.toFile())) {
      for (JarEntry entry : classesIn(jar)) {
        ConstantPool pool = parse(jar, entry.getName()).constant_pool;
        for (int i = 1; i < pool.size(); i++) {
          if (pool.entry(i) instanceof ConstantPool.ClassInfo) {
            String type = pool.className(i);
            if (packages.contains(packageOf(type)) && !libraryOfClass.containsKey(type)) {
              missing.add(type);
            }
          } else if (pool.entry(i) instanceof ConstantPool.AbstractRefInfo use) {
            String owner = pool.className(use.class_index);
            ConstantPool.NameAndTypeInfo member = pool.entry(use.name_and_type_index);
            String name = pool.utf8(member.name_index);
            String descriptor = pool.utf8(member.descriptor_index);
            if (libraryOfClass.containsKey(owner) && !has(owner, name, descriptor)) {
              missing.add(owner + "." + name + descriptor);
            }
          }
        }
      }
    }
    return missing;
  }

  private boolean has(String owner, String name, String descriptor) throws IOException {
    ClassFile type = find(owner);
    if (Stream.concat(Stream.of(type.fields), Stream.of(type.methods))
        .filter(member -> !Modifier.isPrivate(member.access))
        .anyMatch(member -> member.name.equals(name) && member.descriptor.equals(descriptor))) {
      return true;
    }
    for (String parent :
        Stream.concat(Stream.ofNullable(type.super_class), Stream.of(type.interfaces)).toList()) {
      if (!name.equals("<init>") && has(parent, name, descriptor)) {
        return true;
      }
    }
    return false;
  }

  /** A class of the libraries, or else of the JDK. */
  private ClassFile find(String name) throws IOException {
    if (!parsed.containsKey(name)) {
      parsed.put(name, parse(libraryOfClass.get(name), name + ".class"));
    }
    return parsed.get(name);
  }

  private static ClassFile parse(JarFile jar, String file) throws IOException {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                jar == null
                    ? ClassLoader.getPlatformClassLoader().getResourceAsStream(file)
                    : jar.getInputStream(jar.getEntry(file))))) {
      return ClassFile.parseClassFile(in);
    }
  }

  private static List<JarEntry> classesIn(JarFile jar) {
    return jar.stream().filter(entry -> entry.getName().matches("[a-z]+/.*\\.class")).toList();
  }

  private static String packageOf(String type) {
    return type.substring(0, Math.max(0, type.lastIndexOf('/')));
  }
}
