package varsharp.binding.context;

import java.util.LinkedHashSet;
import java.util.Set;
import varsharp.api.Span;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;

/** Finds a program that may look into an expression tree which can be compiled but has no nodes. */
public final class TreeUses {
    private final Set<Span> opaque = new LinkedHashSet<>();
    private boolean inspects;

    public void noteOpaque(Span lambda) {
        opaque.add(lambda);
    }

    void noteUse(MemberSymbol member) {
        inspects |= isOfTrees(member.containingType()) && !member.name().equals("Compile");
    }

    /** A tree that becomes text, or an object of which nothing more is known, may be printed. */
    public void notePrinted(TypeSymbol type) {
        inspects |= isOfTrees(type);
    }

    public void refuseInspection(Diagnostics diagnostics) {
        if (inspects) {
            for (Span lambda : opaque) {
                diagnostics.report(Unsupported.OPAQUE_TREE, lambda);
            }
        }
    }

    private static boolean isOfTrees(TypeSymbol type) {
        return type instanceof NamedType named
                && named.isLibrary()
                && named.namespace().name().equals("Expressions");
    }
}
