package varsharp.binding.creation;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.operators.BinaryBinder;
import varsharp.bound.Expr;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.RefProblem;
import varsharp.symbols.NamedType;
import varsharp.symbols.RefKind;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Identifier;

/** Spells an interpolated string as the making of a handler and a call for each part. A handler may skip the parts. */
public final class HandlerBinder extends ExpressionTopic {
    private final CallBinder callBinder;
    private final CreationBinder creationBinder;

    public HandlerBinder(
            BindingContext context, Operands operands, CallBinder callBinder, CreationBinder creationBinder) {
        super(context, operands);
        this.callBinder = callBinder;
        this.creationBinder = creationBinder;
    }

    Expr bind(Span span, NamedType type, List<InterpolatedPiece> pieces, List<WrittenArgument> given) {
        int literalLength = 0;
        int holes = 0;
        for (InterpolatedPiece piece : pieces) {
            literalLength += piece.isText() ? BinaryBinder.textOf(piece.value()).length() : 0;
            holes += piece.isText() ? 0 : 1;
        }
        List<WrittenArgument> arguments = new ArrayList<>(List.of(
                WrittenArgument.of(intLiteral(span, literalLength)), WrittenArgument.of(intLiteral(span, holes))));
        arguments.addAll(given);
        return let(boolLiteral(span, true), wanted -> {
            List<WrittenArgument> asking = new ArrayList<>(arguments);
            asking.add(new WrittenArgument(null, RefKind.OUT, Term.of(wanted)));
            boolean maySkip = !constructs(span, type, arguments) && constructs(span, type, asking);
            Expr created = creationBinder.construct(span, span, type, maySkip ? asking : arguments, type);
            Expr typed = created.type().isError() ? new Expr.Invalid(span, type, List.of(created)) : created;
            return let(typed, handler -> {
                Expr filling = appendAll(span, handler, pieces);
                return new Expr.Sequence(
                        span,
                        type,
                        List.of(maySkip ? BoundNodes.logical(span, true, wanted, filling) : filling),
                        handler);
            });
        });
    }

    private boolean constructs(Span span, NamedType type, List<WrittenArgument> arguments) {
        return context.reportingTo(new Diagnostics(), () -> creationBinder.construct(span, span, type, arguments, type))
                instanceof Expr.New;
    }

    /** Where the calls return bool, the first that gives false ends them. */
    private Expr appendAll(Span span, Expr handler, List<InterpolatedPiece> pieces) {
        List<Expr> calls = new ArrayList<>();
        TypeSymbol result = null;
        for (InterpolatedPiece piece : pieces) {
            Expr call = append(handler, piece);
            calls.add(call);
            if (call instanceof Expr.Call found
                    && !call.type().isVoid()
                    && !call.type().is(SpecialType.BOOL)) {
                report(RefProblem.HANDLER_APPEND_RESULT, piece.span(), found.method());
            } else if (call instanceof Expr.Call found && result != null && result != call.type()) {
                report(RefProblem.HANDLER_APPEND_RESULTS_DIFFER, piece.span(), found.method(), result);
            } else if (!call.type().isError()) {
                result = call.type();
            }
        }
        if (!calls.isEmpty() && calls.stream().allMatch(call -> call.type().is(SpecialType.BOOL))) {
            return calls.stream()
                    .reduce((earlier, later) -> BoundNodes.logical(span, true, earlier, later))
                    .orElseThrow();
        }
        return new Expr.Sequence(span, types().boolType(), calls, boolLiteral(span, true));
    }

    private Expr append(Expr handler, InterpolatedPiece piece) {
        Span span = piece.span();
        List<WrittenArgument> arguments = new ArrayList<>(List.of(WrittenArgument.of(piece.value())));
        if (piece.alignment() != null) {
            arguments.add(new WrittenArgument(
                    new Identifier(piece.alignment().span(), "alignment"), RefKind.NONE, Term.of(piece.alignment())));
        }
        if (piece.format() != null) {
            arguments.add(new WrittenArgument(
                    new Identifier(span.last(piece.format().length() + 2), "format"),
                    RefKind.NONE,
                    Term.of(stringLiteral(span, piece.format()))));
        }
        return callBinder.invoke(span, handler, piece.isText() ? "AppendLiteral" : "AppendFormatted", arguments);
    }
}
