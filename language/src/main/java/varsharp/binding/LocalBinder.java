package varsharp.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.declarations.Scope;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;
import varsharp.resolution.Operand;
import varsharp.source.Span;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Declarator;
import varsharp.syntax.Designation;
import varsharp.syntax.Expr.Initializer;
import varsharp.syntax.Expr.Ref;
import varsharp.syntax.Expr.StackAlloc;
import varsharp.syntax.Identifier;
import varsharp.syntax.Modifier;
import varsharp.syntax.Stmt.Expression;
import varsharp.syntax.Stmt.GotoCase;
import varsharp.syntax.Stmt.If;
import varsharp.syntax.Stmt.Labeled;
import varsharp.syntax.Stmt.LocalDeclaration;
import varsharp.syntax.Stmt.LocalFunction;
import varsharp.syntax.Stmt.Lock;
import varsharp.syntax.Stmt.Return;
import varsharp.syntax.Stmt.Switch;
import varsharp.syntax.Stmt.Throw;
import varsharp.syntax.Stmt.UsingDeclaration;
import varsharp.syntax.Stmt.YieldReturn;
import varsharp.syntax.Syntax;
import varsharp.syntax.TypeSyntax;

/**
 * Declares locals. A name belongs to its whole scope, so a scope's symbols are all made on entering it; each gets its
 * type when its declaration is reached.
 */
final class LocalBinder extends Topic {
    private final ExpressionVariables expressionVariables =
            new ExpressionVariables((name, kind) -> declare(name, RefKind.NONE, kind));

    private final Map<LocalSymbol, LocalDeclaration> constantDeclarations = new HashMap<>();
    private final Map<String, Symbol> latestByName = new HashMap<>();

    LocalBinder(Binder binder) {
        super(binder);
    }

    void enterScope() {
        binder.scope = binder.scope.nested();
    }

    /** Gives the locals of the scope that ends. */
    List<LocalSymbol> leaveScope() {
        List<LocalSymbol> locals = binder.scope.locals();
        binder.scope = binder.scope.parent();
        return locals;
    }

    /** Ends a scope that holds one statement, which gets a block only if it needs one. */
    Stmt leaveScope(Span span, List<Stmt> statements) {
        List<LocalSymbol> locals = leaveScope();
        return locals.isEmpty() && statements.size() == 1
                ? statements.getFirst()
                : new Stmt.Block(span, locals, statements);
    }

    void declareIn(Syntax expression) {
        expressionVariables.find(expression);
    }

    void declareInAll(List<? extends Syntax> expressions) {
        expressionVariables.findAll(expressions);
    }

    /** Declares what a statement adds to the scope around it. */
    void declareInStatement(Syntax statement) {
        switch (statement) {
            case Expression expression -> declareIn(expression.expression());
            case LocalDeclaration declaration ->
                declareAll(
                        declaration,
                        declaration.modifiers().has(Modifier.CONST) ? LocalKind.CONSTANT : LocalKind.ORDINARY);
            case UsingDeclaration using -> {
                declareAll(using.declaration(), LocalKind.USING);
                binder.scope.usingDeclarations().add(using.span());
            }
            case LocalFunction function -> add(binder.functions.declareLocal(function.method()));
            case Labeled labeled -> {
                binder.jumps.declareLabel(labeled.label());
                declareInStatement(labeled.statement());
            }
            case If branch -> declareIn(branch.condition());
            case Switch choice -> declareIn(choice.operand());
            case Return exit -> declareIn(exit.value());
            case Throw thrown -> declareIn(thrown.exception());
            case YieldReturn yielded -> declareIn(yielded.value());
            case Lock lock -> declareIn(lock.target());
            case GotoCase jump -> declareIn(jump.value());
            default -> {}
        }
    }

    void declareAll(LocalDeclaration declaration, LocalKind kind) {
        for (Declarator declarator : declaration.declarators()) {
            LocalSymbol local = declare(declarator.name(), Scope.refKindOf(declaration.type()), kind);
            if (local.isConst()) {
                constantDeclarations.put(local, declaration);
            }
            declareIn(declarator.initializer());
        }
    }

