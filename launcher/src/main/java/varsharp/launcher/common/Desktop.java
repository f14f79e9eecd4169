package varsharp.launcher.common;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** Opens a page in the user's browser. The runtime that varsharp ships has no {@code java.desktop} to do it. */
public final class Desktop {
    private Desktop() {}

    /** Takes an absolute path or an address. Does nothing where there is no desktop. */
    public static void open(String page, Terminal terminal) {
        String opener = opener();
        if (opener == null) {
            return;
        }
        try {
            new ProcessBuilder(opener, page)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
        } catch (IOException missing) {
            terminal.tell("cannot start '" + opener + "'; open the page in a browser");
        }
    }

    private static String opener() {
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows") || system.startsWith("Mac")) {
            return isSet("SSH_CONNECTION") ? null : system.startsWith("Mac") ? "open" : "explorer";
        }
        return isSet("DISPLAY") || isSet("WAYLAND_DISPLAY") ? "xdg-open" : null;
    }

    private static boolean isSet(String variable) {
        String value = System.getenv(variable);
        return value != null && !value.isEmpty();
    }
}
