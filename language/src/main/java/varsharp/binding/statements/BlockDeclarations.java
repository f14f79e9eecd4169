package varsharp.binding.statements;

import varsharp.binding.context.BindingContext;
import varsharp.binding.context.Topic;
import varsharp.binding.names.LocalBinder;
import varsharp.binding.values.ConstantBinder;
import varsharp.binding.variables.LocalScopes;
import varsharp.checks.LocalFunctions;
import varsharp.symbols.LocalKind;
import varsharp.symbols.MethodSymbol;
import varsharp.syntax.Member;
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

/** Declares what statements add to the scope around them, before any of them is bound. */
public final class BlockDeclarations extends Topic {

    private final ConstantBinder constantBinder;
    private final LocalBinder localBinder;
    private final LocalScopes localScopes;

    public BlockDeclarations(
            BindingContext context, ConstantBinder constantBinder, LocalBinder localBinder, LocalScopes localScopes) {
        super(context);
        this.constantBinder = constantBinder;
        this.localBinder = localBinder;
        this.localScopes = localScopes;
    }

    /** Declares what a statement adds to the scope around it. */
    void declareInStatement(Syntax statement) {
        switch (statement) {
            case Expression expression -> localScopes.declareIn(expression.expression());
            case LocalDeclaration declaration ->
                localBinder.declareAll(
                        declaration,
                        declaration.modifiers().has(Modifier.CONST) ? LocalKind.CONSTANT : LocalKind.ORDINARY);
            case UsingDeclaration using -> {
                localBinder.declareAll(using.declaration(), LocalKind.USING);
                context.scope().usingDeclarations().add(using.span());
            }
            case LocalFunction function -> localScopes.add(declareLocal(function.method()));
            case Labeled labeled -> {
                localScopes.declareLabel(labeled.label());
                declareInStatement(labeled.statement());
            }
            case If branch -> localScopes.declareIn(branch.condition());
            case Switch choice -> localScopes.declareIn(choice.operand());
            case Return exit -> localScopes.declareIn(exit.value());
            case Throw thrown -> localScopes.declareIn(thrown.exception());
            case YieldReturn yielded -> localScopes.declareIn(yielded.value());
            case Lock lock -> localScopes.declareIn(lock.target());
            case GotoCase jump -> localScopes.declareIn(jump.value());
            default -> {}
        }
    }

    MethodSymbol declareLocal(Member.Method syntax) {
        return LocalFunctions.declare(
                syntax, outerScope(), function().method(), constantBinder.defaultValues(), context.diagnostics());
    }
}
