package org.montecell.host.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.montecell.catalogue.function.Catalogue;

/** Shows desktop Excel the add-in's manifest: by a registry value on Windows, and by a copy on a Mac. */
record Sideload(Machine machine, Path manifest) {
    private static final String KEY = "HKCU\\Software\\Microsoft\\Office\\16.0\\WEF\\Developer";

    /** Whether the platform has a desktop Excel. */
    boolean isPossible() {
        return machine.platform() != Machine.Platform.LINUX;
    }

    boolean isDone() throws IOException {
        return machine.platform() == Machine.Platform.WINDOWS
                ? registry("query").succeeded()
                : Files.exists(macCopy()) && Files.mismatch(macCopy(), manifest) < 0;
    }

    Status add() {
        Status done = Status.ok("Registered the add-in with Excel");
        if (machine.platform() == Machine.Platform.WINDOWS) {
            Machine.Exit exit = registry("add", "/t", "REG_SZ", "/d", manifest.toString(), "/f");
            return exit.succeeded()
                    ? done
                    : Status.fault(
                            "The add-in is not registered: " + exit.output(),
                            "Under " + KEY + ", add a string named " + Catalogue.ADD_IN_ID + " that holds " + manifest);
        }
        Path folder = macCopy().resolveSibling("");
        String byHand = "Copy " + manifest + " to " + macCopy();
        if (!Files.isDirectory(macContainer())) {
            return Status.note("Excel for Mac has not been run by this user", "Start it once, and install again");
        }
        try {
            Files.createDirectories(folder);
            Files.copy(manifest, macCopy(), StandardCopyOption.REPLACE_EXISTING);
            return done;
        } catch (IOException e) {
            return Status.fault("The add-in is not registered: cannot write in " + folder, byHand);
        }
    }

    Status remove() throws IOException {
        if (machine.platform() == Machine.Platform.MAC) {
            Files.deleteIfExists(macCopy());
        } else if (isDone() && !registry("delete", "/f").succeeded()) {
            return Status.fault(
                    "The add-in is still registered", "Under " + KEY + ", delete the value " + Catalogue.ADD_IN_ID);
        }
        return Status.ok("The add-in is no longer registered with Excel");
    }

    private Machine.Exit registry(String action, String... options) {
        List<String> command = new ArrayList<>(List.of("reg", action, KEY, "/v", Catalogue.ADD_IN_ID));
        command.addAll(List.of(options));
        return machine.programs().run(command);
    }

    private Path macContainer() {
        return machine.home().resolve("Library/Containers/com.microsoft.Excel");
    }

    private Path macCopy() {
        return macContainer().resolve("Data/Documents/wef/montecell.xml");
    }
}
