package varsharp.trace;

import java.util.EnumMap;
import java.util.Map;
import varsharp.api.Category;
import varsharp.api.Event;
import varsharp.api.Lifetimes;
import varsharp.api.Moment;
import varsharp.api.Variable;

/** Gathers one row of the lifetimes table: a single variable, or every instance of one declaration. */
final class LifetimeTally {
    final Event.Create first;
    final Bar inScope = new Bar();
    final Bar extended = new Bar();
    final Map<Event.Reason, Long> reasons = new EnumMap<>(Event.Reason.class);
    long instances;
    long extensions;

    /** The last variable created in this row, which for an array is its last element. */
    Variable last;

    /** The first instance to outlive its scope, and that one's end; null if none did. */
    Event.Extend extension;

    Event.End extensionEnd;
    Moment scopeLeft;
    Event.End lastEnd;

    LifetimeTally(Event.Create first) {
        this.first = first;
    }

    Variable variable() {
        return first.variable();
    }

    /** Whether the row's variables have a scope, as locals and parameters do. */
    boolean isScoped() {
        Variable outermost = variable();
        while (outermost.parent() != null) {
            outermost = outermost.parent();
        }
        Category category = outermost.category();
        return category != Category.STATIC && category != Category.INSTANCE && category != Category.ELEMENT;
    }

    void add(Event.Create create) {
        last = create.variable();
        instances += Math.max(1, last.count());
        inScope.enter(create.at().step());
    }

    void add(Event.Extend extend) {
        extensions++;
        extension = extension == null ? extend : extension;
        scopeLeft = extend.at();
        inScope.leave(extend.at().step());
        extended.enter(extend.at().step());
    }

    void add(Event.End end, boolean wasExtended) {
        (wasExtended ? extended : inScope).leave(end.at().step());
        reasons.merge(end.reason(), (long) Math.max(1, end.variable().count()), Long::sum);
        lastEnd = end;
        if (end.reason() == Event.Reason.SCOPE) {
            scopeLeft = end.at();
        }
        if (extension != null && extension.variable().id() == end.variable().id()) {
            extensionEnd = end;
        }
    }

    Lifetimes.Row toRow() {
        return new Lifetimes.Row(
                first,
                last,
                instances,
                inScope,
                extended,
                extensions,
                extension,
                extensionEnd,
                scopeLeft,
                lastEnd,
                reasons);
    }
}
