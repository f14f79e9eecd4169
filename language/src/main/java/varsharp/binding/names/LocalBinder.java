package varsharp.binding.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.values.ArrayBinder;
import varsharp.binding.values.ConstantBinder;
import varsharp.binding.variables.LocalScopes;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;
import varsharp.lookup.Scope;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VersionRule;
import varsharp.syntax.Declarator;
import varsharp.syntax.Expr.Initializer;
import varsharp.syntax.Expr.Ref;
import varsharp.syntax.Expr.StackAlloc;
import varsharp.syntax.Modifier;
import varsharp.syntax.Stmt.LocalDeclaration;
import varsharp.syntax.Syntax;

/** Declarations of local variables and constants. */
public final class LocalBinder extends ExpressionTopic {

    private final Map<LocalSymbol, LocalDeclaration> constantDeclarations = new HashMap<>();

    private final ArrayBinder arrayBinder;
    private final ConstantBinder constantBinder;
    private final LocalScopes localScopes;
    private final VariableRules variableRules;

    public LocalBinder(
            BindingContext context,
            Operands operands,
            ArrayBinder arrayBinder,
            ConstantBinder constantBinder,
            LocalScopes localScopes,
            VariableRules variableRules) {
        super(context, operands);
        this.arrayBinder = arrayBinder;
        this.constantBinder = constantBinder;
        this.localScopes = localScopes;
        this.variableRules = variableRules;
    }

    public void declareAll(LocalDeclaration declaration, LocalKind kind) {
        for (Declarator declarator : declaration.declarators()) {
            LocalSymbol local = localScopes.declare(declarator.name(), Scope.refKindOf(declaration.type()), kind);
            if (local.isConst()) {
                constantDeclarations.put(local, declaration);
            }
            localScopes.declareIn(declarator.initializer());
        }
    }

    /** A ref struct cannot be kept while an async function is suspended. */
    void checkTypeAllowed(Span span, TypeSymbol type) {
        if (type.isRefLike() && function().method().isAsync() && !follows(VersionRule.REFS_BETWEEN_SUSPENSIONS)) {
            report(BindingProblem.REF_STRUCT_IN_ASYNC, span, type);
        }
    }

    /** Evaluates a constant ahead of its statement, for the default value of a local function that is called first. */
    void evaluateEarly(LocalSymbol constant) {
        LocalDeclaration declaration = constantDeclarations.remove(constant);
        if (declaration != null) {
            context.within(
                    context.scope().holderOf(constant.span()),
                    () -> context.reportingTo(new Diagnostics(), () -> bind(declaration)));
        }
    }

    /** One statement for each declarator. */
    public List<Stmt.Declare> bind(LocalDeclaration declaration) {
        TypeSymbol type = localScopes.declaredType(declaration.type());
        boolean isConst = declaration.modifiers().has(Modifier.CONST);
        Span withoutModifiers = declaration.type().span().to(declaration.span());
        if (type == null && isConst) {
            report(BindingProblem.IMPLICITLY_TYPED_CONSTANT, withoutModifiers);
        } else if (type == null && declaration.declarators().size() > 1) {
            report(BindingProblem.SEVERAL_IMPLICITLY_TYPED, withoutModifiers);
        } else if (isConst && !Types.hasConstants(type) && !type.isNativeInteger() && !type.isReferenceType()) {
            report(BindingProblem.TYPE_WITHOUT_CONSTANTS, declaration.type().span(), type);
            type = PseudoType.ERROR;
        }
        List<Stmt.Declare> statements = new ArrayList<>();
        for (Declarator declarator : declaration.declarators()) {
            Span span = statements.isEmpty() ? withoutModifiers : declarator.span();
            Stmt.Declare statement = bind(span, declarator, type);
            if (declaration.modifiers().has(Modifier.SCOPED)) {
                localScopes.restrict(statement.local(), declaration.type().span());
            }
            checkTypeAllowed(declaration.type().span(), statement.local().type());
            statements.add(statement);
        }
        return statements;
    }

    private Stmt.Declare bind(Span span, Declarator declarator, TypeSymbol type) {
        LocalSymbol local = (LocalSymbol) context.scope().declaredAt(declarator.name());
        if (type != null) {
            local.setType(type);
        }
        Expr initializer = local.isRef() ? refInitializer(local, declarator) : initializer(local, declarator);
        localScopes.define(declarator.name(), type != null ? type : initializer.type());
        if (local.isConst()) {
            local.setConstant(constantBinder.require(initializer, local.name(), local.type()));
            constantBinder.markEvaluated(local);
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
            return BoundNodes.invalid(ref.span(), value(ref.operand()));
        }
        if (local.type() != null) {
            return arrayBinder.variableInitializer(syntax, local.type());
        }
        if (syntax instanceof Initializer elements) {
            report(BindingProblem.IMPLICITLY_TYPED_ARRAY_INITIALIZER, declarator.span());
            return arrayBinder.variableInitializer(elements, PseudoType.ERROR);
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
        return variableRules.alias(target, local.refKind(), local.type());
    }

    public void checkRefLocalAllowed(LocalSymbol local) {
        if (follows(VersionRule.REFS_BETWEEN_SUSPENSIONS)) {
            return;
        }
        if (function().method().isAsync()) {
            report(BindingProblem.REF_LOCAL_IN_ASYNC, local.span());
        } else if (function().yieldType() != null) {
            report(BindingProblem.REF_LOCAL_IN_ITERATOR, local.span());
        }
    }
}
