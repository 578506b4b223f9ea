package org.montecell.workbook.validation;

import java.io.OutputStream;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.montecell.workbook.file.FileException;

/** Writes XML or HTML in which whatever a user typed stays text. */
final class Markup {
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private interface Step {
        void run() throws XMLStreamException;
    }

    private final XMLStreamWriter writer;

    Markup(OutputStream out, String prologue) {
        try {
            writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        write(() -> writer.writeDTD(prologue + "\n"));
    }

    /** Starts an element. The attributes are names and values in turn. */
    Markup open(String name, Object... attributes) {
        return write(() -> {
            writer.writeStartElement(name);
            attribute(attributes);
        });
    }

    Markup empty(String name, Object... attributes) {
        return write(() -> {
            writer.writeEmptyElement(name);
            attribute(attributes);
        });
    }

    Markup element(String name, String text, Object... attributes) {
        return open(name, attributes)
                .write(() -> writer.writeCharacters(clean(text)))
                .close();
    }

    Markup close() {
        return write(() -> {
            writer.writeEndElement();
            writer.writeCharacters("\n");
            writer.flush();
        });
    }

    private void attribute(Object... attributes) throws XMLStreamException {
        for (int i = 0; i < attributes.length; i += 2) {
            writer.writeAttribute(attributes[i].toString(), clean(attributes[i + 1].toString()));
        }
    }

    private static String clean(String text) {
        return FORBIDDEN.matcher(text).replaceAll("\uFFFD");
    }

    private Markup write(Step step) {
        try {
            step.run();
            return this;
        } catch (XMLStreamException e) {
            throw new FileException("cannot write the report: " + e.getMessage());
        }
    }
}
