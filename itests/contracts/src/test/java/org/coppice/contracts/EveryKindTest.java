package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.command.Subcommand;
import org.junit.jupiter.api.Test;

class EveryKindTest {
  private static final Path API = Path.of("../../bundles/api/src/main/java");

  /** A kind that plug-ins provide is a consumer type whose Javadoc calls it a service. */
  private static final Pattern KIND =
      Pattern.compile("(?s)/\\*\\*[\\s*]*Service:(?:(?!\\*/).)*\\*/\\s*@ConsumerType\\s");

  @Test
  void everyKindOfServiceThatAPluginCanProvideHasAContract() throws Exception {
    List<String> kinds = new ArrayList<>(List.of(Subcommand.class.getSimpleName()));
    try (Stream<Path> files = Files.walk(API)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (KIND.matcher(Files.readString(file)).find()) {
          kinds.add(file.getFileName().toString().replace(".java", ""));
        }
      }
    }

    assertThat(kinds).contains("Learner", "Stage", "Engine").doesNotContain("Training");
    for (String kind : kinds) {
      Class<?> contract = Class.forName("org.coppice.contracts." + kind + "Contract");
      assertThat(contract).isPublic().isAbstract();
      assertThat(contract.getGenericSuperclass().getTypeName()).endsWith("." + kind + ">");
      assertThat(contract.getDeclaredMethods())
          .anyMatch(method -> method.isAnnotationPresent(Test.class));
    }
  }
}
