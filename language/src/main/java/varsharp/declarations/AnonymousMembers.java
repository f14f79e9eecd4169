package varsharp.declarations;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import varsharp.lookup.Scope;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Identifier;

/** Writes the members of an anonymous type, whose type parameters bear the names of its properties. */
final class AnonymousMembers {
    private AnonymousMembers() {}

    static void generate(MemberList list, Scope scope) {
        List<TypeSymbol> properties = list.type().typeArguments();
        for (TypeSymbol property : properties) {
            Identifier name = new Identifier(property.span(), property.name());
            list.symbols().add(new PropertyBuilder(list, scope).automatic(name, property, null, Set.of()));
        }
        GeneratedMembers code = new GeneratedMembers(list, scope);
        StringJoiner parameters = new StringJoiner(", ");
        StringBuilder assignments = new StringBuilder();
        StringJoiner text = new StringJoiner(" + \",\"", "\"{\"", " + \" }\"");
        for (int i = 0; i < properties.size(); i++) {
            String field = "this." + Scope.FIELD_PREFIX + i;
            parameters.add(code.nameOf(properties.get(i)) + " __value" + i);
            assignments.append(field).append(" = __value").append(i).append("; ");
            text.add(" + \" " + properties.get(i).name() + " = \" + (object) " + field);
        }
        code.add("public __Self(" + parameters + ") { " + assignments + "}");
        code.add(
                "public override bool Equals(object value) { __Self other = value as __Self; return (object) other != null"
                        + code.andFieldsEqual() + "; }");
        code.add("public override int GetHashCode() " + code.hashBody("0"));
        code.add("public override string ToString() => " + text + ";");
        code.finish();
    }
}
