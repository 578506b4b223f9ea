package org.montecell.workbook.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Opens and saves workbooks so that a failure never damages a file. */
public final class WorkbookFiles {
    private static final long MAX_FILE_BYTES = 128L << 20;
    private static final long MAX_PART_BYTES = 1L << 30;

    static {
        // POI logs through Log4j, which otherwise complains on standard output that it has no back end.
        System.setProperty("log4j2.loggerContextFactory", "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
        System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
        // A sheet of repeated formulas compresses beyond POI's default ratio, so the unpacked size is limited instead.
        ZipSecureFile.setMinInflateRatio(0.001);
        ZipSecureFile.setMaxEntrySize(MAX_PART_BYTES);
    }

    private WorkbookFiles() {}

    /** A new, empty workbook. */
    public static XSSFWorkbook create() {
        return new XSSFWorkbook();
    }

    /** Whether the content, whatever the file's name, is packaged as a workbook is. */
    public static boolean looksLikeWorkbook(byte[] content) {
        FileMagic magic = FileMagic.valueOf(content);
        return magic == FileMagic.OOXML || magic == FileMagic.OLE2;
    }

    /** The whole content of a file, if it is within the size limit. */
    public static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes((int) MAX_FILE_BYTES + 1);
            if (content.length > MAX_FILE_BYTES) {
                throw new FileException("cannot read " + file + ": it is over the limit of 128 MB");
            }
            return content;
        } catch (IOException e) {
            throw FileException.of("read", file, e);
        }
    }

    /** Reads an .xlsx, .xlsm or .xls into memory. The file is not touched again. */
    public static Workbook open(Path file) {
        return open(file, read(file));
    }

    /** As {@link #open(Path)}, for content that has been read already. */
    public static Workbook open(Path file, byte[] content) {
        Optional<String> otherFormat = FileFormat.refusal(content);
        if (otherFormat.isPresent()) {
            throw new FileException("cannot read " + file + ": " + otherFormat.get());
        }
        if (!looksLikeWorkbook(content)) {
            throw new FileException("cannot read " + file + ": it is "
                    + (content.length == 0 ? "empty" : "not an .xlsx or .xls workbook"));
        }
        try {
            return WorkbookFactory.create(new ByteArrayInputStream(content));
        } catch (EncryptedDocumentException e) {
            throw new FileException("cannot read " + file + ": it is encrypted. Save a copy without a password");
        } catch (OldExcelFormatException e) {
            throw new FileException("cannot read " + file
                    + ": it is a workbook of Excel 95 or older. Save it as an Excel Workbook (.xlsx)");
        } catch (IOException | RuntimeException e) {
            throw new FileException("cannot read " + file + ": it is damaged, or is not an .xlsx or .xls workbook ("
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                    + "). If Excel opens it, save it again as an .xlsx");
        }
    }

    /** Refuses a name that a spreadsheet would not open this workbook under, or a folder that is not there. */
    public static void requireWritable(Workbook workbook, Path file) {
        String extension = workbook instanceof XSSFWorkbook xml ? (xml.isMacroEnabled() ? ".xlsm" : ".xlsx") : ".xls";
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (Stream.of(".xls", ".xlsx", ".xlsm", ".xlsb", ".ods", ".csv").anyMatch(name::endsWith)
                && !name.endsWith(extension)) {
            throw new FileException(
                    "cannot write " + file + ": the workbook keeps its format, so the name must end in " + extension);
        }
        if (Files.isDirectory(file) || !Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
            throw new FileException("cannot write " + file + ": "
                    + (Files.isDirectory(file) ? "it is a folder" : "its folder does not exist"));
        }
    }

    /** Saves it so that a failure leaves the old file whole. */
    public static void save(Workbook workbook, Path file) {
        requireWritable(workbook, file);
        AtomicFiles.write(file, workbook::write);
    }
}
