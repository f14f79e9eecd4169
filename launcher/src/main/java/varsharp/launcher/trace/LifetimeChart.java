package varsharp.launcher.trace;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import varsharp.api.Category;
import varsharp.api.Event;
import varsharp.api.Lifetimes;
import varsharp.api.Lifetimes.Interest;
import varsharp.api.Moment;
import varsharp.api.Variable;
import varsharp.api.Why;
import varsharp.launcher.common.Style;
import varsharp.launcher.common.TerminalText;

/** Draws the lifetimes table: a line with a bar for each row. */
final class LifetimeChart {
    private static final int NARROWEST_NAME = 14;
    private static final int WIDEST_NAME = 28;
    private static final int MARGINS = 3;
    private static final int CATEGORY_WIDTH = 9;
    private static final int NARROWEST_PLACE = 10;
    private static final int WIDEST_PLACE = 17;
    private static final int ENDED_WIDTH = 22;
    private static final int NARROWEST_BAR = 12;
    private static final int MOST_ENDINGS = 4;
    private static final List<String> CAPTIONS = List.of(" outlives its scope ", " lives on ");

    private final PrintWriter out;
    private final Prose prose;
    private final boolean colour;
    private final long lastStep;
    private int nameWidth = NARROWEST_NAME;
    private int placeWidth = NARROWEST_PLACE;

    LifetimeChart(PrintWriter out, Prose prose, boolean colour, long lastStep) {
        this.out = out;
        this.prose = prose;
        this.colour = colour;
        this.lastStep = lastStep;
    }

    void write(Map<String, List<Lifetimes.Row>> homes) {
        for (Lifetimes.Row row : homes.values().stream().flatMap(List::stream).toList()) {
            nameWidth = Math.clamp(TerminalText.width(name(row)) + (long) MARGINS, nameWidth, WIDEST_NAME);
            placeWidth = Math.clamp(TerminalText.width(line(row.lives().created())) + 1L, placeWidth, WIDEST_PLACE);
        }
        nameWidth -= Math.max(0, NARROWEST_BAR - barWidth());
        writeHeader();
        homes.forEach((home, rows) -> {
            out.println(Style.BOLD.apply(Labels.fit(home, Labels.WIDTH), colour));
            rows.forEach(this::writeRow);
        });
    }

    private int barWidth() {
        return Labels.WIDTH - nameWidth - CATEGORY_WIDTH - 2 - (2 * placeWidth + 1) - ENDED_WIDTH;
    }

    private void writeHeader() {
        String end = " step " + Labels.grouped(lastStep);
        String start = barWidth() < end.length() + 8 ? "" : "Start ";
        String axis = start + "─".repeat(Math.max(0, barWidth() - 1 - start.length() - end.length())) + ">" + end;
        String header = cell("Variable", nameWidth) + cell("Category", CATEGORY_WIDTH) + cell(axis, barWidth() + 2)
                + cell("Created", placeWidth) + cell("Scope left", placeWidth + 1) + "Ended";
        out.println(Style.BOLD.apply(header, colour));
    }

    private void writeRow(Lifetimes.Row row) {
        Lifetimes.Lives lives = row.lives();
        boolean mixed = lives.endings().size() > 1;
        out.println(cell("  " + name(row), nameWidth)
                + cell(
                        row.variable() == null
                                ? "object"
                                : Labels.of(row.variable().category()),
                        CATEGORY_WIDTH)
                + bar(row)
                + "  "
                + cell(line(lives.created()), placeWidth)
                + cell(line(lives.scopeLeft()), placeWidth + 1)
                + Labels.fit(mixed ? "in several ways" : ending(lives.lastEnd()), ENDED_WIDTH));
        if (mixed && row.interest() != Interest.PART) {
            Labels.wrap(endings(lives.endings()), Labels.WIDTH - nameWidth)
                    .forEach(line -> out.println(" ".repeat(nameWidth) + line));
        }
    }

    private static String name(Lifetimes.Row row) {
        Variable first = row.variable();
        long instances = row.lives().instances();
        if (first == null && instances == 1) {
            String number = "#" + row.owner().number();
            return Labels.fit(row.home(), WIDEST_NAME - MARGINS - number.length()) + number;
        }
        if (first != null && (instances == 1 || first.count() == instances)) {
            return shortened(first.path(), row.home()) + (row.aliasOf() == null ? "" : " -> " + row.aliasOf());
        }
        String count = " ×" + Labels.grouped(instances);
        return Labels.fit(first == null ? row.home() : generalName(first), WIDEST_NAME - MARGINS - count.length())
                + count;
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
        Lifetimes.Lives lives = row.lives();
        int width = barWidth();
        long steps = lastStep + 1;
        StringBuilder cells = new StringBuilder();
        for (int column = 0; column < width; column++) {
            long first = column * steps / width;
            long last = Math.max(first, (column + 1) * steps / width - 1);
            cells.append(
                    lives.inScope().covers(first, last) ? '█' : lives.extended().covers(first, last) ? '░' : ' ');
        }
        caption(cells);
        return (row.interest() == Interest.NOTABLE ? Style.MAGENTA : Style.BLUE).apply(cells.toString(), colour);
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

    private String ending(Why.End end) {
        String line = line(end.at());
        String reason = Sentences.reason(end.reason());
        return switch (end.reason()) {
            case SCOPE -> "with its scope";
            case EXIT -> "with the program";
            case FINALIZED -> reason;
            case UNREACHABLE ->
                line.isEmpty()
                        ? reason
                        : line.length() + reason.length() + 2 > ENDED_WIDTH ? line : line + ", " + reason;
        };
    }

    /** Such as {@code 990 ended at line 12, 8 with their scope; 2 did not end}. */
    private String endings(List<Lifetimes.Ending> endings) {
        StringJoiner ended = new StringJoiner(", ");
        long never = 0;
        long elsewhere = 0;
        int told = 0;
        for (Lifetimes.Ending ending : endings) {
            if (ending.reason() == Event.Reason.EXIT) {
                never += ending.count();
            } else if (told == MOST_ENDINGS) {
                elsewhere += ending.count();
            } else {
                ended.add(Labels.grouped(ending.count()) + (told++ == 0 ? " ended" : "") + where(ending));
            }
        }
        return ended
                + (elsewhere == 0 ? "" : ", " + Labels.grouped(elsewhere) + " elsewhere")
                + (never == 0 ? "" : "; " + Labels.grouped(never) + " did not end");
    }

    private String where(Lifetimes.Ending ending) {
        return switch (ending.reason()) {
            case SCOPE -> " with the scope";
            case FINALIZED -> " by being finalized";
            case UNREACHABLE, EXIT ->
                ending.at().span() == null
                        ? " in the background"
                        : prose.at(ending.at().span());
        };
    }

    private String line(Moment at) {
        return at == null ? "" : prose.line(at.span());
    }

    private static String cell(String text, int width) {
        return TerminalText.pad(Labels.fit(text, width - 1), width);
    }
}
