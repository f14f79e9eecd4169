package varsharp.launcher.trace;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import varsharp.api.Category;
import varsharp.api.Event;
import varsharp.api.Lifetimes;
import varsharp.api.Moment;
import varsharp.api.Place;
import varsharp.api.Variable;
import varsharp.launcher.common.Style;
import varsharp.launcher.common.TerminalText;

/** Writes the lifetimes table for people: a bar for each row, and then why each extended variable lived on. */
final class LifetimesText extends LifetimesReport {
    private static final int NARROWEST_NAME = 14;
    private static final int WIDEST_NAME = 28;
    private static final int MARGINS = 3;
    private static final int CATEGORY_WIDTH = 9;
    private static final int CREATED_WIDTH = 10;
    private static final int LEFT_WIDTH = 11;
    private static final int ENDED_WIDTH = 22;
    private static final List<String> CAPTIONS = List.of(" outlives its scope ", " lives on ");

    private final PrintWriter out;
    private final Writer printed;
    private final boolean colour;
    private long lastStep;
    private String lastOutput = "";
    private int nameWidth = NARROWEST_NAME;

    LifetimesText(PrintWriter out, Writer printed, boolean colour) {
        this.out = out;
        this.printed = printed;
        this.colour = colour;
    }

    @Override
    void output(String text) throws IOException {
        printed.write(text);
        lastOutput = text.isEmpty() ? lastOutput : text;
    }

    @Override
    public void flush() throws IOException {
        printed.flush();
    }

    @Override
    void finish(Lifetimes lifetimes) {
        lastStep = lifetimes.steps();
        if (!lastOutput.isEmpty()) {
            out.print(lastOutput.endsWith("\n") ? "\n" : "\n\n");
        }
        Map<String, List<Lifetimes.Row>> homes = lifetimes.homes();
        List<Lifetimes.Row> rows = homes.values().stream().flatMap(List::stream).toList();
        if (rows.isEmpty()) {
            out.println("No variables to show.");
        } else {
            rows.forEach(row ->
                    nameWidth = Math.clamp(TerminalText.width(name(row)) + (long) MARGINS, nameWidth, WIDEST_NAME));
            writeHeader();
            homes.forEach(this::writeHome);
        }
        rows.stream()
                .filter(row -> row.extension() != null && row.variable().parent() == null)
                .map(LifetimesText::explanation)
                .distinct()
                .forEach(this::writeParagraph);
        for (Event.Note note : lifetimes.notes()) {
            writeParagraph(hanging("Note: ", note.text() + " (" + line(note.at()) + ")"));
        }
        out.flush();
    }

    private int barWidth() {
        return Labels.WIDTH - nameWidth - CATEGORY_WIDTH - 2 - CREATED_WIDTH - LEFT_WIDTH - ENDED_WIDTH;
    }

    private void writeHeader() {
        String end = " step " + Labels.grouped(lastStep);
        String axis = "Start " + "─".repeat(Math.max(0, barWidth() - 7 - end.length())) + ">" + end;
        String header = cell("Variable", nameWidth) + cell("Category", CATEGORY_WIDTH) + cell(axis, barWidth() + 2)
                + cell("Created", CREATED_WIDTH) + cell("Scope left", LEFT_WIDTH) + "Ended";
        out.println(Style.BOLD.apply(header, colour));
    }

    private void writeHome(String home, List<Lifetimes.Row> rows) {
        out.println(Style.BOLD.apply(Labels.fit(home, Labels.WIDTH), colour));
        for (Lifetimes.Row row : rows) {
            out.println(cell("  " + name(row), nameWidth)
                    + cell(Labels.of(row.variable().category()), CATEGORY_WIDTH)
                    + bar(row)
                    + "  "
                    + cell(line(row.first().at()), CREATED_WIDTH)
                    + cell(line(row.scopeLeft()), LEFT_WIDTH)
                    + Labels.fit(ending(row), ENDED_WIDTH));
        }
    }

