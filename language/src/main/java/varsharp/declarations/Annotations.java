package varsharp.declarations;

import java.util.ArrayList;
import java.util.List;
import varsharp.symbols.NamedType;
import varsharp.syntax.Argument;
import varsharp.syntax.Attribute;
import varsharp.syntax.Expr;
import varsharp.syntax.Member;

/** Reads the attributes by which a library type declares what it shows. */
public final class Annotations {
    private Annotations() {}

    public static List<Annotation> of(NamedType type) {
        List<Annotation> found = new ArrayList<>();
        for (TypePart part : SourceType.of(type.definition()).parts()) {
            add(null, part.syntax(), found);
            for (Member member : part.members()) {
                if (member instanceof Member.Field field) {
                    field.declarators().forEach(each -> add(each.name().text(), field, found));
                } else if (member instanceof Member.Property property) {
                    add(property.name().text(), property, found);
                }
            }
        }
        return found;
    }

    private static void add(String name, Member declaration, List<Annotation> found) {
        for (Attribute attribute : declaration.attributes()) {
            List<String> texts = new ArrayList<>();
            for (Argument argument : attribute.arguments()) {
                if (argument.value() instanceof Expr.Literal literal && literal.value() instanceof String text) {
                    texts.add(text);
                }
            }
            found.add(new Annotation(name, Attributes.shortName(attribute), texts));
        }
    }
}
