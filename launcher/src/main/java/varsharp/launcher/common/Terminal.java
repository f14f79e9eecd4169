package varsharp.launcher.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.util.Optional;
import varsharp.api.Terminals;

/**
 * A command's standard streams. Text is UTF-8 with {@code \n} line ends. The writers are buffered and are flushed when
 * the command ends; a write to a closed pipe throws {@link OutputFailure}, which commands let pass.
 */
public final class Terminal {
    private final InputStream in;
    private final StandardOutput outBytes;

    private final PrintWriter out;
    private final PrintWriter err;
    private final Screens screens;
    private boolean ownsProcess;

    /** Which streams are a terminal, and whether the user's settings allow colour there. */
    public record Screens(boolean in, boolean out, boolean err, boolean colourAllowed) {
        public static final Screens NONE = new Screens(false, false, false, false);
    }

    public Terminal(InputStream in, OutputStream out, OutputStream err, Screens screens) {
        this.in = in;
        this.outBytes = new StandardOutput(out);

        this.out = writer(outBytes);
        this.err = writer(err);
        this.screens = screens;
    }

    /** The process's own streams. */
    public static Terminal system() {
        // Java cannot ask about one stream alone, so the launch script passes the descriptors that are terminals.
        String terminals = System.getProperty("varsharp.terminals");
        if (terminals == null) {
            terminals = Optional.ofNullable(System.console())
                            .filter(Console::isTerminal)
                            .isPresent()
                    ? "012"
                    : "";
        }
        String noColour = System.getenv("NO_COLOR");
        boolean colourAllowed = (noColour == null || noColour.isEmpty()) && !"dumb".equals(System.getenv("TERM"));
        Terminal terminal = new Terminal(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                new Screens(terminals.contains("0"), terminals.contains("1"), terminals.contains("2"), colourAllowed));
        terminal.ownsProcess = true;
        return terminal;
    }

    /** Whether the command has the process to itself, and so may end it. */
    public boolean ownsProcess() {
        return ownsProcess;
    }

    /** A buffered UTF-8 writer whose {@code println} writes {@code \n} on every system. */
    public static PrintWriter writer(OutputStream stream) {
        // Half a surrogate pair becomes the replacement character, as in .NET, not Java's question mark.
        CharsetEncoder encoder =
                UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith("\uFFFD".getBytes(UTF_8));
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, encoder))) {
            @Override
            public void println() {
                write('\n');
            }
        };
    }

    public InputStream in() {
        return in;
    }

    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    /** What a program that is given these streams is told of them. */
    public Terminals terminals() {
        return new Terminals(screens.in(), screens.out(), screens.err(), outHasColour());
    }

    public boolean outIsScreen() {
        return screens.out();
    }

    public boolean errIsScreen() {
        return screens.err();
    }

    public boolean outHasColour() {
        return screens.out() && screens.colourAllowed();
    }

    public boolean errHasColour() {
        return screens.err() && screens.colourAllowed();
    }

    /** Prints {@code varsharp: message} on standard error at once. */
    public void tell(String message) {
        err.println("varsharp: " + TerminalText.escape(message));
        err.flush();
    }

    /** Writes out what is buffered, and throws if standard output has failed at any time. */
    public void flush() {
        err.flush();
        if (outBytes.failure() != null) {
            throw outBytes.failure();
        }
        out.flush();
    }
}
