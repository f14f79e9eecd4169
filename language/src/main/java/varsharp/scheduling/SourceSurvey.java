package varsharp.scheduling;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import varsharp.api.Span;
import varsharp.bound.Argument;
import varsharp.bound.BinaryOperator;
import varsharp.bound.BoundChildren;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.compiler.Compilation;
import varsharp.scheduling.SourceFacts.Interest;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Symbol;
import varsharp.symbols.Trait;

/** Gathers the {@link SourceFacts} in one walk over the program's own code. */
final class SourceSurvey {
    private static final Set<String> INTERLOCKED_ADDITIONS = Set.of("Increment", "Decrement", "Add");

    private final Compilation compilation;
    private final SourceFacts facts = new SourceFacts();
    private final IdentityHashMap<Symbol, Interest> interests = new IdentityHashMap<>();
    private final Set<Symbol> countedIn = Collections.newSetFromMap(new IdentityHashMap<>());

    SourceSurvey(Compilation compilation) {
        this.compilation = compilation;
    }

    SourceFacts survey() {
        compilation.userBodies().forEach(this::visit);
        for (Symbol counter : countedIn) {
            Interest interest = interests.getOrDefault(counter, Interest.NONE);
            if (interest != Interest.READ) {
                facts.counters.put(counter, interest);
            }
        }
        return facts;
    }

    private void visit(Object piece) {
        switch (piece) {
            case Stmt.Evaluate statement when isCounting(statement) -> {}
            case Stmt.Evaluate(Span span, Expr.Call call)
            when compilation.wouldOmit(call) -> {
                facts.keptAssertions.add(span);
                visit(call);
            }
            case Expr.Call call when isPrinting(call) -> call.arguments().forEach(text -> visitPrinted(text.value()));
            case Stmt.Loop loop -> {
                noteLoop(loop);
                visitParts(loop);
            }
            case Stmt.Block block -> {
                visitParts(block);
                noteSection(block);
            }
            default -> {
                noteUse(piece, Interest.READ);
                visitParts(piece);
            }
        }
    }

    private void visitParts(Object piece) {
        BoundChildren.of(piece).forEach(this::visit);
    }

    private void noteUse(Object piece, Interest interest) {
        Symbol variable = piece instanceof Expr expression ? variableOf(expression) : null;
        if (variable != null) {
            interests.merge(variable, interest, (old, added) -> old.compareTo(added) > 0 ? old : added);
        }
    }

    /** Null unless it is a local or field that only its name can reach: a struct or record is also read whole. */
    private static Symbol variableOf(Expr expression) {
        return switch (expression) {
            case Expr.Variable use when use.variable() instanceof LocalSymbol local && !local.isRef() -> local;
            case Expr.Field use
            when !use.field().isLibrary()
                    && use.field().associated() == null
                    && (use.field().isStatic() || isPlainClass(use.field().containingType())) ->
                use.field().definition();
            default -> null;
        };
    }

    private static boolean isPlainClass(NamedType type) {
        return !type.isValueType() && !type.isRecord();
    }

