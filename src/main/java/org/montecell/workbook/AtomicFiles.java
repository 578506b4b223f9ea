package org.montecell.workbook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a temporary file beside the target and then renames it, so the target is whole at every moment. */
public final class AtomicFiles {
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
            Path temporary = target.resolveSibling(".montecell-" + UUID.randomUUID() + ".tmp");
            try {
                Files.createFile(temporary);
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

    private static void fill(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.writeTo(out);
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }
}
