package varsharp.launcher.trace;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.Moment;
import varsharp.api.Span;
import varsharp.api.TraceFilter;
import varsharp.launcher.common.Style;
import varsharp.launcher.common.TerminalText;

/** Writes a trace for people: each piece of source as it runs, and under it what it did, indented by call depth. */
final class TraceText implements Report {
    private static final int NUMBER_WIDTH = 5;
    private static final int GUTTER_WIDTH = 2 * NUMBER_WIDTH + 3;
    private static final int VERB_WIDTH = 8;
    private static final int EVENT_INDENT = 4;
    private static final int DEEPEST_INDENT = 8;
    private static final String SPACES = " ".repeat(Labels.WIDTH);
    private static final String BLANK_GUTTER = " ".repeat(2 * NUMBER_WIDTH) + " │ ";

    private final Writer out;
    private final TraceFilter filter;
    private final boolean colour;
    private final Map<Integer, Integer> depths = new HashMap<>();
    private Moment heading;
    private int headingDepth;
    private boolean exited;
    private long unshownStep = -1;

    /** This report needs every event, to follow the calls, and so does its own filtering. */
    TraceText(Writer out, TraceFilter filter, boolean colour) throws IOException {
        this.out = out;
        this.filter = filter;
        this.colour = colour;
        out.write(Style.BOLD.apply(" step line │ source, and what it does", colour) + "\n");
    }

    @Override
    public void write(Event event) throws IOException {
        if (event.kind() == EventKind.STEP) {
            unshownStep = event.at().order();
        }
        if (filter.accepts(event)) {
            if (!(event instanceof Event.End end && end.reason() == Event.Reason.EXIT)) {
                writeHeading(event.at());
            } else if (!exited) {
                exited = true;
                headingDepth = 0;
                writeDivider("the program has ended");
            }
            if (event.kind() != EventKind.STEP) {
                writeEvent(event);
            }
        }
        if (event.kind() == EventKind.CALL || event.kind() == EventKind.RETURN) {
            int change = event.kind() == EventKind.CALL ? 1 : -1;
            depths.merge(event.at().thread(), change, (depth, more) -> depth + more == 0 ? null : depth + more);
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    private void writeHeading(Moment at) throws IOException {
        boolean startsStep = at.order() == unshownStep;
        int depth = depths.getOrDefault(at.thread(), 0);
        if (!startsStep && (at.span() == null || continuesHeading(at, depth))) {
            return;
        }
        if (at.thread() != (heading == null ? 1 : heading.thread())) {
            writeDivider("thread " + at.thread());
        }
        if (heading != null && at.span().file() != heading.span().file()) {
            writeDivider(at.span().file().name());
        }
        unshownStep = -1;
        heading = at;
        headingDepth = depth;
        String gutter =
                rightAligned(startsStep ? Long.toString(at.step()) : "") + rightAligned(" " + at.line()) + " │ ";
        out.write(gutter);
        out.write(SPACES, 0, indent());
        String source = startsStep || (at.leavesScope() && at.excerpt().equals("}")) ? at.excerpt() : lineOf(at.span());
        out.write(Style.BOLD.apply(Labels.fit(source, Labels.WIDTH - gutter.length() - indent()), colour));
        out.write('\n');
    }

    private boolean continuesHeading(Moment at, int depth) {
        return heading != null
                && at.step() == heading.step()
                && at.thread() == heading.thread()
                && (at.order() <= heading.order()
                        || ((depth == headingDepth || headingDepth == 0) && at.line() == heading.line()));
    }

    /** The line that a span is on, or the span's own start if the line is too long to be shown. */
    private static String lineOf(Span span) {
        int lineStart = span.file().lineStart(span.line());
        int start = span.start() - lineStart < Labels.WIDTH ? lineStart : span.start();
        String text = span.file().text();
        String rest = text.substring(start, Math.min(text.length(), start + 2 * Labels.WIDTH));
        return rest.lines().findFirst().orElse("").strip();
    }

    private void writeDivider(String label) throws IOException {
        String text = Labels.fit(label, Labels.WIDTH - GUTTER_WIDTH - 2);
        out.write(" ".repeat(2 * NUMBER_WIDTH) + " ├── " + Style.MAGENTA.apply(text, colour) + "\n");
    }

    private void writeEvent(Event event) throws IOException {
        int margin = indent() + EVENT_INDENT;
        String verb = TerminalText.pad(Sentences.verb(event) + " ", VERB_WIDTH);
        for (String line : Labels.wrap(Sentences.describe(event), Labels.WIDTH - GUTTER_WIDTH - margin - VERB_WIDTH)) {
            out.write(BLANK_GUTTER);
            out.write(SPACES, 0, margin);
            out.write(styleOf(event).apply(verb, colour));
            out.write(line);
            out.write('\n');
            verb = SPACES.substring(0, VERB_WIDTH);
        }
    }

    private int indent() {
        return 2 * Math.clamp(headingDepth - 1L, 0, DEEPEST_INDENT);
    }

    private static String rightAligned(String number) {
        return SPACES.substring(0, Math.max(0, NUMBER_WIDTH - number.length())) + number;
    }

    private static Style styleOf(Event event) {
        return switch (event.kind()) {
            case CREATE -> Style.GREEN;
            case WRITE, ALIAS, CHANGE -> Style.YELLOW;
            case CAPTURE, EXTEND, NOTE -> Style.MAGENTA;
            case END, THROW, CATCH -> Style.RED;
            case CALL, RETURN -> Style.BLUE;
            case OUTPUT -> Style.CYAN;
            default -> Style.DIM;
        };
    }
}
