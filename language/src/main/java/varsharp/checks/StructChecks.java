package varsharp.checks;

import java.util.List;
import varsharp.api.Span;
import varsharp.declarations.Attributes;
import varsharp.declarations.SourceType;
import varsharp.declarations.TypePart;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.RefProblem;
import varsharp.diagnostics.Unsupported;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.VersionRule;
import varsharp.syntax.Attribute;

/** Checks a struct's field initializers, and its one field if it is an inline array. */
final class StructChecks {
    /** Each element is a field of its own, and a Java class holds only so many. */
    private static final int LONGEST_INLINE_ARRAY = 4096;

    private StructChecks() {}

    static void check(SourceType source, Diagnostics diagnostics) {
        NamedType type = source.type();
        if (source.parts().getFirst().outer().isAtLeast(VersionRule.STRUCT_INITIALIZERS_NEED_CONSTRUCTOR.since())
                && source.memberList().initializers().stream()
                        .anyMatch(each -> !each.field().isStatic())
                && type.primaryConstructor() == null
                && source.memberList().declared().stream()
                        .noneMatch(each -> each.symbol() instanceof MethodSymbol method && method.isConstructor())) {
            diagnostics.report(RefProblem.INITIALIZERS_WITHOUT_CONSTRUCTOR, type.span());
        }
        for (TypePart part : source.parts()) {
            Attribute attribute = Attributes.find(part.syntax().attributes(), Attributes.INLINE_ARRAY);
            if (attribute != null && attribute.arguments().size() == 1) {
                checkInlineArray(source, attribute.arguments().getFirst().span(), diagnostics);
            }
        }
    }

    private static void checkInlineArray(SourceType source, Span length, Diagnostics diagnostics) {
        List<FieldSymbol> fields = source.type().instanceFields();
        if (source.inlineLength() == 0) {
            diagnostics.report(RefProblem.INLINE_LENGTH, length);
        } else if (source.inlineLength() > LONGEST_INLINE_ARRAY) {
            diagnostics.report(
                    Unsupported.LANGUAGE_FEATURE,
                    length,
                    "an inline array of over " + LONGEST_INLINE_ARRAY + " elements");
        } else if (fields.size() != 1) {
            diagnostics.report(RefProblem.INLINE_FIELD_COUNT, source.type().span());
        } else if (fields.getFirst().isReadOnly()
                || fields.getFirst().isVolatile()
                || fields.getFirst().isRequired()) {
            diagnostics.report(
                    RefProblem.INLINE_FIELD_MODIFIER, fields.getFirst().span());
        }
    }
}
