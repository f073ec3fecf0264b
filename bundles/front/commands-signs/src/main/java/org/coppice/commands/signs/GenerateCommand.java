package org.coppice.commands.signs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.GenerationGrammar;
import org.coppice.api.generation.GrammarInducer;
import org.coppice.api.generation.SignGrammars;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Models;
import org.coppice.core.generation.GeneratorChain;
import org.coppice.core.io.Inputs;
import org.coppice.shell.jobs.InOrder;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.InputOption;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.options.SetOption;
import org.coppice.shell.options.TokenizedOption;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Orders bags of signs into sentences. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=generate")
@Command(description = "Orders bags of words, or unordered dependency trees, into sentences.")
public final class GenerateCommand implements Subcommand {
  static final List<String> DEFAULT_GENERATORS = List.of("tncb", "chart");

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description = "A model that induce made. The bags are CoNLL-U trees.")
  private @Nullable Path model;

  @Option(
      names = "--grammar",
      paramLabel = "FILE",
      description = "A sign grammar. Each line is a bag, such as: the(x) dog(x) bark(e,x) PAST(e)")
  private @Nullable Path grammar;

  @Mixin private InputOption input = new InputOption();
  @Mixin private OutputOption output = new OutputOption();
  @Mixin private EncodingOption encoding = new EncodingOption();
  @Mixin private TokenizedOption tokenized = new TokenizedOption();
  @Mixin private SetOption set = new SetOption();

  @Option(
      names = "--generator",
      split = ",",
      paramLabel = "NAME",
      description = "tncb, chart or shift-reduce; several are tried in turn (default: tncb,chart).")
  private @Nullable List<String> generators;

  @Option(
      names = "--trace",
      arity = "0..1",
      fallbackValue = "text",
      paramLabel = "text|json",
      description = "Follows each sentence with its steps, or prints one JSON object for each bag.")
  private @Nullable String trace;

  @Override
  public void run(Invocation call) throws IOException {
    BagPrinter.Style style = style();
    if (grammar != null && model == null) {
      SignGrammars reader = call.service(SignGrammars.class, "fcfg");
      generate(
          call, reader.read(grammar, encoding.charset(), call.work().progress()), style, false);
    } else if (model != null && grammar == null) {
      try (ModelSnapshot snapshot = call.service(Models.class).open(model)) {
        Artefact induced =
            snapshot
                .find(GrammarInducer.ARTEFACT)
                .orElseThrow(
                    () ->
                        new CoppiceException(
                            model
                                + ": this model has no induced grammar; make one with 'coppice induce'"));
        GrammarInducer inducer = call.service(GrammarInducer.class, induced.service());
        generate(
            call,
            inducer.open(snapshot.folder(induced.name())),
            style,
            snapshot.text().tokenized());
      }
    } else {
      throw new UsageException("give either --model or --grammar");
    }
  }

  private BagPrinter.Style style() {
    if (trace == null) {
      return BagPrinter.Style.SENTENCE;
    }
    return switch (trace) {
      case "text" -> BagPrinter.Style.TEXT_TRACE;
      case "json" -> BagPrinter.Style.JSON_TRACE;
      default -> throw new UsageException("--trace takes text or json, not '" + trace + "'");
    };
  }

  private void generate(
      Invocation call, GenerationGrammar signs, BagPrinter.Style style, boolean tokens)
      throws IOException {
    Path file = input.file();
    String name = file == null ? "standard input" : file.toString();
    GeneratorChain chain =
        chain(call, generators == null ? DEFAULT_GENERATORS : generators, set.only("generate"));
    var printer = new BagPrinter(signs, chain, style, tokens || tokenized.isSet(), name);
    try (InputStream opened = file == null ? null : Inputs.open(file)) {
      var bags = signs.bags(opened == null ? call.in() : opened, name, encoding.charset());
      output.write(
          call,
          out ->
              InOrder.map(
                  () -> bags.hasNext() ? bags.next() : null,
                  printer::generate,
                  call.work().threads(),
                  result -> printer.print(result, out, call.work().progress()),
                  out::flush));
    }
    printer.finish();
  }

  static GeneratorChain chain(Invocation call, List<String> names, Settings settings) {
    Catalogue catalogue = call.service(Catalogue.class);
    catalogue.check(Map.of(BagGenerator.class, names), settings);
    return new GeneratorChain(
        names.stream()
            .map(
                name ->
                    new GeneratorChain.Link(
                        name,
                        call.service(BagGenerator.class, name),
                        catalogue.effective(BagGenerator.class, name, settings)))
            .toList());
  }
}
