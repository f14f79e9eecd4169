package varsharp.launcher.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import varsharp.api.HolderPath;
import varsharp.api.Holding;
import varsharp.api.Why;
import varsharp.launcher.common.TerminalText;

/** Writes {@code why}'s answer for people. Instances with the same story are told once. */
final class WhyText {
    private static final int MOST_HOLDERS = 5;
    private static final int MOST_STORIES = 8;
    private static final int MOST_NAMES = 3;

    /** What differs between instances with one story: the numbers of objects, and indexes and keys. */
    private static final Pattern PARTICULARS = Pattern.compile("#\\d+|\\[[^\\]]+\\]");

    private final Prose prose;
    private final Why.Query query;
    private final boolean all;

    WhyText(Prose prose, Why.Query query, boolean all) {
        this.prose = prose;
        this.query = query;
        this.all = all;
    }

    void write(Why why) {
        prose.notes(why.notes());
        if (why.at() == null) {
            return;
        }
        boolean atEnd = query.line() == 0 && query.step() == 0;
        if (!atEnd) {
            prose.remark("Just before step " + Labels.grouped(why.at().step()) + ", " + prose.release(why.at()));
        }
        if (!query.names().isEmpty()) {
            query.names().stream().distinct().forEach(name -> answers(name, why.answers(), atEnd));
        } else {
            holdings(why, atEnd);
        }
    }

    /** A lookup table is no leak, so it is only named, unless it is large. */
    private void holdings(Why why, boolean atEnd) {
        Map<Boolean, List<Holding>> isTable =
                why.holdings().stream().collect(Collectors.partitioningBy(holding -> !all && Prose.isTable(holding)));
        String tables = isTable.get(true).stream().map(Holding::holder).collect(Collectors.joining(", "));
        if (why.holdings().isEmpty()) {
            clean(why.largestLocal(), atEnd);
        } else if (isTable.get(false).isEmpty()) {
            prose.remark(Labels.fit(
                    "Nothing is held but by Main's variables, and as initialized by " + tables + ".", Labels.WIDTH));
        } else {
            prose.holdings(isTable.get(false), all ? Integer.MAX_VALUE : MOST_HOLDERS, atEnd ? "still holds" : "holds");
            if (!tables.isEmpty()) {
                prose.remark(
                        Labels.fit("Holding only what they were initialized with: " + tables + ".", 2 * Labels.WIDTH));
            }
        }
    }

    private void clean(Holding largest, boolean atEnd) {
        String line = "Nothing is held" + (atEnd ? " at the end" : "") + " but by Main's variables";
        Holding.Kind kind = largest == null ? null : largest.kinds().getFirst();
        String most = kind == null || kind.isVariable() || kind.count() == 1
                ? ""
                : ". For its " + Labels.grouped(kind.count()) + " " + kind.name() + ", add --of " + kind.name();
        prose.remark(line + (TerminalText.width(line + most) < Labels.WIDTH ? most : "") + ".");
    }

    private void answers(String name, List<Why.Answer> answers, boolean atEnd) {
        Map<Object, List<Why.Answer>> stories = new LinkedHashMap<>();
        answers.stream()
                .filter(answer -> answer.of().equals(name))
                .sorted(Comparator.comparing(answer -> !answer.isAlive()))
                .forEach(answer -> stories.computeIfAbsent(all ? stories.size() : story(answer), _ -> new ArrayList<>())
                        .add(answer));
        if (stories.isEmpty()) {
            prose.remark("The run " + (atEnd ? "made no " : "has made no ") + name
                    + " that can be followed. A struct or a string is followed through the variable that holds it.");
        }
        List<List<Why.Answer>> told = List.copyOf(stories.values());
        int most = all ? told.size() : Math.min(MOST_STORIES, told.size());
        told.subList(0, most).forEach(this::tell);
        List<Why.Answer> rest = told.stream().skip(most).flatMap(List::stream).toList();
        if (!rest.isEmpty()) {
            long alive = rest.stream().filter(Why.Answer::isAlive).count();
            prose.remark("--all tells of " + Labels.grouped(rest.size()) + " more, of which " + Labels.grouped(alive)
                    + " are alive.");
        }
    }

    /** A chain of any length, and an item at any depth of a tree, are one story. */
    private static String story(Why.Answer answer) {
        Set<String> words = new LinkedHashSet<>();
        Why.End end = answer.end();
        List<HolderPath> paths = end == null
                ? answer.paths()
                : Stream.ofNullable(end.lastHolder()).toList();
        for (HolderPath path : paths) {
            words.add(general(path.links().getFirst().name()) + general(Objects.requireNonNullElse(path.cure(), "")));
        }
        String ending = end == null
                ? ""
                : end.reason() + " " + end.at().span() + end.at().action();
        return general(answer.name())
                + answer.created().span()
                + words
                + ending
                + (answer.referent() == null ? "" : story(answer.referent()));
    }

    private static String general(String text) {
        return PARTICULARS.matcher(text).replaceAll("");
    }

    private void tell(List<Why.Answer> alike) {
        Why.Answer first = alike.getFirst();
        String made = (first.isVariable() ? "created" : "made")
                + prose.at(first.created().span());
        if (alike.size() == 1) {
            prose.claim(first.name() + ", " + made + ", " + state(first, "is") + ".");
        } else {
            String names =
                    alike.stream().limit(MOST_NAMES).map(Why.Answer::name).collect(Collectors.joining(", "));
            String listed = first.isVariable() ? "" : " (" + names + (alike.size() > MOST_NAMES ? ", …)" : ")");
            String what = first.name().replaceAll("#\\d+", "");
            prose.claim(Labels.grouped(alike.size()) + " instances of " + what + listed + ", " + made + ", "
                    + state(first, "are") + ". The first:");
        }
        facts(first);
        Why.Answer object = first.referent();
        if (object != null) {
            prose.claim("Its last object, " + object.name() + ", made"
                    + prose.at(object.created().span()) + ", " + state(object, "is") + ".");
            facts(object);
        }
    }

    private String state(Why.Answer answer, String verb) {
        Why.End end = answer.end();
        if (end == null) {
            return verb + " still alive";
        }
        return switch (end.reason()) {
            case SCOPE -> "ended with " + (verb.equals("is") ? "its" : "their") + " scope";
            case FINALIZED -> "ended by being finalized";
            case UNREACHABLE, EXIT -> "ended" + prose.at(end.at().span());
        };
    }

    private void facts(Why.Answer answer) {
        if (!answer.isAlive()) {
            prose.end(answer.end());
            return;
        }
        String lead = "held by";
        for (HolderPath path : Stream.concat(answer.paths().stream(), answer.otherPaths().stream())
                .toList()) {
            if (answer.isVariable() && path.links().size() == 1) {
                prose.fact(
                        lead,
                        answer.kind() == Why.Kind.STATIC
                                ? "its type: a static lasts until the program ends"
                                : "its scope, which is still open");
            } else {
                prose.path(lead, path);
            }
            lead = "and also by";
        }
    }
}
