package dev.proviso.rules.convert;

import dev.proviso.rules.document.Limits;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** An XML element with its line. Document types are refused, so nothing outside the file is ever read. */
record XmlElement(String name, Map<String, String> attributes, String text, List<XmlElement> children, int line) {
    /** The file is not XML that we read. */
    static final class Malformed extends Exception {
        private static final long serialVersionUID = 1;
        final int line;
        final int column;

        Malformed(@Nullable Location place, String message) {
            super(message);
            line = place == null ? 0 : Math.max(0, place.getLineNumber());
            column = place == null ? 0 : Math.max(1, place.getColumnNumber());
        }
    }

    static XmlElement parse(String text) throws Malformed {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text));
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                if (reader.getEventType() == XMLStreamConstants.DTD) {
                    throw new Malformed(
                            reader.getLocation(),
                            "a DOCTYPE is not read, because its entities could name other files; remove it");
                }
            }
            XmlElement root = element(reader, 1);
            while (reader.hasNext()) {
                reader.next();
            }
            return root;
        } catch (XMLStreamException e) {
            String message = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*Message: ", "");
            throw new Malformed(e.getLocation(), "this is not well-formed XML: " + message);
        }
    }

    private static XmlElement element(XMLStreamReader reader, int depth) throws XMLStreamException, Malformed {
        if (depth > Limits.NESTING) {
            throw new Malformed(
                    reader.getLocation(), "this is nested deeper than the limit of " + Limits.NESTING + " levels");
        }
        String name = reader.getLocalName();
        int line = reader.getLocation().getLineNumber();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(
                    reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
        }
        StringBuilder text = new StringBuilder();
        List<XmlElement> children = new ArrayList<>();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(element(reader, depth + 1));
            } else if (reader.isCharacters()) {
                text.append(reader.getText());
            }
        }
        return new XmlElement(name, attributes, text.toString().strip(), children, line);
    }

    /** Empty if it is absent. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** An attribute that counts arguments from 1, as a position from 0; -1 if it is no such number. */
    int position(String key) {
        return positionOf(attribute(key));
    }

    static int positionOf(String number) {
        return number.matches("\\d{1,3}") && Integer.parseInt(number) <= Limits.ARGUMENTS
                ? Integer.parseInt(number) - 1
                : -1;
    }

    @Nullable
    XmlElement child(String childName) {
        return children.stream()
                .filter(child -> child.name.equals(childName))
                .findFirst()
                .orElse(null);
    }

    boolean has(String childName) {
        return child(childName) != null;
    }
}
