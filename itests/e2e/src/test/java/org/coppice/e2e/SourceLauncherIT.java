package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The source tree's launcher, over a stand-in for Maven that counts its builds. */
class SourceLauncherIT {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >> builds
      sleep 1
      [ ! -f broken ] || { echo '[ERROR] it does not compile'; exit 1; }
      image=distribution/target/coppice
      mkdir -p $image
      printf '#!/bin/sh\\necho "$@"; cat' > $image/coppice
      chmod +x $image/coppice
      touch distribution/target/built
      """;

  @TempDir Path folder;
  private Path tree;
  private Path source;
  private Coppice coppice;

  @BeforeEach
  void makeASourceTree() throws IOException {
    tree = folder.resolve("my clone");
    source = Files.createDirectories(tree.resolve("bundles/api/src/main")).resolve("A.java");
    Files.createFile(source);
    Files.createFile(tree.resolve("pom.xml"));
    Path script = tree.resolve("coppice");
    Files.copy(
        SharedData.projectRoot().resolve("coppice"), script, StandardCopyOption.COPY_ATTRIBUTES);
    assertThat(Files.writeString(folder.resolve("mvn"), MAVEN).toFile().setExecutable(true))
        .isTrue();
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my clone/coppice"));
    coppice = Coppice.in(folder).launcher(link).env("PATH", folder + ":" + System.getenv("PATH"));
  }

  @Test
  void severalCallsAtOnceShareOneBuildAndAChangeBringsAnother() throws IOException {
    List<CompletableFuture<Outcome>> calls =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> coppice.input("text\n").run("a b"), task -> new Thread(task).start()))
            .toList();
    calls.forEach(
        call -> assertThat(call.join().succeeded().lines()).containsExactly("a b", "text"));
    assertThat(coppice.run().succeeded().err()).isEmpty();
    assertThat(tree.resolve("builds")).content().hasLineCount(1);

    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(1)));
    coppice.run().succeeded();
    assertThat(tree.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void aFailedBuildShowsItsErrorAndAKilledOneBlocksNothing() throws IOException {
    Path target = Files.createDirectories(tree.resolve("distribution/target"));
    Files.createSymbolicLink(target.resolve("building"), Path.of("2147483647"));
    Files.createFile(tree.resolve("broken"));
    coppice.run().failed(1, "it does not compile", "the build failed");

    Files.delete(tree.resolve("broken"));
    coppice.run().succeeded();
  }
}
