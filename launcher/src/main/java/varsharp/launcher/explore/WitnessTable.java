package varsharp.launcher.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import varsharp.api.Exploration.Row;
import varsharp.launcher.common.Style;
import varsharp.launcher.common.TerminalText;

/** Draws a witness with a column for each thread and time running down. An arrow marks the steps of the finding. */
final class WitnessTable {
    private static final int WIDTH = 94;
    private static final int GUTTER = 3;
    private static final String LINE_HEADING = "line";
    private static final String ARROW = "> ";
    private static final String NO_ARROW = "  ";

    private final List<Row> rows;
    private final boolean colour;
    private final Map<Integer, Column> columns = new TreeMap<>();

    private static final class Column {
        final String heading;
        int width;
        int start;

        Column(String heading) {
            this.heading = TerminalText.escape(heading);
            this.width = TerminalText.width(this.heading) + GUTTER;
        }
    }

    WitnessTable(List<Row> rows, boolean colour) {
        this.rows = rows;
        this.colour = colour;
        for (Row row : rows) {
            Column column = columns.computeIfAbsent(row.thread(), _ -> new Column(row.threadName()));
            column.width = Math.max(column.width, TerminalText.width(TerminalText.escape(row.action())) + GUTTER);
        }
        layOut();
    }

    /** A row has one cell, so when room is short a cell may run on under its neighbours' headings. */
    private void layOut() {
        int room = WIDTH - LINE_HEADING.length() - GUTTER;
        int wanted = 0;
        int widest = 0;
        for (Column column : columns.values()) {
            wanted += column.width;
            widest = Math.max(widest, column.width);
        }
        int start = 0;
        for (Column column : columns.values()) {
            if (wanted > room && columns.size() > 1) {
                column.width = Math.max(TerminalText.width(column.heading) + 1, (room - widest) / (columns.size() - 1));
            }
            column.start = start;
            start += column.width;
        }
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        StringBuilder headings = new StringBuilder(LINE_HEADING + " " + NO_ARROW);
        for (Column column : columns.values()) {
            headings.append(TerminalText.pad(column.heading, column.width));
        }
        lines.add(Style.DIM.apply(headings.toString().stripTrailing(), colour));
        for (Row row : rows) {
            if (row.afterGap()) {
                lines.add(Style.DIM.apply(" ...", colour));
            }
            lines.add(line(row));
        }
        return lines;
    }

    private String line(Row row) {
        String number = row.line() == 0 ? "" : Integer.toString(row.line());
        String action = TerminalText.escape(row.action());
        return " ".repeat(Math.max(0, LINE_HEADING.length() - number.length()))
                + number
                + " ".repeat(1 + columns.get(row.thread()).start)
                + (row.key() ? Style.BOLD.apply(ARROW + action, colour) : NO_ARROW + action);
    }
}
