package dev.burin.io.internal.threemf;

import dev.burin.io.ImportException;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.parse.MeteredStream;
import dev.burin.task.TaskContext;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The zip archive around a 3MF model. Parts are found in any letter case, and checked as they are unpacked. */
final class Archive implements Closeable {
    private final ImportJob job;
    private final TaskContext context;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private double modelBytes;
    private long unpacked;

    Archive(ImportJob job, TaskContext context) throws IOException {
        this.job = job;
        this.context = context;
        zip = openZip(job);
        try {
            zip.stream().forEach(entry -> {
                entries.putIfAbsent(key(entry.getName()), entry);
                modelBytes += key(entry.getName()).endsWith(".model") ? (double) entry.getSize() : 0;
            });
        } catch (RuntimeException | Error failure) {
            zip.close();
            throw failure;
        }
    }

    /** Returns the one spelling of a part's name. */
    static String key(String part) {
        String name = part.replace('\\', '/').replaceFirst("^(\\.?/)+", "");
        try {
            return java.net.URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8)
                    .toLowerCase(Locale.ROOT);
        } catch (IllegalArgumentException plainPercentSign) {
            return name.toLowerCase(Locale.ROOT);
        }
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    InputStream open(String part) throws IOException {
        ZipEntry entry = entries.get(key(part));
        if (entry == null) {
            throw new NoSuchFileException(part);
        }
        job.checkUnpackedBytes(unpacked + entry.getSize());
        var checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        return new MeteredStream(checked, bytes -> {
            if (bytes < 0 && checked.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("its checksum is wrong");
            }
            unpacked += Math.max(0, bytes);
            job.checkUnpackedBytes(unpacked);
            context.report(unpacked / modelBytes);
        });
    }

    /** Parses a part as XML that may have no document type, and so no entities. */
    void parse(String part, DefaultHandler handler) throws IOException {
        try (InputStream in = open(part)) {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            // JDK 25 stops at 100,000 of "&amp;" and the like. With no entity to define, the text can only shrink.
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            parser.parse(in, handler);
        } catch (SAXException failure) {
            if (failure.getException() instanceof ImportException typed) {
                throw typed;
            }
            String line = failure instanceof SAXParseException placed ? ", line " + placed.getLineNumber() : "";
            throw job.malformed(part + line + ": " + Diagnostics.causeOf(failure));
        } catch (ImportException typed) {
            throw typed;
        } catch (NoSuchFileException absent) {
            throw job.malformed("the archive lacks the part " + part);
        } catch (IOException damaged) {
            throw job.malformed(part + " is damaged: " + Diagnostics.causeOf(damaged));
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Visits the start of each element of a part, if it is there. */
    void scan(String part, BiConsumer<String, Attributes> visitor) throws IOException {
        if (has(part)) {
            parse(part, new DefaultHandler() {
                @Override
                public void startElement(String uri, String name, String qualified, Attributes attributes) {
                    visitor.accept(name, attributes);
                }
            });
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static ZipFile openZip(ImportJob job) throws IOException {
        try {
            return new ZipFile(job.file().toFile());
        } catch (ZipException | EOFException damagedOrOldNames) {
            try {
                return new ZipFile(job.file().toFile(), StandardCharsets.ISO_8859_1);
            } catch (ZipException | EOFException damaged) {
                throw job.malformed("the zip archive is damaged or cut short: " + Diagnostics.causeOf(damaged));
            }
        }
    }
}