    LocalSymbol declare(Identifier name, RefKind refKind, LocalKind kind) {
        LocalSymbol local = new LocalSymbol(
                name.text(), null, refKind, kind, name.span(), function().method());
        add(local);
        return local;
    }

    private void add(Symbol symbol) {
        String name = symbol.name();
        LocalScope holder = binder.scope.scopeOf(name);
        if (holder == binder.scope && holder.symbol(name) != null) {
            reportWithDeclaration(
                    BindingProblem.DUPLICATE_LOCAL,
                    symbol.span(),
                    holder.symbol(name),
                    "the first declaration is here");
        } else if (holder != null && holder.function() == function() && holder.symbol(name) != null) {
            reportWithDeclaration(
                    BindingProblem.LOCAL_HIDES_LOCAL,
                    symbol.span(),
                    holder.symbol(name),
                    "this declaration holds for the whole of its scope, nested blocks included");
        } else if (isMethodTypeParameter(name)) {
            report(BindingProblem.LOCAL_HIDES_TYPE_PARAMETER, symbol.span(), name);
        }
        binder.scope.declare(symbol);
        latestByName.put(name, symbol);
    }

    /** The last local of that name in any scope that has been entered so far, or null. */
    Symbol latest(String name) {
        return latestByName.get(name);
    }

