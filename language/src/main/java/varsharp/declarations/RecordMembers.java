package varsharp.declarations;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.lookup.Scope;
import varsharp.symbols.Accessibility;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr;
import varsharp.syntax.Identifier;
import varsharp.syntax.Member;
import varsharp.syntax.Parameter;

/** Adds the members that make a class or struct a record, leaving out those that it declares itself. */
final class RecordMembers {
    private final MemberList list;
    private final Scope scope;
    private final NamedType type;

    /** The base class if that is a record, and otherwise null. */
    private final NamedType base;

    private GeneratedMembers code;

    RecordMembers(MemberList list, Scope scope) {
        this.list = list;
        this.scope = scope;
        this.type = list.type();
        this.base = type.isClass() && type.baseType().isRecord() ? type.baseType() : null;
    }

    void addPositionalProperties(MethodSymbol constructor, List<Parameter> syntax) {
        PropertyBuilder builder = new PropertyBuilder(list, scope);
        Member.AccessorKind setter =
                type.isStruct() && !type.isReadOnly() ? Member.AccessorKind.SET : Member.AccessorKind.INIT;
        int added = 0;
        for (ParameterSymbol parameter : constructor.parameters()) {
            Identifier name = syntax.get(parameter.ordinal()).name();
            MemberSymbol own = list.named(name.text());
            MemberSymbol existing = own == null ? inherited(name.text()) : own;
            if (existing != null && !(isReadable(existing) && existing.type().isSameAs(parameter.type()))) {
                list.context()
                        .diagnostics()
                        .report(DeclarationProblem.POSITIONAL_MEMBER_MISMATCH, name.span(), existing, parameter.type());
            } else if (existing == null || (own == null && existing.isAbstract())) {
                PropertySymbol property = builder.automatic(
                        name, parameter.type(), setter, existing == null ? Set.of() : Set.of(Trait.OVERRIDE));
                if (existing instanceof PropertySymbol overridden && overridden.setter() == null) {
                    list.context()
                            .diagnostics()
                            .report(DeclarationProblem.NO_SETTER_TO_OVERRIDE, name.span(), name, overridden);
                }
                if (parameter.type().isRefLike()) {
                    list.context()
                            .diagnostics()
                            .report(
                                    DeclarationProblem.REF_STRUCT_FIELD,
                                    syntax.get(parameter.ordinal()).type().span(),
                                    parameter.type());
                }
                list.symbols().add(added + 1, property);
                Expr value = new Expr.Name(name.span(), name, List.of());
                list.initializers().add(added++, new FieldInitializer(property.backingField(), value, scope));
            }
        }
    }

    private MemberSymbol inherited(String name) {
        for (NamedType level = base; level != null; level = level.baseType()) {
            for (MemberSymbol member : level.members(name)) {
                if (scope.isAccessible(member, null)) {
                    return member;
                }
            }
        }
        return null;
    }

    private static boolean isReadable(MemberSymbol member) {
        return !member.isStatic()
                && (member instanceof FieldSymbol
                        || (member instanceof PropertySymbol property
                                && !property.isIndexer()
                                && property.getter() != null));
    }

    void generate() {
        code = new GeneratedMembers(list, scope);
        if (type.isClass()) {
            addClassEquality();
            addCopying();
        } else {
            addStructEquality();
        }
        code.add("public static bool operator !=(__Self left, __Self right) => !(left == right);");
        addPrinting();
        addDeconstruct();
        code.finish();
    }

    /** The modifiers of a member that derived records override. */
    private String overridable() {
        if (base != null) {
            return "protected override ";
        }
        return type.isSealed() ? "private " : "protected virtual ";
    }

    private void addClassEquality() {
        if (list.named("EqualityContract") == null) {
            code.add(overridable() + code.nameOf("System.Type") + " EqualityContract => typeof(__Self);");
        }
        code.add("public override bool Equals(object obj) => this.Equals(obj as __Self);");
        String inherited = "(object) other != null && this.EqualityContract == other.EqualityContract";
        if (base != null) {
            String baseName = code.nameOf(base);
            code.add("public sealed override bool Equals(" + baseName + " other) => this.Equals((object) other);");
            inherited = "base.Equals((" + baseName + ") other)";
        }
        if (!declares("Equals", List.of(type))) {
            code.add("public " + (type.isSealed() ? "" : "virtual ")
                    + "bool Equals(__Self other) => (object) this == (object) other || " + inherited
                    + code.andFieldsEqual() + ";");
        }
        addHashCode(base == null ? "0" : "base.GetHashCode()");
        code.add("public static bool operator ==(__Self left, __Self right) => "
                + "(object) left == (object) right || (object) left != null && left.Equals(right);");
    }

