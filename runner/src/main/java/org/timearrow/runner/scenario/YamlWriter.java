package org.timearrow.runner.scenario;

import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes nodes as YAML that reads back as the same nodes. */
final class YamlWriter {
    private static final Resolver RESOLVER = new Resolver();
    private static final Set<Tag> UNQUOTED = Set.of(Tag.INT, Tag.FLOAT, Tag.BOOL);

    private YamlWriter() {}

    static String write(Node.Table root) {
        DumperOptions options = new DumperOptions();
        options.setWidth(120);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(convert(root), text);
        return text.toString();
    }

    private static org.yaml.snakeyaml.nodes.Node convert(Node node) {
        if (node instanceof Node.Table table) {
            List<NodeTuple> tuples = table.entries().stream()
                    .map(entry -> new NodeTuple(convert(entry.key()), convert(entry.value())))
                    .toList();
            return new MappingNode(Tag.MAP, tuples, FlowStyle.BLOCK);
        }
        if (node instanceof Node.Items list) {
            boolean flat = list.items().stream().allMatch(Node.Scalar.class::isInstance);
            return new SequenceNode(
                    Tag.SEQ,
                    list.items().stream().map(YamlWriter::convert).toList(),
                    flat ? FlowStyle.FLOW : FlowStyle.BLOCK);
        }
        String value = ((Node.Scalar) node).value();
        Tag tag = RESOLVER.resolve(NodeId.scalar, value, true);
        return new ScalarNode(
                UNQUOTED.contains(tag) ? tag : Tag.STR, value, null, null, DumperOptions.ScalarStyle.PLAIN);
    }
}
