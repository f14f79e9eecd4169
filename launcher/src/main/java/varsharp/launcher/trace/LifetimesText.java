package varsharp.launcher.trace;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Event;
import varsharp.api.Holder;
import varsharp.api.Lifetimes;
import varsharp.api.Why;
import varsharp.launcher.common.Style;

/** Writes the lifetimes report for people: the table, and then why things lived on and what let them go. */
final class LifetimesText {
    private static final int MOST_PARAGRAPHS = 3;
    private static final int MOST_RELEASES = 2;

    private final PrintWriter out;
    private final Prose prose;
    private final boolean colour;
    private final boolean folds;

    /** Without folding, every row and explanation is written. */
    LifetimesText(PrintWriter out, Prose prose, boolean colour, boolean folds) {
        this.out = out;
        this.prose = prose;
        this.colour = colour;
        this.folds = folds;
    }

    void write(Lifetimes lifetimes) {
        RowChoice choice = folds ? RowChoice.forLecture(lifetimes.rows()) : RowChoice.all(lifetimes.rows());
        prose.paragraph();
        if (choice.homes().isEmpty()) {
            out.println("No variables to show.");
        } else {
            new LifetimeChart(out, prose, colour, lifetimes.steps()).write(choice.homes());
        }
        int folded = choice.folded().size();
        if (folded > 0) {
            out.println(Style.DIM.apply(
                    Labels.grouped(folded) + (folded == 1 ? " more row is" : " more rows are")
                            + " folded away; --all shows every one.",
                    colour));
        }
        releases(choice.shown());
        extensions(choice.shown());
        prose.holdings(
                lifetimes.holdings().stream()
                        .filter(holding -> !folds || !Prose.isTable(holding))
                        .toList(),
                folds ? MOST_PARAGRAPHS : Integer.MAX_VALUE,
                "still holds");
        prose.notes(lifetimes.notes());
        out.flush();
    }

    /** Objects of the program's classes that were let go before the end. */
    private void releases(List<Lifetimes.Row> rows) {
        Set<String> told = new HashSet<>();
        long lastStep = rows.stream()
                .mapToLong(row -> row.lives().lastEnd().at().step())
                .max()
                .orElse(0);
        for (Lifetimes.Row row : rows) {
            Why.End end = row.lives().lastEnd();
            boolean early = end.reason() == Event.Reason.UNREACHABLE
                    && !(end.at().step() == lastStep && end.at().cause() != null);
            if (row.variable() == null
                    && row.owner().kind() == Holder.Kind.OBJECT
                    && row.lives().instances() == 1
                    && early
                    && (!folds
                            || (told.size() < MOST_RELEASES
                                    && told.add(row.home() + end.at().span())))) {
                prose.claim(row.owner().label() + " ended" + prose.at(end.at().span()) + ":");
                prose.end(end);
            }
        }
    }

    private void extensions(List<Lifetimes.Row> rows) {
        Set<List<Object>> told = new HashSet<>();
        for (Lifetimes.Row row : rows) {
            Lifetimes.Extension extension = row.lives().extension();
            if (extension != null
                    && row.variable().parent() == null
                    && (!folds
                            || (told.size() < MOST_PARAGRAPHS
                                    && told.add(List.of(
                                            row.variable().declaration(),
                                            prose.release(extension.end().at())))))) {
                extension(row, extension);
            }
        }
    }

    private void extension(Lifetimes.Row row, Lifetimes.Extension extension) {
        String subject = row.variable().name() + " in " + row.home() + " outlived its scope";
        long instances = row.lives().instances();
        prose.claim(
                instances == 1
                        ? subject + ", which was left"
                                + prose.at(extension.scopeLeft().span()) + ":"
                        : subject + " in " + Labels.grouped(extension.count()) + " of " + Labels.grouped(instances)
                                + " instances. The first:");
        if (!extension.capturedBy().isEmpty()) {
            prose.fact("captured by", "the " + String.join(" and the ", extension.capturedBy()));
        }
        prose.fact("held through", extension.heldBy());
        Why.End end = extension.end();
        boolean same = end.lastHolder() != null && end.lastHolder().text().equals(extension.heldBy());
        prose.end(same ? new Why.End(end.at(), end.reason(), null) : end);
    }
}
