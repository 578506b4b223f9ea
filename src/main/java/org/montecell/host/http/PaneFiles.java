package org.montecell.host.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The add-in's own files, from the jar. */
final class PaneFiles {
    private PaneFiles() {}

    static byte[] read(String name) {
        try (InputStream in =
                Objects.requireNonNull(PaneFiles.class.getResourceAsStream("/org/montecell/addin/excel/" + name))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
