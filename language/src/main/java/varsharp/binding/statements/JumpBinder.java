package varsharp.binding.statements;

import java.util.HashSet;
import java.util.Set;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.LocalScope;
import varsharp.binding.context.Region;
import varsharp.binding.context.Topic;
import varsharp.bound.Label;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.syntax.Identifier;
import varsharp.syntax.Stmt.Goto;
import varsharp.syntax.Stmt.GotoCase;

/** Labels, {@code goto}, {@code break} and {@code continue}. */
public final class JumpBinder extends Topic {
    private final Set<Label> targets = new HashSet<>();

    private final SwitchBinder switchBinder;

    public JumpBinder(BindingContext context, SwitchBinder switchBinder) {
        super(context);
        this.switchBinder = switchBinder;
    }

    /** Whether any jump that has been bound goes to the label. */
    public boolean isTarget(Label label) {
        return targets.contains(label);
    }

    Stmt breakOut(Span span) {
        Region region = function().region();
        while (region != null && region.exit() == null) {
            region = region.parent();
        }
        return region == null ? outsideLoop(span, "break", "loop or switch") : jump(span, region.exit(), region);
    }

    Stmt continueLoop(Span span) {
        Region loop = function().region(Region.Kind.LOOP);
        return loop == null ? outsideLoop(span, "continue", "loop") : jump(span, loop.next(), loop);
    }

    private Stmt outsideLoop(Span span, String keyword, String needed) {
        boolean leavesLambda = function().isLambda()
                && (function().parent().isInside(Region.Kind.LOOP)
                        || function().parent().isInside(Region.Kind.SWITCH));
        return BoundNodes.evaluate(error(
                leavesLambda ? BindingProblem.LEAVES_LAMBDA : BindingProblem.NO_ENCLOSING_LOOP, span, keyword, needed));
    }

    Stmt bind(Goto syntax) {
        Span span = syntax.span();
        LocalScope.JumpTarget target = context.scope().label(syntax.label().text());
        if (target == null) {
            Span blamed = isOutsideFunction(syntax.label())
                    ? span.first("goto".length())
                    : syntax.label().span();
            return BoundNodes.evaluate(error(BindingProblem.LABEL_NOT_FOUND, blamed, syntax.label()));
        }
        int label = target.span().start();
        for (Span using : target.scope().usingDeclarations()) {
            if (span.start() < using.start() && using.start() < label) {
                report(BindingProblem.GOTO_PAST_USING, span);
            } else if (label < using.start() && using.start() < span.start()) {
                report(BindingProblem.GOTO_BEFORE_USING, span);
            }
        }
        return jump(span, target.label(), target.region());
    }

    private boolean isOutsideFunction(Identifier label) {
        for (LocalScope scope = context.scope(); scope != null; scope = scope.parent()) {
            if (scope.parentInFunction() == null
                    && scope.parent() != null
                    && scope.parent().label(label.text()) != null) {
                return true;
            }
        }
        return false;
    }

    Stmt bind(GotoCase syntax) {
        Span span = syntax.span();
        Region region = function().region(Region.Kind.SWITCH);
        if (region == null) {
            return BoundNodes.evaluate(error(BindingProblem.GOTO_CASE_OUTSIDE_SWITCH, span));
        }
        Label label = switchBinder.target(syntax, region.cases());
        return label == null ? BoundNodes.evaluate(BoundNodes.invalid(span)) : jump(span, label, region);
    }

    private Stmt jump(Span span, Label label, Region destination) {
        checkLeavesNoFinally(span, destination);
        targets.add(label);
        return new Stmt.Jump(span, label);
    }

    /** The destination is null for a jump out of every region. */
    void checkLeavesNoFinally(Span span, Region destination) {
        for (Region region = function().region(); region != destination; region = region.parent()) {
            if (region.kind() == Region.Kind.FINALLY) {
                report(BindingProblem.LEAVES_FINALLY, span);
                return;
            }
        }
    }
}
