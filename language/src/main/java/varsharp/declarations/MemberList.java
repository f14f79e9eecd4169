package varsharp.declarations;

import java.util.ArrayList;
import java.util.List;
import varsharp.lookup.Scope;
import varsharp.symbols.ExtensionMember;
import varsharp.symbols.Lazy;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.NamedType;
import varsharp.syntax.Attribute;
import varsharp.syntax.Member;

/** The members of one type: those that it declares, and those that the compiler adds. */
public final class MemberList {
    private final NamedType type;
    private final BuildContext context;
    private final List<MemberSymbol> symbols = new ArrayList<>();
    private final List<DeclaredMember> declared = new ArrayList<>();
    private final List<FieldInitializer> initializers = new ArrayList<>();

    private final List<ExtensionMember> extensionMembers = new ArrayList<>();

    MemberList(NamedType type, BuildContext context) {
        this.type = type;
        this.context = context;
    }

    NamedType type() {
        return type;
    }

    BuildContext context() {
        return context;
    }

    List<MemberSymbol> symbols() {
        return symbols;
    }

    /** The members that have syntax of their own. */
    public List<DeclaredMember> declared() {
        return declared;
    }

    public List<FieldInitializer> initializers() {
        return initializers;
    }

    List<ExtensionMember> extensionMembers() {
        return extensionMembers;
    }

    void add(MemberSymbol symbol, Member syntax, Scope scope) {
        symbols.add(symbol);
        Attribute priority = Attributes.find(syntax.attributes(), Attributes.PRIORITY);
        if (priority != null) {
            AttributeArguments arguments = new AttributeArguments(priority, scope, context.evaluator());
            Lazy<Integer> value = new Lazy<>(() ->
                    arguments.value(0, "priority", context.types().intType()) instanceof Integer given ? given : 0);
            symbol.setPriority(value::get);
        }
        if (!scope.isSynthesized()) {
            declared.add(new DeclaredMember(symbol, syntax, scope));
        }
        if (!TypePart.declaresType(syntax)) {
            context.noteObsolete(symbol, syntax, syntax.attributes(), scope);
        }
    }

    /** The first member of that name so far, or null. */
    MemberSymbol named(String name) {
        for (MemberSymbol member : symbols) {
            if (member.name().equals(name) && !member.isExplicitImplementation()) {
                return member;
            }
        }
        return null;
    }
}