    private boolean isMethodTypeParameter(String name) {
        if (function().method() != null) {
            for (TypeParameter parameter : function().method().typeParameters()) {
                if (parameter.name().equals(name)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Gives a declared local its type. */
    LocalSymbol define(Identifier name, TypeSymbol type) {
        LocalSymbol local = (LocalSymbol) binder.scope.declaredAt(name);
        local.setType(type);
        return local;
    }

    /** A ref struct cannot be kept while an async function is suspended. */
    void checkTypeAllowed(Span span, TypeSymbol type) {
        if (type.isRefLike() && function().method().isAsync()) {
            report(BindingProblem.REF_STRUCT_IN_ASYNC, span, type);
        }
    }

    /** The written type of a variable, or null for {@code var}. */
    TypeSymbol declaredType(TypeSyntax syntax) {
        TypeSyntax written = syntax instanceof TypeSyntax.Ref ref ? ref.type() : syntax;
        if (outerScope().isImplicitlyTyped(written)) {
            return null;
        }
        TypeSymbol type = bindType(written);
        if (type instanceof NamedType named && named.isStatic()) {
            report(BindingProblem.VARIABLE_OF_STATIC_TYPE, written.span(), type);
        }
        return type;
    }

    /** The variable of {@code out int x} or of an element of a deconstruction, whose type may be left to infer. */
    Term declarationExpression(Span span, TypeSymbol type, Designation designation) {
        Function<TypeSymbol, Expr> finish = known -> designation instanceof Designation.Single single
                ? Nodes.read(define(single.name(), known), span)
                : new Expr.Discard(span, known);
        if (type != null) {
            return Term.of(finish.apply(type));
        }
        Runnable typeless = () -> report(BindingProblem.DISCARD_WITHOUT_TYPE, span);
        return pending(span, Operand.Bare.OUT_VARIABLE, typeless, finish);
    }

    /** Evaluates a constant ahead of its statement, for the default value of a local function that is called first. */
    void evaluateEarly(LocalSymbol constant) {
        LocalDeclaration declaration = constantDeclarations.remove(constant);
        if (declaration != null) {
            binder.within(
                    binder.scope.holderOf(constant.span()),
                    () -> binder.reportingTo(new Diagnostics(), () -> bind(declaration)));
        }
    }

    /** One statement for each declarator. */
    List<Stmt.Declare> bind(LocalDeclaration declaration) {
        TypeSymbol type = declaredType(declaration.type());
        boolean isConst = declaration.modifiers().has(Modifier.CONST);
        Span withoutModifiers = declaration.type().span().to(declaration.span());
        if (type == null && isConst) {
            report(BindingProblem.IMPLICITLY_TYPED_CONSTANT, withoutModifiers);
        } else if (type == null && declaration.declarators().size() > 1) {
            report(BindingProblem.SEVERAL_IMPLICITLY_TYPED, withoutModifiers);
        } else if (isConst && !Types.hasConstants(type) && !type.isReferenceType()) {
            report(BindingProblem.TYPE_WITHOUT_CONSTANTS, declaration.type().span(), type);
            type = PseudoType.ERROR;
        }
        List<Stmt.Declare> statements = new ArrayList<>();
        for (Declarator declarator : declaration.declarators()) {
            Span span = statements.isEmpty() ? withoutModifiers : declarator.span();
            Stmt.Declare statement = bind(span, declarator, type);
            binder.refSafety.declare(
                    statement.local(),
                    statement.initializer(),
                    declaration.modifiers().has(Modifier.SCOPED));
            checkTypeAllowed(declaration.type().span(), statement.local().type());
            statements.add(statement);
        }
        return statements;
    }

    private Stmt.Declare bind(Span span, Declarator declarator, TypeSymbol type) {
        LocalSymbol local = (LocalSymbol) binder.scope.declaredAt(declarator.name());
        if (type != null) {
            local.setType(type);
        }
        Expr initializer = local.isRef() ? refInitializer(local, declarator) : initializer(local, declarator);
        define(declarator.name(), type != null ? type : initializer.type());
        if (local.isConst()) {
            local.setConstant(binder.constants.require(initializer, local.name(), local.type()));
            binder.constants.markEvaluated(local);
        }
        return new Stmt.Declare(span, local, initializer);
    }

    private Expr initializer(LocalSymbol local, Declarator declarator) {
        Syntax syntax = declarator.initializer();
        if (syntax == null) {
            return missingInitializer(local);
        }
        if (syntax instanceof Ref ref) {
            report(BindingProblem.VALUE_INITIALIZED_BY_REF, declarator.span(), local);
            return Nodes.invalid(ref.span(), value(ref.operand()));
        }
        if (local.type() != null) {
            return binder.arrays.variableInitializer(syntax, local.type());
        }
        if (syntax instanceof Initializer elements) {
            report(BindingProblem.IMPLICITLY_TYPED_ARRAY_INITIALIZER, declarator.span());
            return binder.arrays.variableInitializer(elements, PseudoType.ERROR);
        }
        if (syntax instanceof StackAlloc) {
            // With `var`, the memory is reached through a pointer.
            return error(Unsupported.UNSAFE_CODE, syntax.span());
        }
        Term term = operand(syntax);
        boolean typeless = term.type() == null
                ? term.isNull() || term instanceof Term.TupleLiteral
                : term.type().isVoid();
        if (typeless) {
            report(BindingProblem.IMPLICITLY_TYPED_WITHOUT_TYPE, declarator.span(), term.description());
            return abandon(syntax.span(), term);
        }
        return natural(term);
    }

    private Expr missingInitializer(LocalSymbol local) {
        if (local.type() == null) {
            return error(BindingProblem.IMPLICITLY_TYPED_UNINITIALIZED, local.span(), local);
        }
        if (local.isRef()) {
            return error(BindingProblem.REF_LOCAL_UNINITIALIZED, local.span(), local);
        }
        return switch (local.kind()) {
            case CONSTANT -> error(BindingProblem.CONSTANT_UNINITIALIZED, local.span(), local);
            case USING -> error(BindingProblem.USING_UNINITIALIZED, local.span(), local);
            default -> null;
        };
    }

    private Expr refInitializer(LocalSymbol local, Declarator declarator) {
        checkRefLocalAllowed(local);
        if (declarator.initializer() == null) {
            return missingInitializer(local);
        }
        boolean byRef = declarator.initializer() instanceof Ref;
        if (!byRef) {
            report(BindingProblem.REF_INITIALIZED_BY_VALUE, declarator.span(), local);
        }
        Syntax target = declarator.initializer() instanceof Ref ref ? ref.operand() : declarator.initializer();
        return binder.variables.alias(target, local.refKind(), local.type());
    }

    void checkRefLocalAllowed(LocalSymbol local) {
        if (function().method().isAsync()) {
            report(BindingProblem.REF_LOCAL_IN_ASYNC, local.span());
        } else if (function().yieldType() != null) {
            report(BindingProblem.REF_LOCAL_IN_ITERATOR, local.span());
        }
    }
}
