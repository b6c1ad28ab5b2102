package org.timearrow.report;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A report, or one of its charts, read back strictly as XML. Values are read off the axes, as a reader would. */
record Page(Node root) {
    private static final Pattern MARKER = Pattern.compile("M([-\\d.]+) ([-\\d.]+)m");

    static Page parse(String html) {
        try {
            return new Page(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(html.replace("<!doctype html>", "")))));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }

    List<Page> all(String path) {
        try {
            NodeList nodes =
                    (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, root, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> new Page(nodes.item(i)))
                    .toList();
        } catch (XPathExpressionException e) {
            throw new AssertionError(e);
        }
    }

    List<String> texts(String path) {
        return all(path).stream().map(found -> found.root().getTextContent()).toList();
    }

    List<String> titles(String section) {
        return texts("//section[@id='" + section + "']//svg/@aria-label");
    }

    Page chart(String title) {
        return all("//svg[@aria-label='" + title + "']").get(0);
    }

    /** The texts of a chart. */
    List<String> words() {
        return texts("text");
    }

    /** The cells under a heading of the table of results. */
    List<String> column(String heading) {
        int index = texts("(//section[@id='results']//table)[1]//th").indexOf(heading) + 1;
        return texts("(//section[@id='results']//table)[1]//td[" + index + "]");
    }

    /** The pixel of the tick with this label on the axis "x" or "y". */
    double tick(String axis, String label) {
        String anchor = axis.equals("x") ? "middle" : "end";
        double written = Double.parseDouble(texts("text[@text-anchor='" + anchor + "' and .='" + label + "']/@" + axis)
                .get(0));
        // A label's baseline lies 0.35 of the font's size below its middle.
        return axis.equals("x") ? written : written - 4.9;
    }

    /** The value at a pixel of a linear axis that has ticks at 0 and at the label. */
    double read(String axis, String label, double pixel) {
        return Double.parseDouble(label) * (pixel - tick(axis, "0")) / (tick(axis, label) - tick(axis, "0"));
    }

    /** The pixels, along "x" or "y", of the first set of markers with this fill. */
    double[] markers(String axis, String fill) {
        return MARKER.matcher(texts("path[@fill='" + fill + "' and @stroke]/@d").get(0))
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(axis.equals("x") ? 1 : 2)))
                .toArray();
    }

    /** The numbers in the first path that meets a condition. */
    double[] path(String condition) {
        return Pattern.compile("-?[\\d.]+")
                .matcher(texts("path[" + condition + "]/@d").get(0))
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group()))
                .toArray();
    }
}
