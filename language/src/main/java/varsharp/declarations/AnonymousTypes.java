package varsharp.declarations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.lookup.Imports;
import varsharp.lookup.Scope;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeTable;
import varsharp.syntax.Identifier;
import varsharp.syntax.Member;
import varsharp.syntax.Modifiers;

/** The classes behind anonymous objects: one generic class for each list of property names. */
final class AnonymousTypes {
    private final BuildContext context;
    private final Map<List<String>, NamedType> definitions = new HashMap<>();

    AnonymousTypes(BuildContext context) {
        this.context = context;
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
        Scope outer = Scope.of(Imports.ofFile(context.environment(), List.of(), false));
        return SourceType.define(context, List.of(new TypePart(syntax, outer)), null);
    }
}
