package varsharp.trace;

import java.util.ArrayList;
import java.util.List;
import varsharp.symbols.MethodSymbol;

/** The history of a captured variable. */
final class Capture {
    /** The functions that delegates were made of, in the order of their first capture. */
    private final List<Site> sites = new ArrayList<>(1);

    /** How many times the function that declares the variable has written it since the first capture. */
    int version;

    /** Whether any other function has written it. */
    boolean writtenByOthers;

    /** The last step in which it was accessed, or in which a delegate that uses it was reachable. */
    long neededUntil;

    /** The delegates of one function. */
    static final class Site {
        final MethodSymbol function;
        final String code;
        final int firstVersion;
        long delegates;

        /** Whether the variable was written between the making of two of them. */
        boolean varies;

        Site(MethodSymbol function, String code, int firstVersion) {
            this.function = function;
            this.code = code;
            this.firstVersion = firstVersion;
        }
    }

    /** One delegate's use of a variable, which was at {@code version} when the delegate was made. */
    record Use(ShownVariable cell, Site site, int version) {}

    Use add(ShownVariable cell, MethodSymbol function, String code) {
        Site site = siteOf(function, code);
        site.delegates++;
        site.varies |= site.firstVersion != version;
        return new Use(cell, site, version);
    }

    List<String> capturers() {
        return sites.size() == 1
                ? List.of(sites.getFirst().code)
                : sites.stream().map(site -> site.code).distinct().toList();
    }

    private Site siteOf(MethodSymbol function, String code) {
        for (Site site : sites) {
            if (site.function == function) {
                return site;
            }
        }
        sites.add(new Site(function, code, version));
        return sites.getLast();
    }
}
