package varsharp.trace.model;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.runtime.Slot;
import varsharp.symbols.MethodSymbol;

/** The history of a captured variable, or of a captured {@code this}. */
public final class Capture {
    public final HeapNode closure;
    public final int slot;

    /** The functions that capture it, in the order of their first capture. */
    private final List<Site> sites = new ArrayList<>(1);

    /** How many times the function that declares the variable has written it since the first capture. */
    public int version;

    /** The statement that made the latest of those writes. */
    public Span writtenAt;

    /** Whether any other function has written it. */
    public boolean writtenByOthers;

    /** The last step in which it was accessed, or in which a delegate that uses it was reachable. */
    public long neededUntil;

    /** The delegates of one function. */
    public static final class Site {
        public final MethodSymbol function;
        public final String code;
        public long delegates;

        /** Whether the variable was written between the making of two of them. */
        public boolean varies;

        private final int firstVersion;

        private Site(MethodSymbol function, String code, int firstVersion) {
            this.function = function;
            this.code = code;
            this.firstVersion = firstVersion;
        }
    }

    /** One delegate's use of a variable, made by the code {@code at} when the variable was at {@code version}. */
    public record Use(Capture variable, Site site, int version, Span at) {}

    private Capture(HeapNode closure, int slot) {
        this.closure = closure;
        this.slot = slot;
    }

    /** The history of a slot of a shown closure, which starts now if it has none. */
    public static Capture of(HeapNode closure, int slot) {
        Shown shown = closure.shown;
        shown.captures = shown.captures == null ? new Capture[closure.container.size()] : shown.captures;
        if (shown.captures[slot] == null) {
            shown.captures[slot] = new Capture(closure, slot);
            closure.plan.capturedSlots.set(slot);
        }
        return shown.captures[slot];
    }

    public Slot description() {
        return closure.container.slot(slot);
    }

    public Use addDelegate(MethodSymbol function, String code, Span at) {
        if (!isCapturedBy(function)) {
            addFunction(function, code);
        }
        Site site = siteOf(function);
        site.delegates++;
        site.varies |= site.firstVersion != version;
        return new Use(this, site, version, at);
    }

    public boolean isCapturedBy(MethodSymbol function) {
        return siteOf(function) != null;
    }

    public void addFunction(MethodSymbol function, String code) {
        sites.add(new Site(function, code, version));
    }

    List<String> capturers() {
        return sites.size() == 1
                ? List.of(sites.getFirst().code)
                : sites.stream().map(site -> site.code).distinct().toList();
    }

    private Site siteOf(MethodSymbol function) {
        for (Site site : sites) {
            if (site.function == function) {
                return site;
            }
        }
        return null;
    }
}
