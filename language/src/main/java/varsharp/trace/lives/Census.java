package varsharp.trace.lives;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import varsharp.api.HolderPath;
import varsharp.api.Holding;
import varsharp.api.Span;
import varsharp.display.Entries;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Layout;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;
import varsharp.symbols.SpecialType;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Names;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.Vocabulary;
import varsharp.trace.paths.PathWords;
import varsharp.trace.paths.Walk;

/** Counts what one holder keeps alive, by type, and picks the thing that tells most about why. */
final class Census {
    private static final int OBJECT_HEADER = 16;
    private static final int ARRAY_HEADER = 24;
    private static final int REFERENCE = 8;
    private static final int MOST_TRIED = 16;
    private static final int MOST_EXAMPLES = 4;
    private static final Pattern INDEX = Pattern.compile("#\\d+|\\[[^\\]]+\\]");

    private final Walk walk;
    private final Map<Origin, Sort> sorts = new LinkedHashMap<>();
    private final List<HeapNode> objects = new ArrayList<>();
    private long bytes;
    private boolean isInitial = true;

    /** What a holder must hold to be worth a report. */
    enum Rule {
        /** More than an empty collection or a lone tool such as a {@code Random}. */
        ANY,
        /** An object of the program's, or a variable past its scope: the runtime also holds things of its own. */
        PROGRAMS_OWN,
        /** An object of the program's, or an array or collection with something in it. */
        OBJECTS,
        PROGRAMS_CLASSES
    }

    private record Origin(String name, Span madeAt) {}

    /** The objects of one type that one expression made, or the instances of one variable. */
    private static final class Sort {
        final String name;

        /** The oldest, which has been kept for longest. */
        HeapNode first;

        final int slot;
        long count;
        long items;
        long bytes;

        Sort(String name, HeapNode first, int slot) {
            this.name = name;
            this.first = first;
            this.slot = slot;
        }

        boolean isVariable() {
            return slot != Ends.WHOLE;
        }

        boolean hasContent() {
            return items > 0 || (first.container instanceof ArrayObject && first.container.size() > 0);
        }
    }

    /** The nodes are those that one root's walk has reached, nearest first. */
    Census(List<HeapNode> nodes, Walk walk, Vocabulary vocabulary) {
        this.walk = walk;
        Entries entries = new Entries(vocabulary.outlines());
        for (HeapNode node : nodes) {
            long size = node.is(Layout.Role.ACTIVATION) ? 0 : size(node.container);
            bytes += size;
            isInitial &= node.isInitial;
            if (node.shown != null && node.plan.isScope()) {
                addVariables(node);
            } else if (node.shown != null && isObject(node) && !isBacking(node, vocabulary.names())) {
                Sort sort = sort(node.shown.holder.name(), node, Ends.WHOLE);
                sort.bytes += size;
                sort.items += node.plan.outline.isCollection() ? entries.count(node.container) : 0;
                objects.add(node);
            }
        }
    }

    boolean isInitial() {
        return isInitial;
    }

    long bytes() {
        return bytes;
    }

    List<HeapNode> objects() {
        return objects;
    }

    boolean passes(Rule rule) {
        return sorts.values().stream()
                .anyMatch(sort -> (!sort.isVariable() && sort.first.plan.isProgramsClass)
                        || switch (rule) {
                            case ANY -> sort.isVariable() || sort.hasContent();
                            case PROGRAMS_OWN -> sort.isVariable() || (sort.hasContent() && sort.first.shown.named);
                            case OBJECTS -> sort.hasContent();
                            case PROGRAMS_CLASSES -> false;
                        });
    }

    /** With a null name, the holder is called as the path's root is. */
    Holding holding(String name, PathWords wording) {
        List<Sort> ranked = new ArrayList<>(sorts.values());
        ranked.sort(Comparator.comparingInt(this::rank)
                .thenComparingLong(sort -> sort.first.plan.isProgramsClass ? -sort.count : -sort.bytes));
        Sort telling = ranked.getFirst();
        List<HolderPath> examples = ranked.stream()
                .filter(sort -> sort == telling || rank(sort) <= 1)
                .limit(MOST_TRIED)
                .map(sort -> Ends.path(walk.route(sort.first), sort.first, sort.slot, wording)
                        .path())
                .toList();
        List<Holding.Kind> kinds = ranked.stream()
                .filter(sort -> telling.isVariable() || !sort.isVariable())
                .map(sort ->
                        new Holding.Kind(sort.name, sort.isVariable(), sort.count, sort.items, sort.first.born.span()))
                .toList();
        return holding(
                name != null ? name : examples.getFirst().links().getFirst().name(), bytes, kinds, examples, isInitial);
    }

