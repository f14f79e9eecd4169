package varsharp.declarations;

import java.util.List;
import varsharp.api.Span;
import varsharp.syntax.Argument;
import varsharp.syntax.Attribute;
import varsharp.syntax.Body;
import varsharp.syntax.Declarator;
import varsharp.syntax.Expr;
import varsharp.syntax.Identifier;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;
import varsharp.syntax.Modifiers;
import varsharp.syntax.TypeSyntax;

/** Does what .NET's source generator does for a partial method or property marked {@code [GeneratedRegex]}. */
final class GeneratedRegexes {
    private static final String ATTRIBUTE = "GeneratedRegex";

    private GeneratedRegexes() {}

    static boolean generates(Member member) {
        return member.modifiers().has(Modifier.PARTIAL)
                && (member instanceof Member.Method || member instanceof Member.Property)
                && Attributes.has(member.attributes(), ATTRIBUTE);
    }

    /** The member with its code, after the static field that holds its one expression. */
    static List<Member> implemented(Member member) {
        Identifier name = ExtensionBlock.nameOf(member);
        Span span = name.span();
        TypeSyntax type =
                member instanceof Member.Method method ? method.returnType() : ((Member.Property) member).type();
        Identifier instance = new Identifier(span, name.text() + "_0");
        Attribute attribute = Attributes.find(member.attributes(), ATTRIBUTE);
        // Any further arguments are a time-out and a culture.
        List<Argument> arguments =
                attribute.arguments().subList(0, Math.min(attribute.arguments().size(), 2));
        Modifiers isStatic = new Modifiers(
                List.of(new Modifiers.Entry(span, Modifier.STATIC), new Modifiers.Entry(span, Modifier.READONLY)));
        Member field = new Member.Field(
                member.span(),
                List.of(),
                isStatic,
                type,
                List.of(new Declarator(
                        span, instance, new Expr.ObjectCreation(attribute.span(), type, arguments, null))));
        Modifiers modifiers = new Modifiers(member.modifiers().entries().stream()
                .filter(entry -> entry.modifier() != Modifier.PARTIAL)
                .toList());
        Body body = Body.of(new Expr.Name(span, instance, List.of()));
        return List.of(
                field,
                member instanceof Member.Method method
                        ? new Member.Method(
                                member.span(),
                                List.of(),
                                modifiers,
                                type,
                                null,
                                name,
                                method.typeParameters(),
                                method.parameters(),
                                method.constraints(),
                                body)
                        : new Member.Property(
                                member.span(),
                                List.of(),
                                modifiers,
                                type,
                                null,
                                name,
                                List.of(new Member.Accessor(
                                        span, List.of(), Modifiers.NONE, Member.AccessorKind.GET, span, body)),
                                null,
                                false));
    }
}