    private void addStructEquality() {
        code.add("public override bool Equals(object obj) => obj is __Self && this.Equals((__Self) obj);");
        if (!declares("Equals", List.of(type))) {
            code.add("public bool Equals(__Self other) => true" + code.andFieldsEqual() + ";");
        }
        addHashCode("0");
        code.add("public static bool operator ==(__Self left, __Self right) => left.Equals(right);");
    }

    private void addHashCode(String seed) {
        if (!declares("GetHashCode", List.of())) {
            code.add("public override int GetHashCode() " + code.hashBody(seed));
        }
    }

    private void addCopying() {
        if (!declares(MethodSymbol.CONSTRUCTOR_NAME, List.of(type))) {
            code.add("[SetsRequiredMembers] protected __Self(__Self original)"
                    + (base == null ? "" : " : base((" + code.nameOf(base) + ") original)")
                    + " {" + code.forEachField(" this.$field = original.$field;") + " }");
        }
        String clone = "__Self " + MethodSymbol.CLONE_NAME + "()";
        if (type.isAbstract()) {
            code.add("public abstract " + (base == null ? "" : "override ") + clone + ";");
        } else {
            code.add("public " + (base == null ? "virtual " : "override ") + clone + " => new __Self(this);");
        }
    }

    private void addPrinting() {
        String builder = code.nameOf("System.Text.StringBuilder");
        if (!declares("PrintMembers", List.of(scope.types().library("System.Text.StringBuilder")))) {
            code.add(overridable() + "bool PrintMembers(" + builder + " builder) {" + printStatements() + " }");
        }
        if (!declares("ToString", List.of()) && !inheritsSealedToString()) {
            code.add("public override string ToString() { " + builder + " builder = new " + builder + "();"
                    + " builder.Append(\"" + type.name() + " { \");"
                    + " if (this.PrintMembers(builder)) builder.Append(\" \");"
                    + " return builder.Append(\"}\").ToString(); }");
        }
    }

    private String printStatements() {
        StringJoiner statements = new StringJoiner(" builder.Append(\", \");");
        for (MemberSymbol member : list.symbols()) {
            if (member.accessibility() == Accessibility.PUBLIC && !member.isOverride() && isReadable(member)) {
                statements.add(
                        " builder.Append(\"" + member.name() + " = \").Append((object) this.@" + member.name() + ");");
            }
        }
        if (statements.length() == 0) {
            return base == null ? " return false;" : " return base.PrintMembers(builder);";
        }
        return (base == null ? "" : " if (base.PrintMembers(builder)) builder.Append(\", \");") + statements
                + " return true;";
    }

    private boolean inheritsSealedToString() {
        for (NamedType level = base; level != null; level = level.baseType()) {
            MethodSymbol toString = level.method("ToString", 0);
            if (toString != null) {
                return toString.isSealed();
            }
        }
        return false;
    }

    private void addDeconstruct() {
        MemberSymbol constructor = list.named(MethodSymbol.CONSTRUCTOR_NAME);
        if (constructor == null
                || !constructor.has(Trait.PRIMARY)
                || constructor.parameters().isEmpty()) {
            return;
        }
        List<TypeSymbol> types = new ArrayList<>();
        StringJoiner parameters = new StringJoiner(", ");
        StringBuilder body = new StringBuilder();
        for (ParameterSymbol parameter : constructor.parameters()) {
            types.add(parameter.type());
            parameters.add("out " + code.nameOf(parameter.type()) + " @" + parameter.name());
            body.append(" @")
                    .append(parameter.name())
                    .append(" = this.@")
                    .append(parameter.name())
                    .append(';');
        }
        if (!declares("Deconstruct", types)) {
            code.add("public void Deconstruct(" + parameters + ") {" + body + " }");
        }
    }

    private boolean declares(String name, List<TypeSymbol> parameterTypes) {
        for (MemberSymbol member : list.symbols()) {
            if (member.name().equals(name) && !member.isExplicitImplementation() && takes(member, parameterTypes)) {
                return true;
            }
        }
        return false;
    }

    private static boolean takes(MemberSymbol member, List<TypeSymbol> types) {
        if (member.parameters().size() != types.size()) {
            return false;
        }
        for (ParameterSymbol parameter : member.parameters()) {
            if (!parameter.type().isSameAs(types.get(parameter.ordinal()))) {
                return false;
            }
        }
        return true;
    }
}
