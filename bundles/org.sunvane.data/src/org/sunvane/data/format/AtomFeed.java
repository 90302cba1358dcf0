package org.sunvane.data.format;

import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Source;

/** Streams the entries of an Atom feed as the texts of their innermost elements. */
final class AtomFeed {
    /** Takes the parts of each entry, in the order of the file. */
    interface Visitor {
        /** @param relation self, up or related */
        default void link(String relation, String target) {}

        default void value(String element, String text) {}

        /** @return false to stop */
        default boolean end(String element, int line) {
            return true;
        }
    }

    private static final int MAX_TEXT_LENGTH = 200;

    private AtomFeed() {}

    /** No DTD is read, so the file can name no other file and no address. */
    static void scan(Source source, Visitor visitor) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try (Reader reader = source.stream()) {
            walk(factory.createXMLStreamReader(reader), visitor);
        } catch (XMLStreamException e) {
            throw source.error(
                    DataCodes.BAD_ROW,
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()),
                    "The XML is cut short or damaged here. Download the file again.");
        }
    }

    private static void walk(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean more = true;
        while (more && xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                text.setLength(0);
                if ("link".equals(name(xml))) {
                    visitor.link(
                            Objects.toString(xml.getAttributeValue(null, "rel"), ""),
                            Objects.toString(xml.getAttributeValue(null, "href"), ""));
                }
            } else if (event == XMLStreamConstants.CHARACTERS && text.length() < MAX_TEXT_LENGTH) {
                text.append(xml.getText());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                if (!text.toString().isBlank()) {
                    visitor.value(name(xml), text.toString().strip());
                }
                text.setLength(0);
                more = visitor.end(name(xml), xml.getLocation().getLineNumber());
            }
        }
    }

    /** Utilities use prefixes that they do not declare. */
    private static String name(XMLStreamReader xml) {
        return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
    }
}
