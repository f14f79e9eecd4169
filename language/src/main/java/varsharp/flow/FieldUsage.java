package varsharp.flow;

import java.util.HashSet;
import java.util.Set;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.FlowProblem;
import varsharp.symbols.Accessibility;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;

/** Which fields the whole program reads and writes. */
final class FieldUsage {
    private final Set<FieldSymbol> read = new HashSet<>();
    private final Set<FieldSymbol> written = new HashSet<>();

    void read(FieldSymbol field) {
        read.add(field.definition());
    }

    void write(FieldSymbol field) {
        written.add(field.definition());
    }

    /** Warns of the fields that nothing assigns or reads, unless another assembly could. */
    void reportUnassigned(NamedType type, Set<Symbol> unevaluatedNames, Diagnostics diagnostics) {
        for (MemberSymbol member : type.members()) {
            if (member instanceof FieldSymbol field
                    && !field.isConst()
                    && isInternal(field)
                    && !unevaluatedNames.contains(field)) {
                if (field.accessibility() == Accessibility.PRIVATE && !read.contains(field)) {
                    diagnostics.report(
                            written.contains(field) ? FlowProblem.UNREAD_FIELD : FlowProblem.UNUSED_FIELD,
                            field.span(),
                            field);
                } else if (!written.contains(field)) {
                    diagnostics.report(FlowProblem.UNWRITTEN_FIELD, field.span(), field, defaultValue(field.type()));
                }
            }
        }
    }

    private static boolean isInternal(FieldSymbol field) {
        boolean internal = isInternal(field.accessibility());
        for (NamedType type = field.containingType(); type != null; type = type.containingType()) {
            internal |= isInternal(type.accessibility());
        }
        return internal;
    }

    private static boolean isInternal(Accessibility accessibility) {
        return accessibility == Accessibility.PRIVATE
                || accessibility == Accessibility.PRIVATE_PROTECTED
                || accessibility == Accessibility.INTERNAL;
    }

    private static String defaultValue(TypeSymbol type) {
        if (type.isReferenceType() || type.isNullable()) {
            return ", null";
        }
        if (type.is(SpecialType.BOOL)) {
            return ", false";
        }
        return type.special().isNumeric() && !type.is(SpecialType.CHAR) ? ", 0" : "";
    }
}