    /** Adds up kinds of one name, and keeps one path for each cure. */
    static Holding holding(
            String holder, long bytes, List<Holding.Kind> kinds, List<HolderPath> paths, boolean isInitial) {
        Map<String, Holding.Kind> byName = new LinkedHashMap<>();
        kinds.forEach(kind -> byName.merge(kind.name(), kind, Holding.Kind::plus));
        Map<String, HolderPath> byCure = new LinkedHashMap<>();
        paths.forEach(path -> byCure.putIfAbsent(
                path.cure() == null ? "" : INDEX.matcher(path.cure()).replaceAll(""), path));
        return new Holding(
                holder,
                bytes,
                List.copyOf(byName.values()),
                byCure.values().stream().limit(MOST_EXAMPLES).toList(),
                isInitial);
    }

    /** What the root refers to itself is no surprise, so what lies beyond comes first. */
    private int rank(Sort sort) {
        boolean direct = walk.route(sort.first).length() <= 1 && sort.count == 1;
        if (sort.isVariable()) {
            return 2;
        }
        if (sort.first.plan.isProgramsClass) {
            return direct ? 3 : 0;
        }
        return !sort.hasContent() ? 5 : direct ? 4 : 1;
    }

    private static boolean isObject(HeapNode node) {
        return node.is(Layout.Role.OBJECT) || node.container instanceof ArrayObject;
    }

    /** The array behind the read-only list of a collection expression is the compiler's own. */
    private boolean isBacking(HeapNode node, Names names) {
        Container holder =
                node.container instanceof ArrayObject && !node.shown.named ? walk.route(node).container : null;
        return holder != null
                && holder.type() != null
                && TracedHeap.peek(holder).plan.outline.isCollection()
                && names.isInternal(holder.type());
    }

    /** Variables whose scope is open in a call in progress are not being kept by anything. */
    private void addVariables(HeapNode scope) {
        if (scope.frame == null || !walk.isInProgress(scope.frame)) {
            for (int slot : scope.plan.variables) {
                sort(scope.plan.qualify(scope.container.slot(slot).name()), scope, slot);
            }
        }
    }

    private Sort sort(String name, HeapNode node, int slot) {
        Sort sort = sorts.computeIfAbsent(new Origin(name, node.born.span()), _ -> new Sort(name, node, slot));
        sort.first = sort.first.born.isAfter(node.born) ? node : sort.first;
        sort.count++;
        return sort;
    }

    /** About what .NET takes on a 64-bit machine, counting a string wherever it is referred to. */
    private static long size(Container container) {
        if (container instanceof ArrayObject array && !(array instanceof ArrayObject.References)) {
            return ARRAY_HEADER + (long) array.size() * width(array.slot(0).type());
        }
        return (container instanceof ArrayObject ? ARRAY_HEADER : OBJECT_HEADER) + content(container);
    }

    private static long content(Container container) {
        long size = 0;
        for (int i = 0; i < container.size(); i++) {
            Object value = container.get(i);
            if (value instanceof Slots struct && struct.owner() == container) {
                size += content(struct);
            } else {
                size += width(container.slot(i).type())
                        + (value instanceof String text ? ARRAY_HEADER + 2L * text.length() : 0);
            }
        }
        return size;
    }

    private static int width(RuntimeType type) {
        return switch (type == null ? SpecialType.OBJECT : type.special()) {
            case BOOL, BYTE, SBYTE -> 1;
            case CHAR, SHORT, USHORT -> 2;
            case INT, UINT, FLOAT -> 4;
            case DECIMAL -> 16;
            default -> REFERENCE;
        };
    }
}
