package varsharp.declarations;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.symbols.OperatorNames;
import varsharp.syntax.Identifier;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;
import varsharp.syntax.Modifiers;
import varsharp.syntax.Parameter;
import varsharp.syntax.PredefinedType;
import varsharp.syntax.TypeSyntax;

/** Spells out the members of an extension block as the static methods that the compiler makes of them. */
public final class ExtensionBlock {
    private final Member.Extension block;

    ExtensionBlock(Member.Extension block) {
        this.block = block;
    }

    /** Whether a block can have the member: a method, an operator, or a property without storage. */
    public static boolean admits(Member member) {
        if (member instanceof Member.Property property) {
            return !property.mentionsField()
                    && property.initializer() == null
                    && !property.accessors().isEmpty()
                    && property.accessors().stream().allMatch(accessor -> accessor.body() != null);
        }
        return member instanceof Member.Method || member instanceof Member.Operator;
    }

    /** The name of any member, which for an operator is .NET's; empty for what has none. */
    public static Identifier nameOf(Member member) {
        return switch (member) {
            case Member.Method method -> method.name();
            case Member.Property property -> property.name();
            case Member.Operator operator ->
                new Identifier(
                        operator.symbolSpan(),
                        operator.isInPlace()
                                ? OperatorNames.inPlace(operator.symbol(), operator.isChecked())
                                : OperatorNames.of(
                                        operator.symbol(), operator.parameters().size(), operator.isChecked()));
            case Member.Field field -> field.declarators().getFirst().name();
            case Member.EventField event -> event.declarators().getFirst().name();
            case Member.Event event -> event.name();
            case Member.Constructor constructor -> constructor.name();
            case Member.Type type -> type.name();
            case Member.Indexer indexer -> new Identifier(indexer.thisSpan(), "");
            case Member.Conversion conversion ->
                new Identifier(conversion.type().span(), "");
            default -> new Identifier(member.span(), "");
        };
    }

    List<Member> members() {
        return block.members().stream().filter(ExtensionBlock::admits).toList();
    }

    /** A method or operator. */
    Member.Method implementation(Member member) {
        Member.Method own = asMethod(member);
        return member.modifiers().has(Modifier.STATIC) ? spell(own, null) : spell(own, receiver(true));
    }

    /** The member with the receiver first, whether it is static or not. */
    Member.Method shape(Member member) {
        Parameter receiver = block.receiver();
        return spell(
                asMethod(member),
                member.modifiers().has(Modifier.STATIC)
                        ? new Parameter(
                                receiver.span(), List.of(), Modifiers.NONE, receiver.type(), receiver.name(), null)
                        : receiver(true));
    }

    /** Null if the property lacks that accessor. An {@code init} accessor counts as a setter. */
    Member.Method accessor(Member.Property property, Member.AccessorKind kind) {
        boolean gets = kind == Member.AccessorKind.GET;
        for (Member.Accessor accessor : property.accessors()) {
            if ((accessor.kind() == Member.AccessorKind.GET) == gets) {
                Span keyword = accessor.keywordSpan();
                Parameter value = new Parameter(
                        keyword, List.of(), Modifiers.NONE, property.type(), new Identifier(keyword, "value"), null);
                Member.Method method = new Member.Method(
                        accessor.span(),
                        accessor.attributes(),
                        accessor.modifiers().entries().isEmpty() ? property.modifiers() : accessor.modifiers(),
                        gets ? property.type() : new TypeSyntax.Predefined(keyword, PredefinedType.VOID),
                        null,
                        new Identifier(
                                keyword,
                                (gets ? "get_" : "set_") + property.name().text()),
                        List.of(),
                        gets ? List.of() : List.of(value),
                        List.of(),
                        accessor.body());
                return spell(method, property.modifiers().has(Modifier.STATIC) ? null : receiver(false));
            }
        }
        return null;
    }

    private static Member.Method asMethod(Member member) {
        return switch (member) {
            case Member.Operator operator ->
                new Member.Method(
                        operator.span(),
                        operator.attributes(),
                        operator.modifiers(),
                        operator.returnType(),
                        null,
                        nameOf(operator),
                        List.of(),
                        operator.parameters(),
                        List.of(),
                        operator.body());
            case Member.Property property ->
                new Member.Method(
                        property.span(),
                        List.of(),
                        property.modifiers(),
                        property.type(),
                        null,
                        property.name(),
                        List.of(),
                        List.of(),
                        List.of(),
                        null);
            default -> (Member.Method) member;
        };
    }

    private Parameter receiver(boolean asThis) {
        Parameter written = block.receiver();
        return new Parameter(
                written.span(),
                written.attributes(),
                asThis ? with(written.modifiers(), Modifier.THIS) : written.modifiers(),
                written.type(),
                written.name(),
                null);
    }

    /** The receiver may be null. */
    private Member.Method spell(Member.Method own, Parameter receiver) {
        return new Member.Method(
                own.span(),
                own.attributes(),
                with(own.modifiers(), Modifier.STATIC),
                own.returnType(),
                null,
                own.name(),
                joined(block.typeParameters(), own.typeParameters()),
                joined(receiver == null ? List.of() : List.of(receiver), own.parameters()),
                joined(block.constraints(), own.constraints()),
                own.body());
    }

    private Modifiers with(Modifiers modifiers, Modifier added) {
        return modifiers.has(added)
                ? modifiers
                : new Modifiers(joined(modifiers.entries(), List.of(new Modifiers.Entry(block.keywordSpan(), added))));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
