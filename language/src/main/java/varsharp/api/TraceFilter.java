package varsharp.api;

import java.util.Set;

/**
 * Chooses events. An empty set of names or categories means all of them.
 *
 * @param names the names or paths of variables; a struct variable brings its fields
 * @param keepsOthers whether events that are about no variable pass
 */
public record TraceFilter(Set<EventKind> kinds, Set<String> names, Set<Category> categories, boolean keepsOthers) {
    public static final TraceFilter ALL = new TraceFilter(Set.of(EventKind.values()), Set.of(), Set.of(), true);

    public boolean accepts(Event event) {
        if (!kinds.contains(event.kind())) {
            return false;
        }
        if (event.variable() == null) {
            return keepsOthers;
        }
        return accepts(event.variable())
                || (event instanceof Event.Access access && access.via() != null && accepts(access.via()));
    }

    public boolean accepts(Variable variable) {
        return (categories.isEmpty() || categories.contains(variable.category()))
                && (names.isEmpty() || names.stream().anyMatch(name -> isNamed(variable, name)));
    }

    /** Whether a name means a variable, or a struct that it is part of. */
    public static boolean isNamed(Variable variable, String name) {
        return name.equals(variable.name())
                || (name.endsWith(variable.name())
                        && (name.equals(variable.path()) || name.equals(variable.home() + "." + variable.name())))
                || (variable.parent() != null && isNamed(variable.parent(), name));
    }
}