    private static String name(Lifetimes.Row row) {
        Variable first = row.variable();
        if (row.instances() == 1 || first.count() == row.instances()) {
            Place target = row.first().aliasOf();
            return shortened(first.path(), first.home()) + (target == null ? "" : " -> " + target.path());
        }
        if (row.isOneArray()) {
            String range = first.name().replace("]", "..") + row.last().name().substring(1);
            return shortened(first.owner().label() + range, first.home());
        }
        String count = " ×" + Labels.grouped(row.instances());
        return Labels.fit(generalName(first), WIDEST_NAME - MARGINS - count.length()) + count;
    }

    /** A path, without the type that it starts with if there is no room; the heading above it has that. */
    private static String shortened(String path, String home) {
        return path.length() > WIDEST_NAME - MARGINS && path.startsWith(home) ? path.substring(home.length()) : path;
    }

    private static String generalName(Variable variable) {
        if (variable.parent() != null) {
            return generalName(variable.parent()) + "." + variable.name();
        }
        return variable.category() == Category.ELEMENT ? "[…]" : variable.name();
    }

    private String bar(Lifetimes.Row row) {
        int width = barWidth();
        long steps = lastStep + 1;
        StringBuilder cells = new StringBuilder();
        for (int column = 0; column < width; column++) {
            long first = column * steps / width;
            long last = Math.max(first, (column + 1) * steps / width - 1);
            cells.append(
                    row.inScope().covers(first, last) ? '█' : row.extended().covers(first, last) ? '░' : ' ');
        }
        caption(cells);
        return (row.extension() == null ? Style.BLUE : Style.MAGENTA).apply(cells.toString(), colour);
    }

    /** Says within the pale part of a bar what it means, if there is room. */
    private static void caption(StringBuilder cells) {
        int end = cells.lastIndexOf("░") + 1;
        int start = end;
        while (start > 0 && cells.charAt(start - 1) == '░') {
            start--;
        }
        for (String caption : CAPTIONS) {
            int margin = (end - start - caption.length()) / 2;
            if (margin > 0) {
                cells.replace(start + margin, start + margin + caption.length(), caption);
                return;
            }
        }
    }

    private static String ending(Lifetimes.Row row) {
        Event.End end = row.lastEnd();
        return switch (end.reason()) {
            case SCOPE -> row.extensions() == 0 ? "with its scope" : "some with their scope";
            case EXIT -> row.reasons().size() == 1 ? "with the program" : "some with the program";
            case UNREACHABLE, FINALIZED -> line(end.at()) + ", " + Sentences.reason(end.reason());
        };
    }

    /** A sentence, and then each fact under it. */
    private static List<String> explanation(Lifetimes.Row row) {
        Event.Extend extension = row.extension();
        String subject = row.variable().name() + " in " + row.variable().home() + " outlived its scope";
        String claim = row.instances() == 1
                ? subject + ", which was left at " + line(extension.at()) + ":"
                : subject + " in " + Labels.grouped(row.extensions()) + " of " + Labels.grouped(row.instances())
                        + " instances. The first:";
        List<String> lines = new ArrayList<>(Labels.wrap(claim, Labels.WIDTH));
        if (!extension.capturedBy().isEmpty()) {
            lines.addAll(hanging("  captured by   ", "the " + String.join(" and the ", extension.capturedBy())));
        }
        lines.addAll(hanging("  held through  ", extension.heldBy()));
        Moment end = row.extensionEnd().at();
        boolean kept = row.extensionEnd().reason() == Event.Reason.EXIT;
        String release = kept ? "nothing: it lasted until the program ended" : line(end) + ": " + end.action();
        lines.addAll(hanging("  let go by     ", release));
        return lines;
    }

    private static List<String> hanging(String lead, String text) {
        List<String> lines = new ArrayList<>();
        for (String line : Labels.wrap(text, Labels.WIDTH - lead.length())) {
            lines.add((lines.isEmpty() ? lead : " ".repeat(lead.length())) + line);
        }
        return lines;
    }

    private void writeParagraph(List<String> lines) {
        out.println();
        lines.forEach(out::println);
    }

    private static String line(Moment at) {
        return at == null || at.span() == null ? "" : "line " + at.line();
    }

    private static String cell(String text, int width) {
        return TerminalText.pad(Labels.fit(text, width - 1), width);
    }
}
