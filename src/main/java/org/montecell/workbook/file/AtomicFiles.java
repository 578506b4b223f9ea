package org.montecell.workbook.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.regex.Pattern;

/** Writes a temporary file beside the target and then renames it, so the target is whole at every moment. */
public final class AtomicFiles {
    private static final String PREFIX = ".montecell-";
    private static final Pattern TEMPORARY = Pattern.compile(Pattern.quote(PREFIX) + "[0-9a-f-]{36}\\.tmp");

    /** A temporary file that has not changed for this long was left by a killed process. */
    private static final Duration ABANDONED = Duration.ofHours(1);

    /** What a file is to hold. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    public static void write(Path file, Content content) {
        try {
            boolean replacing = Files.exists(file);
            if (replacing && !Files.isRegularFile(file)) {
                throw new FileException("cannot write " + file + ": it is not a regular file");
            }
            Path target = replacing ? file.toRealPath() : file.toAbsolutePath();
            Path temporary = target.resolveSibling(PREFIX + UUID.randomUUID() + ".tmp");
            removeAbandoned(temporary.resolveSibling("."));
            try {
                Files.createFile(temporary);
                temporary.toFile().deleteOnExit(); // Ctrl-C runs no finally block
                if (replacing && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
                }
                fill(temporary, content);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw FileException.of("write", file, e);
        }
    }

    /** Refuses an output that is the input, under whatever name. */
    public static void requireDistinct(Path output, Path input) {
        try {
            if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw new FileException("cannot write " + output + ": it is an input. Choose another name");
            }
        } catch (IOException e) {
            throw FileException.of("write", output, e);
        }
    }

    private static void removeAbandoned(Path folder) {
        FileTime cutoff = FileTime.from(Instant.now().minus(ABANDONED));
        try (DirectoryStream<Path> temporaries = Files.newDirectoryStream(
                folder,
                file -> TEMPORARY.matcher(String.valueOf(file.getFileName())).matches())) {
            for (Path file : temporaries) {
                if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && Files.getLastModifiedTime(file).compareTo(cutoff) < 0) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException | DirectoryIteratorException notOursToRemove) {
            // Tidying must not stop the write.
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE))) {
            content.writeTo(out);
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }
}
