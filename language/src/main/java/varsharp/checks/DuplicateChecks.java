package varsharp.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Diagnostic;
import varsharp.api.Problem;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.Implementations;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.OperatorNames;
import varsharp.symbols.Overrides;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;

/** Finds the members of one type whose names or signatures clash. */
final class DuplicateChecks {
    private final NamedType type;
    private final Diagnostics diagnostics;

    DuplicateChecks(NamedType type, Diagnostics diagnostics) {
        this.type = type;
        this.diagnostics = diagnostics;
    }

    void check() {
        Map<String, List<Symbol>> byName = new HashMap<>();
        for (Symbol parameter : type.typeParameters()) {
            byName.put(parameter.name(), new ArrayList<>(List.of(parameter)));
        }
        for (Symbol symbol : inSourceOrder()) {
            checkName(symbol);
            List<Symbol> earlier = byName.computeIfAbsent(symbol.name(), key -> new ArrayList<>());
            for (Symbol other : earlier) {
                Problem problem = clash(symbol, other);
                if (problem != null) {
                    Symbol written = symbol.span().file().isLibrary() ? other : symbol;
                    Object shown = problem == DeclarationProblem.DUPLICATE_MEMBER ? symbol.name() : symbol;
                    diagnostics.add(Diagnostic.of(problem, written.span(), shown, type));
                    break;
                }
            }
            earlier.add(symbol);
        }
        for (MemberSymbol member : type.members()) {
            checkReservedNames(member);
        }
    }

    private List<Symbol> inSourceOrder() {
        List<Symbol> all = new ArrayList<>(type.members());
        List<NamedType> nested = type.source().nestedTypes();
        if (!nested.isEmpty()) {
            all.addAll(nested);
            all.sort(Comparator.comparingInt(symbol -> symbol.span().start()));
        }
        return all;
    }

    private void checkName(Symbol symbol) {
        boolean isExplicit = symbol instanceof MemberSymbol member && member.isExplicitImplementation();
        if (symbol.name().equals(type.name()) && (type.isClass() || type.isStruct()) && !isExplicit) {
            diagnostics.report(DeclarationProblem.MEMBER_NAMED_AS_TYPE, symbol.span(), symbol.name());
        }
    }

    private static Problem clash(Symbol symbol, Symbol other) {
        if (symbol instanceof NamedType && other instanceof NamedType) {
            return null;
        }
        TypeSymbol qualifier = explicitInterface(symbol);
        if (qualifier == null
                ? explicitInterface(other) != null
                : qualifier.isError() || !qualifier.isSameAs(explicitInterface(other))) {
            return null;
        }
        if (symbol instanceof MemberSymbol member
                && other instanceof MemberSymbol earlier
                && member.getClass() == earlier.getClass()
                && (member instanceof MethodSymbol || member.name().equals(PropertySymbol.INDEXER_NAME))) {
            return signatureClash(member, earlier);
        }
        return DeclarationProblem.DUPLICATE_MEMBER;
    }

    private static TypeSymbol explicitInterface(Symbol symbol) {
        return symbol instanceof MemberSymbol member ? member.explicitInterface() : null;
    }

    private static Problem signatureClash(MemberSymbol member, MemberSymbol earlier) {
        if (!Overrides.sameParameters(member, earlier, false) || OverrideChecks.hasErrorTypes(member)) {
            return null;
        }
        if (member instanceof MethodSymbol method && method.kind() == MethodKind.CONVERSION) {
            return member.type().isSameAs(earlier.type()) ? DeclarationProblem.DUPLICATE_CONVERSION : null;
        }
        if (member instanceof MethodSymbol method
                && method.extensionMember() != null
                && !Implementations.matches(member, earlier)) {
            // The static methods behind different extension blocks may differ in their return types alone.
            return null;
        }
        boolean differsInReadOnly = member.parameters().stream()
                .anyMatch(own -> own.isRefReadOnly()
                        != earlier.parameters().get(own.ordinal()).isRefReadOnly());
        return Overrides.sameParameters(member, earlier) && !differsInReadOnly
                ? DeclarationProblem.DUPLICATE_SIGNATURE
                : DeclarationProblem.OVERLOAD_BY_REF_KIND;
    }

    private void checkReservedNames(MemberSymbol member) {
        for (MethodSymbol accessor : member.isExplicitImplementation() ? List.<MethodSymbol>of() : member.accessors()) {
            for (MethodSymbol method : type.methods(accessor.name())) {
                if (Overrides.sameParameters(method, accessor)) {
                    diagnostics.report(DeclarationProblem.RESERVED_SIGNATURE, accessor.span(), method);
                }
            }
        }
        if (member instanceof MethodSymbol explicit
                && explicit.name().equals(OperatorNames.ofConversion(false, false))) {
            for (MethodSymbol implicit : type.methods(OperatorNames.ofConversion(true, false))) {
                if (signatureClash(explicit, implicit) != null) {
                    MethodSymbol later =
                            explicit.span().start() > implicit.span().start() ? explicit : implicit;
                    diagnostics.report(DeclarationProblem.DUPLICATE_CONVERSION, later.span(), later, type);
                }
            }
        }
    }
}
