package varsharp.launcher.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file is written whole or not at all. */
class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void anUnfinishedWriteLeavesTheOldFileAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("trace.txt"), "old");
        try (OutputFile output = OutputFile.create(file)) {
            output.write(new byte[1 << 20]);
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("trace.txt");
    }

    @Test
    void aCommitReplacesTheFileThatALinkLeadsTo() throws IOException {
        Path file = Files.writeString(folder.resolve("trace.txt"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
        try (OutputFile output = OutputFile.create(link)) {
            output.write("new".getBytes(UTF_8));
            output.commit();
        }
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
    }

    @Test
    void placesThatCannotTakeOutputAreRefusedWithTheReason() {
        assertThatThrownBy(() -> OutputFile.create(folder)).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> OutputFile.create(folder.resolve("no/a.txt")))
                .hasMessageEndingWith("no such file or folder");
        assertThatThrownBy(() -> OutputFile.create(folder.resolve("Program.cs")))
                .hasMessageEndingWith("a .cs file is source, not output");
    }
}
