package varsharp.lowering;

import java.util.List;
import java.util.function.Supplier;
import varsharp.bound.Stmt;
import varsharp.nodes.Exceptions;
import varsharp.nodes.Sequences;
import varsharp.nodes.StepNode;
import varsharp.nodes.Suspensions;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Kind;
import varsharp.runtime.Slot;
import varsharp.symbols.SpecialType;

/** {@code try} and {@code throw}. */
final class TryLowering {
    private final Lowering lowering;

    /** The exception of the innermost catch clause being lowered. */
    private Storage caught;

    TryLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    StepNode throwStatement(Stmt.Throw statement) {
        return statement.exception() == null
                ? rethrow(caught)
                : raise(lowering.expressions.exception(statement.exception()), false);
    }

    private static StepNode rethrow(Storage exception) {
        return raise(exception.get(), true);
    }

    private static StepNode raise(ValueNode exception, boolean again) {
        return new Sequences.Discard(new Exceptions.Throw(Kind.OBJECT, exception, again));
    }

    StepNode tryStatement(Stmt.Try statement) {
        return statement.finalizer() == null
                ? withCatches(statement)
                : withFinally(() -> withCatches(statement), () -> lowering.statements.statement(statement.finalizer()));
    }

    StepNode withFinally(Supplier<StepNode> guarded, Supplier<StepNode> finalizer) {
        Allocator allocator = lowering.allocator;
        int total = allocator.total();
        Storage.InFrame delivered = lowering.machine == null ? null : allocator.inFrame(Kind.OBJECT);
        StepNode body = guarded.get();
        StepNode tidy = allocator.empty(allocator.abandonedSince(total));
        StepNode code = lowering.control.block(tidy, finalizer.get());
        return lowering.control.pointsIn(code) == null
                ? new Exceptions.TryFinally(body, code, lowering.rules.usesRecords())
                : awaitingFinally(body, code, delivered);
    }

    /** As in Roslyn, the exception is caught, and thrown again once the finally block has finished awaiting. */
    private StepNode awaitingFinally(StepNode body, StepNode finalizer, Storage.InFrame delivered) {
        Control control = lowering.control;
        Storage pending = lowering.allocator.temporary(Kind.OBJECT);
        Exceptions.Clause any = new Exceptions.Clause(
                lowering.program.types().special(SpecialType.OBJECT), null, null, pending.set(delivered.get()), null);
        StepNode caughtBody = new Exceptions.TryCatch(body, new Exceptions.Clause[] {any}, delivered.index());
        StepNode code =
                control.block(finalizer, control.branch(Nodes.isNotNull(pending.get()), rethrow(pending), null));
        Slot completion = lowering.allocator.activationSlot(Kind.INT);
        return control.block(
                pending.set(Nodes.nothing()),
                new Suspensions.AwaitingFinally(
                        caughtBody, code, control.pointsIn(code), Allocator.ACTIVATION.get(), completion));
    }

    private StepNode withCatches(Stmt.Try statement) {
        if (statement.catches() == null || statement.catches().isEmpty()) {
            return lowering.statements.statement(statement.body());
        }
        Allocator allocator = lowering.allocator;
        Storage.InFrame delivered = allocator.inFrame(Kind.OBJECT);
        int total = allocator.total();
        StepNode body = lowering.statements.statement(statement.body());
        List<Storage> abandoned = allocator.abandonedSince(total);
        Exceptions.Clause[] clauses = new Exceptions.Clause[statement.catches().size()];
        for (int i = 0; i < clauses.length; i++) {
            Stmt.Catch clause = statement.catches().get(i);
            if (clause.filter() != null) {
                // A filter runs while the body's variables are still in use.
                allocator.resetFrameTop(allocator.frameSize());
            }
            clauses[i] = clause(clause, delivered, abandoned);
        }
        return new Exceptions.TryCatch(body, clauses, delivered.index());
    }

    private Exceptions.Clause clause(Stmt.Catch clause, Storage delivered, List<Storage> abandoned) {
        Control control = lowering.control;
        Allocator allocator = lowering.allocator;
        Storage outer = caught;
        int mark = allocator.mark();
        Storage exception = allocator.temporary(Kind.OBJECT);
        Variables.Scope scope = lowering.variables.open(clause.locals(), clause.span());
        StepNode assign = clause.variable() == null
                ? null
                : lowering.variables.place(clause.variable(), clause.span()).write(exception.get());
        StepNode receive = control.block(exception.set(delivered.get()), scope.entry(), assign);
        ValueNode filter = null;
        StepNode decline = null;
        if (clause.filter() != null) {
            filter = control.before(
                    control.block(
                            receive, lowering.statementEvent(clause.filter().span())),
                    lowering.value(clause.filter()));
            decline = control.block(scope.exit(), exception.set(Nodes.nothing()));
        }
        caught = exception;
        StepNode code = control.block(
                lowering.catchEvent(filter == null ? delivered : exception, clause.span()),
                filter == null ? receive : null,
                allocator.empty(abandoned),
                lowering.statements.statement(clause.body()));
        caught = outer;
        StepNode body = lowering.release(mark, scope.endAfter(code));
        return new Exceptions.Clause(lowering.type(clause.type()), filter, decline, body, control.pointsIn(body));
    }
}
