package org.primed.model.internal.toolbox;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.primed.syntax.FileException;
import org.primed.syntax.TextFile;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The attributes of an Eclipse launch configuration, in which the Toolbox keeps a model. */
public final class LaunchFile {
    private static final String MODEL_TYPE = "org.lamport.tla.toolbox.tool.tlc.modelCheck";

    private final Map<String, String> values = new HashMap<>();
    private final Map<String, List<String>> lists = new HashMap<>();
    private boolean isModel;

    private LaunchFile() {
    }

    public static LaunchFile read(Path file) throws FileException {
        var launch = new LaunchFile();
        var text = new InputSource(new StringReader(TextFile.read(file).text()));
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            // Without a DOCTYPE there are no entities, so the file cannot bring in another.
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(text, launch.new Reader());
        } catch (SAXParseException broken) {
            throw new FileException("import", file, "line " + broken.getLineNumber()
                    + " is not XML as the Toolbox writes it (" + broken.getMessage() + ")");
        } catch (SAXException | ParserConfigurationException | IOException failure) {
            throw new FileException("import", file, String.valueOf(failure.getMessage()));
        }
        if (!launch.isModel) {
            throw new FileException("import", file, "it is not a Toolbox model");
        }
        return launch;
    }

    /** Empty when absent. */
    String text(String key) {
        return values.getOrDefault(key, "");
    }

    boolean truth(String key, boolean fallback) {
        return values.containsKey(key) ? Boolean.parseBoolean(text(key)) : fallback;
    }

    List<String> list(String key) {
        return lists.getOrDefault(key, List.of());
    }

    private final class Reader extends DefaultHandler {
        private List<String> entries = new ArrayList<>();

        @Override
        public void startElement(String uri, String localName, String element, Attributes attributes) {
            String key = attributes.getValue("key");
            String written = attributes.getValue("value");
            String value = written == null ? "" : written.replace("\r\n", "\n").replace('\r', '\n');
            switch (element) {
                case "launchConfiguration" -> isModel = MODEL_TYPE.equals(attributes.getValue("type"));
                case "listAttribute", "setAttribute" -> {
                    entries = new ArrayList<>();
                    lists.put(key, entries);
                }
                case "listEntry", "setEntry" -> entries.add(value);
                default -> values.put(key, value);
            }
        }
    }
}
