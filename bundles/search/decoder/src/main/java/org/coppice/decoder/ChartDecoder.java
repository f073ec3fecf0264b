package org.coppice.decoder;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.decode.Decoder;
import org.coppice.api.decode.Search;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The chart decoder as a service. */
@Component(property = Services.NAME + "=chart")
@Designate(ocd = ChartDecoder.Config.class)
public final class ChartDecoder implements Decoder {
  @ObjectClassDefinition(name = "Chart decoder")
  public @interface Config {
    @AttributeDefinition(description = "The cube-pruning pop limit of each span", min = "1")
    int beam() default 100;

    @AttributeDefinition(
        description =
            "How fast the beam narrows on spans that a coarse pass finds unlikely; 0 for not at all. A table with labels has no coarse pass",
        min = "0")
    double taper() default 0.3;

    @AttributeDefinition(
        description = "The most source words that a rule and its gaps may cover; glue has no limit",
        min = "1")
    int maxSpan() default 20;

    @AttributeDefinition(
        description =
            "The rules kept for each source side and gap labels, best by model score; 0 for all",
        min = "0")
    int tableLimit() default 20;

    @AttributeDefinition(
        description =
            "The rules read for each source side, in the table's order, before table-limit chooses; 0 for all. A table with labels is read whole",
        min = "0")
    int readLimit() default 100;

    @AttributeDefinition(
        description = "Also use the minimal rules that were added to make training pairs reachable")
    boolean addedRules() default false;

    @AttributeDefinition(description = "The most relabelling (unary) rules in a row", min = "0")
    int unaryDepth() default 2;

    @AttributeDefinition(
        description =
            "Labels, between spaces, with which one phrase can be a sentence without any other glue",
        required = false)
    String topLabels() default "";

    @AttributeDefinition(
        description =
            "The distinct translations that are rescored, if the model has features of whole translations and none steers",
        min = "1")
    int rescore() default 100;

    @AttributeDefinition(
        description =
            "The beam with which a model that reads word by word, such as neural, steers through the forest; 0 to rescore a list instead",
        min = "0")
    int steer() default 8;

    @AttributeDefinition(
        description = "The memory for scored rules, in MB; at most a quarter of the heap is used",
        min = "1")
    int ruleCache() default 512;
  }

  @Override
  public Search prepare(Model model, Weights weights, Settings settings) {
    return new ChartSearch(model, weights, SearchOptions.of(settings.as(Config.class)));
  }
}
