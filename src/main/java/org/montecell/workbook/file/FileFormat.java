package org.montecell.workbook.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.jspecify.annotations.Nullable;

/** Names the formats that look like a workbook but that POI does not read, by their content and not their name. */
final class FileFormat {
    private static final int SAMPLE_BYTES = 4096;
    private static final String CURE = ". Save it as an Excel Workbook (.xlsx)";

    private FileFormat() {}

    /** What the file is and how to convert it, if it is one of those. */
    static Optional<String> refusal(byte[] content) {
        FileMagic magic = FileMagic.valueOf(content);
        return Optional.ofNullable(magic == FileMagic.OOXML ? packaged(content) : plain(content, magic))
                .map(name -> "it is " + name + CURE);
    }

    private static @Nullable String plain(byte[] content, FileMagic magic) {
        if (magic == FileMagic.BIFF2 || magic == FileMagic.BIFF3 || magic == FileMagic.BIFF4) {
            return "a worksheet of Excel 4 or older";
        }
        String start = new String(content, 0, Math.min(content.length, SAMPLE_BYTES), StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .toLowerCase(Locale.ROOT);
        if (magic == FileMagic.OLE2) {
            return null;
        }
        if (start.contains("<html") || start.contains("<table")) {
            return "a web page";
        }
        if (start.contains("urn:oasis:names:tc:opendocument")) {
            return "a flat OpenDocument file (.fods)";
        }
        return start.contains("urn:schemas-microsoft-com:office:spreadsheet") ? "an XML Spreadsheet 2003" : null;
    }

    private static @Nullable String packaged(byte[] content) {
        try (org.apache.commons.compress.archivers.zip.ZipFile zip =
                org.apache.commons.compress.archivers.zip.ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                        .get()) {
            Map<String, String> starts = new HashMap<>();
            for (String name : List.of("mimetype", "_rels/.rels")) {
                ZipArchiveEntry entry = zip.getEntry(name);
                try (InputStream in = entry == null ? InputStream.nullInputStream() : zip.getInputStream(entry)) {
                    starts.put(name, new String(in.readNBytes(SAMPLE_BYTES), StandardCharsets.ISO_8859_1));
                }
            }
            if (starts.getOrDefault("mimetype", "").contains("opendocument.spreadsheet")) {
                return "an OpenDocument spreadsheet (.ods)";
            }
            if (starts.getOrDefault("_rels/.rels", "")
                    .contains("purl.oclc.org/ooxml/officeDocument/relationships/officeDocument")) {
                return "a Strict Open XML spreadsheet";
            }
            if (zip.getEntry("Index/Document.iwa") != null) {
                return "a document of Apple's Numbers";
            }
            return zip.getEntry("xl/workbook.bin") == null ? null : "an Excel Binary Workbook (.xlsb)";
        } catch (IOException | RuntimeException damaged) {
            return null; // POI will say what is wrong.
        }
    }
}
