package org.coppice.web.libre;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translator;
import org.coppice.web.http.BoundedExecutor;
import org.coppice.web.http.Deadline;

/** A translator that applies a function to its text, and notes what it was asked. */
record Rewriter(UnaryOperator<String> rewrite, List<String> asked) implements Translator {
  Rewriter(UnaryOperator<String> rewrite) {
    this(rewrite, Collections.synchronizedList(new ArrayList<>()));
  }

  @Override
  public String sourceLanguage() {
    return "de";
  }

  @Override
  public String targetLanguage() {
    return "en";
  }

  @Override
  public List<Translation> translate(Request request) {
    asked.add(request.text());
    return List.of(Translation.of(rewrite.apply(request.text())));
  }

  Texts on(BoundedExecutor executor) {
    return new Texts(this, text -> false, executor, new Deadline(600));
  }
}
