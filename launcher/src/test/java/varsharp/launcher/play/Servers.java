package varsharp.launcher.play;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import varsharp.api.Options;
import varsharp.api.Varsharp;

/** Starts servers in the test's own process, with their drafts in its own folder. */
final class Servers {
    static final int ANY_PORT = 0;

    private Servers() {}

    static PlayServer start(int port, Path folder, Options options, Path... files) throws IOException {
        Varsharp varsharp = Varsharp.create();
        List<GivenFile> given = Stream.of(files)
                .map(file -> GivenFile.open(file.toString(), null, varsharp))
                .toList();
        Workspace workspace = new Workspace(given, new Drafts(folder.resolve("drafts")), options);
        return new PlayServer(port, new Routes(workspace, new Runner(varsharp, options)));
    }
}
