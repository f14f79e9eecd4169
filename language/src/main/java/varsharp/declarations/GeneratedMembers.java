package varsharp.declarations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.loading.TrustedSource;
import varsharp.lookup.Scope;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.CompilationUnit;
import varsharp.syntax.Member;

/**
 * Members that the compiler writes as C# text. In that text {@code __Self} is the type itself, {@code __field0} is its
 * first instance field whatever that is called, and {@link #nameOf} gives a name to any other type.
 */
final class GeneratedMembers {

    private final MemberList list;
    private final Scope scope;
    private final Map<String, TypeSymbol> typeNames = new HashMap<>();
    private final List<FieldSymbol> fields = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    GeneratedMembers(MemberList list, Scope scope) {
        this.list = list;
        this.scope = scope;
        typeNames.put("__Self", list.type());
        for (MemberSymbol member : list.symbols()) {
            if (member.storage() != null && !member.isStatic()) {
                fields.add(member.storage());
            }
        }
    }

    String nameOf(TypeSymbol type) {
        String name = "__Type" + typeNames.size();
        typeNames.put(name, type);
        return name;
    }

    String nameOf(String libraryType) {
        return nameOf(scope.types().library(libraryType));
    }

    void add(String member) {
        text.append(member).append('\n');
    }

    /** {@code template} for each instance field, with {@code $field} and {@code $comparer} filled in. */
    String forEachField(String template) {
        StringBuilder code = new StringBuilder();
        for (int i = 0; i < fields.size(); i++) {
            NamedType comparer = scope.types()
                    .generic(
                            "System.Collections.Generic.EqualityComparer",
                            fields.get(i).type());
            code.append(template.replace("$field", Scope.FIELD_PREFIX + i)
                    .replace("$comparer", nameOf(comparer) + ".Default"));
        }
        return code.toString();
    }

    /** Continues a condition with a comparison of each field of {@code this} and {@code other}. */
    String andFieldsEqual() {
        return forEachField(" && $comparer.Equals(this.$field, other.$field)");
    }

    /** The body of a {@code GetHashCode} that mixes each field into {@code seed}. */
    String hashBody(String seed) {
        return "{ int hash = " + seed + ";"
                + forEachField(" hash = unchecked(hash * -1521134295 + $comparer.GetHashCode(this.$field));")
                + " return hash; }";
    }

    /** Parses the text and adds its members to the type. */
    void finish() {
        CompilationUnit unit = TrustedSource.parse(list.type().name(), "class __Self {\n" + text + "}");
        Member.Type holder = (Member.Type) unit.members().getFirst();
        new MemberBuilder(list, scope.synthesized(typeNames)).add(holder, holder.members());
    }
}
