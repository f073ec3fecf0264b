package org.coppice.pipeline.run;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.api.pipeline.Step;
import org.coppice.core.io.LineReader;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Reads a pipeline's YAML. Only the node tree is built, so values stay text and tags do nothing.
 */
final class PipelineFile {
  private static final String STAGES = "stages";
  private static final String ID = "id";
  private static final int MAX_CHARACTERS = 1 << 20;

  private final String file;
  private final List<Step> steps = new ArrayList<>();

  private PipelineFile(String file) {
    this.file = file;
  }

  static Pipeline read(String name, String file, LineReader lines) {
    StringBuilder text = new StringBuilder();
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (text.append(line).append('\n').length() > MAX_CHARACTERS) {
        throw new UsageException(file + ": too large for a pipeline; is it the right file?");
      }
    }
    PipelineFile reader = new PipelineFile(file);
    reader.readSteps(reader.compose(text.toString()));
    return new Pipeline(name, reader.steps);
  }

  private Node compose(String text) {
    try {
      Node root = new Yaml(new LoaderOptions()).compose(new StringReader(text));
      if (root == null) {
        throw new UsageException(file + ": empty; list the steps under `stages:`");
      }
      return root;
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
      throw new UsageException(file + ":" + line + ": not valid YAML: " + e.getProblem());
    } catch (YAMLException e) {
      throw new UsageException(file + ": not valid YAML: " + e.getMessage());
    }
  }

  private void readSteps(Node root) {
    Map<String, Node> sections = fields(root, "a pipeline lists its steps under `stages:`");
    Node stages = sections.remove(STAGES);
    if (!sections.isEmpty()) {
      Map.Entry<String, Node> stray = sections.entrySet().iterator().next();
      throw error(
          stray.getValue(),
          "unknown section '" + stray.getKey() + "'; a pipeline has only `stages:`");
    }
    if (!(stages instanceof SequenceNode list) || list.getValue().isEmpty()) {
      throw error(root, "`stages:` must list at least one step, such as `- align: {use: hmm}`");
    }
    list.getValue().forEach(this::readStep);
  }

  private void readStep(Node item) {
    String form = "write each step as `- stage` or `- stage: {key: value}`";
    Map<String, String> settings = new TreeMap<>();
    String stage;
    if (item instanceof ScalarNode name) {
      stage = name.getValue();
    } else {
      Map<String, Node> step = fields(item, form);
      if (step.size() != 1) {
        throw error(item, form + "; indent its settings further than its name");
      }
      stage = step.keySet().iterator().next();
      Node body = step.values().iterator().next();
      if (!(body instanceof ScalarNode empty && empty.getValue().isEmpty())) {
        fields(body, form).forEach((key, value) -> settings.put(key, value(value)));
      }
    }
    long earlier = steps.stream().filter(step -> step.stage().equals(stage)).count();
    String id =
        Objects.requireNonNullElse(
            settings.remove(ID), earlier == 0 ? stage : stage + "-" + (earlier + 1));
    steps.add(new Step(id, stage, Settings.of(settings), place(item)));
  }

  private String value(Node node) {
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(this::scalar).collect(Collectors.joining(","))
        : scalar(node);
  }

  private String scalar(Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw error(node, "a setting takes one value or a flat list");
  }

  private Map<String, Node> fields(Node node, String otherwise) {
    if (!(node instanceof MappingNode mapping)) {
      throw error(node, otherwise);
    }
    Map<String, Node> fields = new LinkedHashMap<>();
    for (NodeTuple field : mapping.getValue()) {
      String key = scalar(field.getKeyNode());
      if (fields.put(key, field.getValueNode()) != null) {
        throw error(field.getKeyNode(), "'" + key + "' is given twice; keep one");
      }
    }
    return fields;
  }

  private String place(Node node) {
    return file + ":" + (node.getStartMark().getLine() + 1);
  }

  private UsageException error(Node node, String message) {
    return new UsageException(place(node) + ": " + message);
  }
}
