package varsharp.launcher.trace;

import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import varsharp.api.Event;
import varsharp.api.HolderPath;
import varsharp.api.Holding;
import varsharp.api.Moment;
import varsharp.api.Span;
import varsharp.api.Why;
import varsharp.launcher.common.Style;
import varsharp.launcher.common.TerminalText;

/** Writes the paragraphs that {@code why} and {@code lifetimes} share: a claim, and each fact under it. */
final class Prose {
    private static final int LEAD_WIDTH = 16;
    private static final int MOST_KINDS = 4;
    private static final int KILO = 1024;
    private static final int LARGE_TABLE = 16 * KILO;

    private static final Pattern BINDING_SPACE = Pattern.compile("(?<=\\bline) (?=\\d)| (?=\\(line \\d|[KM]B\\b)");
    private static final String NO_BREAK = "\u00A0";

    private final PrintWriter out;
    private final boolean colour;
    private final boolean namesFiles;
    private boolean started;

    Prose(PrintWriter out, boolean colour, boolean namesFiles) {
        this.out = out;
        this.colour = colour;
        this.namesFiles = namesFiles;
    }

    /** Such as {@code line 7}, or with several files {@code Tab.cs:7}; empty for no code. */
    String line(Span code) {
        return code == null ? "" : namesFiles ? code.file().shortName() + ":" + code.line() : "line " + code.line();
    }

    /** Such as {@code " at line 7"}, or empty. */
    String at(Span code) {
        return code == null ? "" : " at " + line(code);
    }

    /** Leaves an empty line, unless nothing has been written. */
    void paragraph() {
        if (started) {
            out.println();
        }
        started = true;
    }

    void claim(String text) {
        paragraph();
        wrap(text, Labels.WIDTH).forEach(line -> out.println(Style.BOLD.apply(line, colour)));
    }

    void remark(String text) {
        paragraph();
        wrap(text, Labels.WIDTH).forEach(out::println);
    }

    void fact(String lead, String text) {
        hanging(TerminalText.pad("  " + lead, LEAD_WIDTH), text);
    }

    /** A path with the line at which each link was made, and its cure. */
    void path(String lead, HolderPath path) {
        fact(lead, path.links().stream().map(this::link).collect(Collectors.joining(HolderPath.ARROW)));
        if (path.cure() != null) {
            fact("to free it", path.cure());
        }
    }

    void end(Why.End end) {
        if (end.lastHolder() != null) {
            fact(
                    end.reason() == Event.Reason.EXIT ? "still held by" : "last held by",
                    end.lastHolder().text());
        }
        fact(
                "let go by",
                switch (end.reason()) {
                    case EXIT -> "nothing: it lasted until the program ended";
                    case FINALIZED -> "its finalizer, which ran after a collection found it unreachable";
                    case SCOPE, UNREACHABLE -> release(end.at());
                });
    }

    String release(Moment at) {
        return (at.span() == null ? "" : line(at.span()) + ": ") + at.action();
    }

    /** Whether a holder is a small static that has only what it was initialized with. */
    static boolean isTable(Holding holding) {
        return holding.isInitial() && holding.bytes() < LARGE_TABLE;
    }

    /** Writes the first holders, and counts the rest. */
    void holdings(List<Holding> holdings, int most, String verb) {
        for (Holding holding : holdings.subList(0, Math.min(most, holdings.size()))) {
            claim(holding.holder().replaceFirst("^the ", "The ") + " " + verb + " " + contents(holding)
                    + size(holding.bytes()) + ".");
            for (HolderPath example : holding.examples()) {
                path(example.equals(holding.examples().getFirst()) ? "through" : "and through", example);
            }
        }
        if (holdings.size() > most) {
            String rest = holdings.stream().skip(most).map(Holding::holder).collect(Collectors.joining(", "));
            remark(Labels.fit("Smaller holders, which --all explains: " + rest + ".", 2 * Labels.WIDTH));
        }
    }

    /** Such as {@code 2 Tab (made at line 25), 2 byte[]}. */
    String contents(Holding holding) {
        List<Holding.Kind> kinds = holding.kinds();
        StringJoiner text = new StringJoiner(", ");
        for (Holding.Kind kind : kinds.subList(0, Math.min(MOST_KINDS, kinds.size()))) {
            boolean placed = text.length() == 0 && kind.createdAt() != null && !kind.isVariable();
            text.add(kind(kind) + (placed ? " (made" + at(kind.createdAt()) + ")" : ""));
        }
        return text + (kinds.size() > MOST_KINDS ? " and more" : "");
    }

    private static String kind(Holding.Kind kind) {
        if (kind.isVariable()) {
            return "the variable " + kind.name() + (kind.count() == 1 ? "" : " ×" + Labels.grouped(kind.count()));
        }
        String items = kind.items() == 0
                ? ""
                : " of " + Labels.grouped(kind.items()) + (kind.items() == 1 ? " item" : " items");
        return Labels.grouped(kind.count()) + " " + kind.name() + items;
    }

    void notes(List<Event.Note> notes) {
        for (Event.Note note : notes) {
            paragraph();
            hanging(
                    "Note: ",
                    note.text()
                            + (note.at().span() == null
                                    ? ""
                                    : " (" + line(note.at().span()) + ")"));
        }
    }

    private String link(HolderPath.Link link) {
        // A lambda's name has its line already.
        boolean placed = link.madeAt() != null && !link.name().startsWith("lambda at");
        return link.name() + (placed ? " (" + line(link.madeAt()) + ")" : "");
    }

    private static String size(long bytes) {
        if (bytes < KILO) {
            return "";
        }
        long kilobytes = Math.round((double) bytes / KILO);
        return ": about "
                + (kilobytes < 10 * KILO
                        ? Labels.grouped(kilobytes) + " KB"
                        : Labels.grouped(Math.round((double) kilobytes / KILO)) + " MB");
    }

    /** Never parts a number from the word "line" or from its unit. */
    private static List<String> wrap(String text, int columns) {
        return Labels.wrap(BINDING_SPACE.matcher(text).replaceAll(NO_BREAK), columns).stream()
                .map(line -> line.replace(NO_BREAK, " "))
                .toList();
    }

    private void hanging(String lead, String text) {
        String margin = lead;
        for (String line : wrap(text, Labels.WIDTH - lead.length())) {
            out.println(margin + line);
            margin = " ".repeat(lead.length());
        }
    }
}
