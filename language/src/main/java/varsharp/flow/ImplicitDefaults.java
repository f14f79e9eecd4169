package varsharp.flow;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.bound.Body;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;

/** From C# 11, a struct's constructor begins by zeroing each field that it may use, or leave, unassigned. */
final class ImplicitDefaults {
    private ImplicitDefaults() {}

    /** The graph is that of the constructor under the older rule, which makes each of these an error. */
    static Body added(Body constructor, FlowGraph graph) {
        ParameterSymbol self = constructor.method().thisParameter();
        List<AssignmentError> errors = AssignmentCheck.errors(graph);
        Span span = constructor.method().span();
        List<Expr> writes = new ArrayList<>();
        for (FlowSlot slot : graph.slots().of(self).fields()) {
            FieldSymbol field = slot.field();
            if (field.refKind() == RefKind.NONE && errors.stream().anyMatch(error -> needs(error, slot))) {
                Expr target = new Expr.Field(span, field.type(), new Expr.Variable(span, self.type(), self), field);
                writes.add(new Expr.Assign(span, field.type(), target, new Expr.Default(span, field.type())));
            }
        }
        if (writes.isEmpty()) {
            return constructor;
        }
        Expr last = writes.removeLast();
        Stmt.Block block = constructor.block();
        List<Stmt> statements = new ArrayList<>(block.statements());
        statements.addFirst(new Stmt.Evaluate(span, new Expr.Sequence(span, last.type(), writes, last)));
        return new Body(constructor.method(), new Stmt.Block(block.span(), block.locals(), statements), false);
    }

    private static boolean needs(AssignmentError error, FlowSlot field) {
        return error.slot().bits().intersects(field.bits()) && error.end().lacks(field);
    }
}
