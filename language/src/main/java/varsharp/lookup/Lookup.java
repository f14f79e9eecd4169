package varsharp.lookup;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Overrides;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;

/** The outcome of looking a name up: it is found, it is missing, or something of that name exists but does not fit. */
public final class Lookup {
    static final Lookup MISSING = new Lookup(List.of(), null, null, List.of());

    private final List<Symbol> symbols;
    private final NamedType owner;
    private final DeclarationProblem problem;
    private final List<Object> arguments;

    private Lookup(List<Symbol> symbols, NamedType owner, DeclarationProblem problem, List<Object> arguments) {
        this.symbols = symbols;
        this.owner = owner;
        this.problem = problem;
        this.arguments = arguments;
    }

    static Lookup found(List<Symbol> symbols) {
        return new Lookup(symbols, null, null, List.of());
    }

    static Lookup found(Symbol symbol) {
        return found(List.of(symbol));
    }

    static Lookup failed(DeclarationProblem problem, Symbol culprit, Object... arguments) {
        return new Lookup(List.of(culprit), null, problem, List.of(arguments));
    }

    static Lookup wrongArity(Symbol symbol) {
        return switch (symbol) {
            case NamedType type
            when type.arity() > 0 -> failed(DeclarationProblem.WRONG_ARITY, type, type, type.arity());
            case MethodSymbol method
            when method.arity() > 0 -> failed(DeclarationProblem.WRONG_ARITY, method, method, method.arity());
            case NamedType _, MethodSymbol _ -> failed(DeclarationProblem.NOT_GENERIC, symbol, symbol);
            default -> failed(DeclarationProblem.CANNOT_TAKE_TYPE_ARGUMENTS, symbol, symbol.displayName());
        };
    }

    static Lookup ambiguous(Symbol first, Symbol second) {
        if (first instanceof NamedType one && second instanceof NamedType other) {
            return failed(
                    DeclarationProblem.AMBIGUOUS_TYPE, one, one.name(), one.qualifiedName(), other.qualifiedName());
        }
        return failed(
                DeclarationProblem.AMBIGUOUS_MEMBER, first, first.name(), first.displayName(), second.displayName());
    }

    Lookup in(NamedType searched) {
        return new Lookup(symbols, searched, problem, arguments);
    }

    /** What a type parameter offers of the members found: the static virtual ones, which its argument supplies. */
    public Lookup through(TypeSymbol type) {
        List<Symbol> offered = new ArrayList<>();
        for (Symbol symbol : isFound() ? symbols : List.<Symbol>of()) {
            if (symbol instanceof MemberSymbol member && member.isStatic() && member.isVirtual()) {
                offered.add(member.through(type));
            }
        }
        return found(offered);
    }

    /** Keeps the first of any methods with the same parameters, which several interfaces may declare. */
    Lookup withoutRepeats() {
        List<Symbol> kept = new ArrayList<>();
        for (Symbol symbol : symbols) {
            if (kept.stream()
                    .noneMatch(earlier -> Overrides.sameParameters((MemberSymbol) earlier, (MemberSymbol) symbol))) {
                kept.add(symbol);
            }
        }
        return found(kept);
    }

    /** Of two lookups that found nothing usable, the one that explains it better; this one if they are alike. */
    Lookup or(Lookup later) {
        return later.rank() > rank() ? later : this;
    }

    private int rank() {
        if (isMissing()) {
            return 0;
        }
        return isWrongArity() ? 1 : 2;
    }

    boolean isWrongArity() {
        return problem == DeclarationProblem.WRONG_ARITY
                || problem == DeclarationProblem.NOT_GENERIC
                || problem == DeclarationProblem.CANNOT_TAKE_TYPE_ARGUMENTS;
    }

    /** Whether the search ends here rather than going on outwards. */
    boolean isFinal() {
        return isFound()
                || problem == DeclarationProblem.AMBIGUOUS_TYPE
                || problem == DeclarationProblem.AMBIGUOUS_MEMBER
                || problem == DeclarationProblem.ALIAS_CONFLICT;
    }

    public boolean isFound() {
        return problem == null && !symbols.isEmpty();
    }

    public boolean isMissing() {
        return symbols.isEmpty();
    }

    /** Several only for methods and indexers. After a failure, the symbol that came nearest. */
    public List<Symbol> symbols() {
        return symbols;
    }

    public Symbol symbol() {
        return symbols.getFirst();
    }

    public boolean isMethodGroup() {
        return isFound() && symbol() instanceof MethodSymbol;
    }

    public List<MethodSymbol> methods() {
        List<MethodSymbol> methods = new ArrayList<>(symbols.size());
        for (Symbol symbol : symbols) {
            if (symbol instanceof MethodSymbol method) {
                methods.add(method);
            }
        }
        return methods;
    }

    /** For a simple name, the enclosing type among whose members it was found; otherwise null. */
    public NamedType owner() {
        return owner;
    }

    /** Reports why a name that is neither found nor missing cannot be used. */
    public void report(Span span, Diagnostics diagnostics) {
        diagnostics.report(problem, span, arguments.toArray());
    }
}
