package varsharp.declarations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import varsharp.source.SourceFile;
import varsharp.source.Span;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;
import varsharp.syntax.Identifier;
import varsharp.syntax.Member;
import varsharp.syntax.Modifiers;

/** The classes behind anonymous objects: one generic class for each list of property names. */
final class AnonymousTypes {
    private final Declarations declarations;
    private final Map<List<String>, NamedType> definitions = new HashMap<>();

    AnonymousTypes(Declarations declarations) {
        this.declarations = declarations;
    }

    NamedType definition(List<String> names) {
        NamedType type = definitions.get(names);
        if (type == null) {
            type = define(TypeTable.ANONYMOUS_PREFIX + definitions.size(), names);
            definitions.put(names, type);
        }
        return type;
    }

    /** Each type parameter bears the name of its property. */
    private NamedType define(String typeName, List<String> names) {
        Span span = new SourceFile(typeName, "", true).span(0, 0);
        List<varsharp.syntax.TypeParameter> parameters = new ArrayList<>();
        for (String name : names) {
            parameters.add(new varsharp.syntax.TypeParameter(span, List.of(), null, new Identifier(span, name)));
        }
        Member.Type syntax = TypePart.emptyClass(new Identifier(span, typeName), Modifiers.NONE, parameters);
        Scope outer = Scope.of(Imports.ofFile(declarations, List.of(), false));
        return SourceType.define(List.of(new TypePart(syntax, outer)), null);
    }

    static void generateMembers(MemberList list, Scope scope) {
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
            String field = "this." + GeneratedMembers.FIELD_PREFIX + i;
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
