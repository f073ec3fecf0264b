package org.coppice.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class JavadocTest {
  private final Map<String, String> comments = new TreeMap<>();

  @Test
  void everyPublicTypeAndMethodIsDocumentedAndEveryServiceStatesItsThreading() throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
            javac.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        Stream<Path> tree = Files.walk(Path.of("src/main/java"))) {
      var sources = files.getJavaFileObjectsFromPaths(tree.filter(Files::isRegularFile).toList());
      JavacTask task = (JavacTask) javac.getTask(null, files, null, null, null, sources);
      for (CompilationUnitTree source : task.parse()) {
        new PublicMembers(Trees.instance(task)).scan(source, "");
      }
    }

    assertThat(comments).containsKeys(".Learner", ".Learner.Session.learn(2)");
    assertThat(comments.keySet()).filteredOn(name -> comments.get(name).isEmpty()).isEmpty();
    assertThat(comments.keySet())
        .filteredOn(name -> comments.get(name).startsWith("Service:"))
        .filteredOn(name -> !comments.get(name).toLowerCase(Locale.ROOT).contains("thread"))
        .isEmpty();
  }

  private final class PublicMembers extends TreePathScanner<Void, String> {
    private final Trees trees;

    PublicMembers(Trees trees) {
      this.trees = trees;
    }

    @Override
    public Void visitClass(ClassTree type, String outer) {
      String name = outer + "." + type.getSimpleName();
      return note(name, type.getModifiers()) ? super.visitClass(type, name) : null;
    }

    @Override
    public Void visitMethod(MethodTree method, String type) {
      if (!method.getModifiers().toString().contains("@Override")) {
        note(
            type + "." + method.getName() + "(" + method.getParameters().size() + ")",
            method.getModifiers());
      }
      return null;
    }

    private boolean note(String name, ModifiersTree modifiers) {
      boolean inInterface =
          getCurrentPath().getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE;
      Set<Modifier> flags = modifiers.getFlags();
      boolean isPublic =
          flags.contains(Modifier.PUBLIC) || (inInterface && !flags.contains(Modifier.PRIVATE));
      if (isPublic) {
        comments.put(name, Objects.toString(trees.getDocComment(getCurrentPath()), "").strip());
      }
      return isPublic;
    }
  }
}
