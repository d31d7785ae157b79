package org.catchlimit.core.settings;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into values, within limits. No object is ever built from it. */
final class Yaml {
  private static final int MOST_DEPTH = 20;
  private static final int MOST_ALIASES = 50;
  private static final int MOST_VALUES = 300_000;

  private final IntFunction<String> placeOfLine;
  private final int[] codePoints;
  private int values;

  private Yaml(String text, IntFunction<String> placeOfLine) {
    codePoints = text.codePoints().toArray();
    this.placeOfLine = placeOfLine;
  }

  static Value parse(String text, IntFunction<String> placeOfLine) {
    var options = new LoaderOptions();
    options.setNestingDepthLimit(MOST_DEPTH);
    options.setMaxAliasesForCollections(MOST_ALIASES);
    options.setMergeOnCompose(true);
    var reader = new StreamReader(text);
    var yaml = new Yaml(text, placeOfLine);
    try {
      Node root =
          new Composer(new ParserImpl(reader, options), new Resolver(), options).getSingleNode();
      return root == null ? Value.Fields.NONE : yaml.convert(root, root.getStartMark(), 0);
    } catch (MarkedYAMLException fault) {
      throw yaml.refusal(
          fault.getProblemMark() == null ? reader.getMark() : fault.getProblemMark(),
          "this is not valid YAML ("
              + fault.getProblem()
              + "). Write \"key: value\", indent with spaces, and put text that has : or # in quotes.");
    } catch (YAMLException | IllegalArgumentException | ClassCastException fault) {
      throw yaml.refusal(
          reader.getMark(),
          "this cannot be read as settings ("
              + fault.getMessage()
              + "). Keep it to plain keys, values and lists.");
    }
  }

  private Value convert(Node node, Mark mark, int depth) {
    if (depth > MOST_DEPTH || ++values > MOST_VALUES) {
      throw refusal(
          mark,
          "with its aliases written out, this is over the limit of 20 levels or 300,000 values. Use fewer aliases.");
    }
    String place = placeOfLine.apply(mark.getLine() + 1);
    if (node instanceof SequenceNode list) {
      return new Value.Items(
          list.getValue().stream()
              .map(item -> convert(item, item.getStartMark(), depth + 1))
              .toList(),
          place,
          written(list));
    }
    if (!(node instanceof MappingNode map)) {
      return new Value.Text(((ScalarNode) node).getValue().strip(), place);
    }
    Map<String, Value> fields = new LinkedHashMap<>();
    for (NodeTuple entry : map.getValue()) {
      Mark at = entry.getKeyNode().getStartMark();
      String key = convert(entry.getKeyNode(), at, depth + 1).shown();
      Value earlier = fields.put(key, convert(entry.getValueNode(), at, depth + 1));
      if (earlier != null) {
        throw refusal(
            at, Problems.quote(key) + " is also given at " + earlier.place() + ". Keep one.");
      }
    }
    return new Value.Fields(fields, place);
  }

  private String written(SequenceNode list) {
    int start = list.getStartMark().getIndex() + 1;
    int end = Math.min(codePoints.length, list.getEndMark().getIndex()) - 1;
    return list.getFlowStyle() == DumperOptions.FlowStyle.FLOW && start < end
        ? new String(codePoints, start, end - start)
        : "";
  }

  private InvalidInput refusal(Mark mark, String cause) {
    return new InvalidInput(placeOfLine.apply(mark.getLine() + 1) + ": " + cause);
  }
}
