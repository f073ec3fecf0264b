package org.coppice.feature.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.model.Glue;
import org.coppice.core.text.Tokens;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * Features that are sums of counted events, each times a factor. They express the penalties and
 * glue scores of imported Joshua and cdec systems.
 */
@Component(property = Services.NAME + "=event-counts")
@Designate(ocd = EventCounts.Config.class)
public final class EventCounts implements FeatureFunction {
  @ObjectClassDefinition(name = "Event counts")
  public @interface Config {
    @AttributeDefinition(
        description =
            "For each term a feature's name, a factor and an event, all separated by spaces. The events are target-word, source-word, rule, glue, sentence, pass-through, arity-N, and word-from-N for target words with an id of N or more")
    String terms() default "";
  }

  private record Term(int feature, double factor, ToIntFunction<Rule> event) {}

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    List<String> tokens = Tokens.split(settings.as(Config.class).terms());
    List<String> names = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i += 3) {
      if (!names.contains(tokens.get(i))) {
        names.add(tokens.get(i));
      }
      try {
        terms.add(
            new Term(
                names.indexOf(tokens.get(i)),
                Double.parseDouble(tokens.get(i + 1)),
                event(tokens.get(i + 2))));
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new UsageException(
            "event-counts: the term for "
                + tokens.get(i)
                + " must go on with a factor and a known event");
      }
    }
    return new Sums(List.copyOf(names), terms.toArray(new Term[0]));
  }

  private static ToIntFunction<Rule> event(String name) {
    String kind = name.replaceFirst("\\d+$", "");
    int number = kind.equals(name) ? 0 : Integer.parseInt(name.substring(kind.length()));
    return switch (kind) {
      case "target-word" -> rule -> wordsFrom(rule.target(), Vocabulary.FIRST_WORD);
      case "source-word" -> rule -> rule.source().length - rule.arity();
      case "word-from-" -> rule -> wordsFrom(rule.target(), number);
      case "rule" -> once(rule -> !isGlue(rule) && rule.kind() != Rule.Kind.PASS_THROUGH);
      case "glue" -> once(rule -> isGlue(rule) && rule.equals(Glue.APPEND));
      case "sentence" -> once(rule -> isGlue(rule) && rule.equals(Glue.START));
      case "pass-through" -> once(rule -> rule.kind() == Rule.Kind.PASS_THROUGH);
      case "arity-" -> once(rule -> !isGlue(rule) && rule.arity() == number);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static ToIntFunction<Rule> once(Predicate<Rule> test) {
    return rule -> test.test(rule) ? 1 : 0;
  }

  private static boolean isGlue(Rule rule) {
    return rule.kind() == Rule.Kind.GLUE;
  }

  private static int wordsFrom(int[] symbols, int lowest) {
    int count = 0;
    for (int symbol : symbols) {
      count += symbol >= lowest ? 1 : 0;
    }
    return count;
  }

  private record Sums(@Override List<String> denseNames, Term[] terms) implements Features {
    @Override
    public void rule(Rule rule, Accumulator values) {
      for (Term term : terms) {
        values.dense(term.feature, term.factor * term.event.applyAsInt(rule));
      }
    }
  }
}
