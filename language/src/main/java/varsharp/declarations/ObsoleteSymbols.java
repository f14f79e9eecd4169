package varsharp.declarations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.DeclarationWarning;
import varsharp.diagnostics.Diagnostics;
import varsharp.source.Span;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Symbol;
import varsharp.syntax.Attribute;
import varsharp.syntax.Syntax;

/** The program's types and members that are marked {@code [Obsolete]}. */
final class ObsoleteSymbols {
    private final Map<Symbol, AttributeArguments> marks = new HashMap<>();
    private final List<Span> declarations = new ArrayList<>();

    void note(Symbol symbol, Syntax declaration, List<Attribute> attributes, Scope scope) {
        Attribute mark = Attributes.find(attributes, "Obsolete");
        if (mark != null) {
            marks.put(symbol, new AttributeArguments(mark, scope));
            declarations.add(mark.span().to(declaration.span()));
        }
    }

    /** Reports a use of an obsolete symbol, unless it is in a declaration that is obsolete too. */
    void checkUse(Symbol used, Span span, Diagnostics diagnostics) {
        AttributeArguments mark = marks.isEmpty() ? null : marks.get(original(used));
        if (mark == null
                || declarations.stream().anyMatch(around -> around.file() == span.file() && around.contains(span))) {
            return;
        }
        Object advice = mark.value(0, "message", mark.scope().types().stringType());
        if (advice == null) {
            diagnostics.report(DeclarationWarning.OBSOLETE, span, used);
        } else {
            diagnostics.report(
                    mark.flag(1, "error") ? DeclarationProblem.OBSOLETE : DeclarationWarning.OBSOLETE_WITH_ADVICE,
                    span,
                    used,
                    advice);
        }
    }

    private static Symbol original(Symbol used) {
        return switch (used) {
            case MethodSymbol method -> method.leastOverridden().definition();
            case MemberSymbol member -> member.definition();
            case NamedType type -> type.definition();
            default -> used;
        };
    }
}
