package org.montecell.workbook.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.montecell.harness.ServerProcess;

/** Every command saves through {@link AtomicFiles}. Here a process is ended half way through a save. */
@Timeout(60)
class AtomicFilesTest {
    @TempDir
    Path folder;

    static final class HalfWriter {
        private HalfWriter() {}

        public static void main(String[] arguments) {
            AtomicFiles.write(Path.of(arguments[0]), out -> {
                out.write(new byte[1000]);
                out.flush();
                System.out.println("half way");
                new Semaphore(0).acquireUninterruptibly();
            });
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot send Ctrl-C there")
    void anInterruptLeavesOnlyTheOldFile() throws Exception {
        Path book = Files.writeString(folder.resolve("book.xlsx"), "old");
        Process writer = halfWay(book);
        writer.destroy();
        writer.waitFor();
        assertThat(book).hasContent("old");
        assertThat(files()).containsExactly(book);
    }

    @Test
    void aKillLeavesTheOldFileAndALaterSaveClearsUp() throws Exception {
        Path book = Files.writeString(folder.resolve("book.xlsx"), "old");
        Path usersOwn = Files.writeString(folder.resolve(".montecell-notes.tmp"), "mine");
        halfWay(book).destroyForcibly().waitFor();
        assertThat(book).hasContent("old");

        AtomicFiles.write(book, out -> out.write('a'));
        assertThat(files()).as("a fresh temporary file may be another writer's").hasSize(3);

        for (Path file : files()) {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofHours(2))));
        }
        AtomicFiles.write(book, out -> out.write('b'));
        assertThat(book).hasContent("b");
        assertThat(files()).containsExactlyInAnyOrder(book, usersOwn);
    }

    private static Process halfWay(Path file) throws IOException {
        Process writer = ServerProcess.java(List.of(), HalfWriter.class.getName(), file.toString())
                .start();
        assertThat(writer.inputReader().lines().anyMatch("half way"::equals)).isTrue();
        return writer;
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