    /** If the statement only adds to a variable or sets one, visits its other operands. */
    private boolean isCounting(Stmt.Evaluate statement) {
        Expr effect = statement.expression() instanceof Expr.Assign assign && assign.target() instanceof Expr.Discard
                ? assign.value()
                : statement.expression();
        switch (effect) {
            case Expr.Update update
            when isSum(update.value(), old -> old instanceof Expr.Variable use && use.variable() == update.old()) -> {
                noteAddition(update.target(), update.target().span());
                visit(((Expr.Binary) update.value()).right());
            }
            case Expr.Assign assign
            when isSum(assign.value(), old -> isSameVariable(old, assign.target())) -> {
                Expr.Binary sum = (Expr.Binary) assign.value();
                facts.additions.add(sum.left().span());
                noteAddition(assign.target(), assign.target().span());
                visit(sum.right());
            }
            case Expr.Assign assign
            when variableOf(assign.target()) != null -> {
                visitParts(assign.target());
                visit(assign.value());
            }
            case Expr.Call call
            when isInterlockedAddition(call) -> {
                noteAddition(call.arguments().getFirst().value(), statement.span());
                call.arguments().subList(1, call.arguments().size()).forEach(this::visit);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void noteAddition(Expr target, Span at) {
        if (target instanceof Expr.Variable
                || target instanceof Expr.Field
                || target instanceof Expr.Element
                || (target instanceof Expr.Property use && isStorage(use.property()))) {
            facts.additions.add(at);
        }
        if (variableOf(target) != null) {
            countedIn.add(variableOf(target));
        }
        visitParts(target);
    }

    private static boolean isSum(Expr value, Predicate<Expr> isOldValue) {
        return value instanceof Expr.Binary sum
                && (sum.operator() == BinaryOperator.ADD || sum.operator() == BinaryOperator.SUBTRACT)
                && !sum.checked()
                && sum.type().special().isIntegral()
                && isOldValue.test(sum.left());
    }

    private static boolean isSameVariable(Expr first, Expr second) {
        return variableOf(first) != null
                && variableOf(first) == variableOf(second)
                && first.span().text().equals(second.span().text())
                && !contains(
                        first,
                        part -> part instanceof Expr && !(part instanceof Expr.Variable || part instanceof Expr.Field));
    }

    /** Its step is known only by its statement, so no operand may take an atomic step of its own. */
    private static boolean isInterlockedAddition(Expr.Call call) {
        return call.method().containingType().isLibraryType("System.Threading.Interlocked", 0)
                && INTERLOCKED_ADDITIONS.contains(call.method().name())
                && call.arguments().getFirst().parameterIndex() == 0
                && !contains(call, part -> part != call && part instanceof Expr.Call inner && isThreading(inner));
    }

    private static boolean isThreading(Expr.Call call) {
        return call.method().containingType().qualifiedName().startsWith("System.Threading.");
    }

    private static boolean isPrinting(Expr.Call call) {
        return call.method().containingType().isLibraryType("System.Console", 0)
                && call.method().name().startsWith("Write");
    }

    private void visitPrinted(Object piece) {
        noteUse(piece, Interest.PRINTED);
        boolean passesOn = piece instanceof Expr.Concat
                || piece instanceof Argument
                || (piece instanceof Expr.Convert conversion && !conversion.checked())
                || (piece instanceof Expr.Call call
                        && call.method()
                                .containingType()
                                .isLibraryType("System.Runtime.CompilerServices.Interpolation", 0));
        if (passesOn) {
            BoundChildren.of(piece).forEach(this::visitPrinted);
        } else if (piece instanceof Expr expression && variableOf(expression) != null) {
            visitParts(piece);
        } else {
            visit(piece);
        }
    }

    private void noteLoop(Stmt.Loop loop) {
        Predicate<Object> leaves =
                part -> part instanceof Stmt.Return || (part instanceof Stmt.Jump jump && jump.target() == loop.exit());
        boolean isEndless = loop.condition() == null || loop.condition() instanceof Expr.Literal;
        if (!isEndless) {
            facts.loopTests.add(loop.condition().span());
        } else if (!contains(loop.body(), leaves)) {
            facts.exitlessLoops.add(loop.span());
        }
        BoundChildren.walk(loop.body(), part -> {
            if (part instanceof Stmt.If branch && contains(branch, leaves)) {
                facts.loopTests.add(branch.condition().span());
            }
        });
    }

    /** A lock statement is bound as a statement that takes the lock and then a try statement, both with its span. */
    private void noteSection(Stmt.Block block) {
        List<Stmt> parts = block.statements();
        if (parts.size() >= 2
                && parts.getLast() instanceof Stmt.Try guarded
                && parts.get(parts.size() - 2).span().equals(guarded.span())
                && contains(
                        guarded.body(), part -> part instanceof Expr target && facts.additions.contains(target.span()))
                && !contains(guarded.body(), SourceSurvey::runsOtherCode)) {
            facts.addingSections.add(guarded.span());
        }
    }

    private static boolean runsOtherCode(Object part) {
        return part instanceof Expr.Call
                || part instanceof Expr.New
                || part instanceof Expr.Concat
                || part instanceof Stmt.ForEach
                || part instanceof Stmt.Yield
                || (part instanceof Expr.Property use && !isPlainGetter(use.property()));
    }

    /** Whether using it is using its field, on the caller's line. */
    private static boolean isStorage(PropertySymbol property) {
        return property.has(Trait.AUTO) && !property.isVirtual() && !property.isOverride();
    }

    private static boolean isPlainGetter(PropertySymbol property) {
        NamedType owner = property.containingType();
        return isStorage(property)
                || owner.is(SpecialType.STRING)
                || owner.isLibraryType("System.Array", 0)
                || owner.isLibraryType("System.Collections.Generic.List", 1);
    }

    private static boolean contains(Object piece, Predicate<Object> wanted) {
        return wanted.test(piece) || BoundChildren.of(piece).stream().anyMatch(part -> contains(part, wanted));
    }
}
