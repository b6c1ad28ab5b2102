package org.timearrow.formats.text;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.BinaryInput;

/** Streams XML without ever following a document type or an entity. */
public final class Xml {
    private static final int DEEPEST = 100;

    private Xml() {}

    /** Shows each event of a document in UTF-8 to the visitor, and adds the file and the line to any refusal. */
    public static void read(InputStream in, Path file, Consumer<XMLStreamReader> visitor) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", Integer.toString(DEEPEST));
        int line = 1;
        try {
            // Given bytes, the parser would print its complaints about them on standard error.
            XMLStreamReader xml = factory.createXMLStreamReader(new InputStreamReader(in, StandardCharsets.UTF_8));
            while (xml.hasNext()) {
                xml.next();
                line = Math.max(line, xml.getLocation().getLineNumber());
                visitor.accept(xml);
            }
        } catch (InputException e) {
            throw e.place().isPresent() ? e : e.atLine(file, line);
        } catch (XMLStreamException | MissingResourceException e) {
            String reason = String.valueOf(e.getMessage())
                    .replaceFirst("(?s).*Message: ", "")
                    .replaceAll("\\p{Cc}", " ");
            throw new InputException(
                            "the XML is malformed (" + reason.substring(0, Math.min(reason.length(), 160)) + ")",
                            BinaryInput.COPY_AGAIN)
                    .atLine(file, line);
        }
    }

    /** An attribute of the current element, in any namespace; empty if it has none. */
    public static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
