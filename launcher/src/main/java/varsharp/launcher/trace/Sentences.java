package varsharp.launcher.trace;

import java.util.stream.Collectors;
import varsharp.api.Category;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.StoragePart;
import varsharp.api.Value;
import varsharp.api.Variable;

/** Puts events into words. */
final class Sentences {
    private Sentences() {}

    static String verb(Event event) {
        return switch (event) {
            case Event.Call call when call.how() == Event.Transfer.RESUMED -> "resume";
            case Event.Return left when left.how() == Event.Transfer.SUSPENDED -> "suspend";
            case Event.Return left when left.how() == Event.Transfer.THREW -> "leave";
            default -> Labels.of(event.kind());
        };
    }

    /** What follows the verb. */
    static String describe(Event event) {
        return switch (event) {
            case Event.Step step -> step.at().excerpt();
            case Event.Create create -> creation(create);
            case Event.Access access -> access(access);
            case Event.Word word -> word(word);
            case Event.Alias alias ->
                alias.variable().path()
                        + (alias.value().equals(Value.NULL_REF)
                                ? " is now a null ref"
                                : " is now an alias of " + target(alias.aliasOf()));
            case Event.Capture capture ->
                (capture.self() == null
                                ? capture.variable().path()
                                : "this (" + capture.self().label() + ")") + " by the " + capture.by();
            case Event.Failure failure -> failure.exception().label() + ": " + failure.message();
            case Event.Change change -> change.text();
            case Event.Extend extend -> extend.variable().path() + " outlives its scope: " + extend.heldBy();
            case Event.End end -> end.variable().path() + " (" + reason(end.reason()) + ")";
            case Event.Call call -> call.frame().name();
            case Event.Return left -> leaving(left);
            case Event.Output output -> withoutLastBreak(output.text());
            case Event.Input input -> withoutLastBreak(input.text());
            case Event.Locking locking -> locking.lock().text() + " (" + Labels.of(locking.state()) + ")";
            case Event.Note note -> note.text();
            case Event.Presence presence -> presence.holder().label();
            case Event.Contents contents ->
                contents.rows().stream()
                        .map(row -> (row.name() + " " + row.value().text()).strip())
                        .collect(Collectors.joining(", ", contents.holder().label() + ": ", ""));
        };
    }

    static String reason(Event.Reason reason) {
        return switch (reason) {
            case SCOPE -> "scope left";
            case UNREACHABLE -> "unreachable";
            case FINALIZED -> "finalized";
            case EXIT -> "program ended";
        };
    }

    private static String creation(Event.Create create) {
        Variable variable = create.variable();
        String kind = " (" + kindOf(variable) + ", " + variable.type() + ")";
        if (create.aliasOf() != null) {
            return variable.path() + kind + ", an alias of " + target(create.aliasOf());
        }
        String value = create.value().text();
        if (variable.count() > 0) {
            return variable.path() + " (" + Labels.grouped(variable.count()) + " elements, " + variable.type() + ")";
        }
        return variable.path() + (value == null ? kind + ", unassigned" : " = " + value + kind);
    }

    private static String kindOf(Variable variable) {
        Category category = variable.category();
        return switch (category) {
            case LOCAL -> "local";
            case ELEMENT -> "array element";
            case STATIC, INSTANCE -> Labels.of(category) + " field";
            default -> Labels.of(category) + " parameter";
        };
    }

    private static String target(StoragePart place) {
        return place == null ? "storage that is not shown" : place.path();
    }

    private static String access(Event.Access access) {
        String text = access.place().path()
                + (access.kind() == EventKind.WRITE ? " = " : " is ")
                + (access.value().text() == null ? "unassigned" : access.value().text());
        if (access.via() != null) {
            text += " (through " + access.via().name() + ")";
        }
        return access.torn() ? text + ", TORN: its words come from different writes" : text;
    }

    private static String word(Event.Word word) {
        return word.word() + " of " + word.words() + (word.isWrite() ? " written to " : " read from ")
                + word.place().path() + ": " + word.bits();
    }

    private static String leaving(Event.Return left) {
        String method = left.frame().name();
        if (left.how() == Event.Transfer.THREW) {
            return method + " by an exception";
        }
        if (left.how() == Event.Transfer.SUSPENDED) {
            return method;
        }
        return (left.value() == null ? "" : left.value().text() + " ") + "from " + method;
    }

    private static String withoutLastBreak(String text) {
        return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }
}
