package varsharp.binding.creation;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.SizeLimits;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.operators.BinaryBinder;
import varsharp.binding.values.ArrayBinder;
import varsharp.binding.values.ConstantBinder;
import varsharp.bound.Expr;
import varsharp.resolution.Operand;
import varsharp.symbols.Constant;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.InterpolatedString;
import varsharp.syntax.Expr.Interpolation;
import varsharp.syntax.Expr.InterpolationPart;
import varsharp.syntax.Expr.InterpolationText;
import varsharp.syntax.Syntax;

/** Interpolated strings. */
public final class InterpolationBinder extends ExpressionTopic {
    /** A piece of text, or a hole with its alignment (0 for none) and its format (null for none). */
    private record Piece(Expr value, boolean isText, int alignment, String format) {}

    private final ArrayBinder arrayBinder;
    private final CallBinder callBinder;
    private final ConstantBinder constantBinder;

    public InterpolationBinder(
            BindingContext context,
            Operands operands,
            ArrayBinder arrayBinder,
            CallBinder callBinder,
            ConstantBinder constantBinder) {
        super(context, operands);
        this.arrayBinder = arrayBinder;
        this.callBinder = callBinder;
        this.constantBinder = constantBinder;
    }

    public Term bind(InterpolatedString syntax) {
        return new Pieces(syntax).bind();
    }

    /** The parts of one string. */
    private final class Pieces {
        private final InterpolatedString syntax;
        private final Span span;
        private final List<Piece> pieces = new ArrayList<>();

        Pieces(InterpolatedString syntax) {
            this.syntax = syntax;
            this.span = syntax.span();
        }

        Term bind() {
            for (InterpolationPart part : syntax.parts()) {
                pieces.add(
                        switch (part) {
                            case InterpolationText text ->
                                new Piece(stringLiteral(text.span(), text.text()), true, 0, null);
                            case Interpolation hole ->
                                new Piece(hole(hole.value()), false, alignment(hole.alignment()), hole.format());
                        });
            }
            return pending(
                    span,
                    new Operand.Interpolated(types().stringType()),
                    null,
                    type -> type.is(SpecialType.STRING) || type.isError() ? string(0, lastEffect()) : formattable());
        }

        private Expr hole(Syntax value) {
            Term term = operand(value);
            if (Types.isSpanOf(term.type(), SpecialType.CHAR)) {
                return callBinder.invoke(term.span(), natural(term), "ToString", List.of());
            }
            return term.type() == null || term.type().isVoid() || term.type().isRefLike()
                    ? convert(term, types().objectType())
                    : natural(term);
        }

        private int alignment(Syntax written) {
            Constant constant = written == null ? null : constantBinder.expected(value(written, types().intType()));
            return constant == null ? 0 : (Integer) constant.value();
        }

        /** The last hole that runs code after one whose object is yet to be formatted, or -1. */
        private int lastEffect() {
            int last = -1;
            boolean afterObject = false;
            for (int i = 0; i < pieces.size(); i++) {
                Expr value = pieces.get(i).value();
                if (afterObject && !isPlainRead(value)) {
                    last = i;
                }
                afterObject |= !Types.hasConstants(value.type().stripNullable());
            }
            return last;
        }

        private static boolean isPlainRead(Expr value) {
            return value instanceof Expr.Literal
                    || value instanceof Expr.Variable
                    || (value instanceof Expr.Field field
                            && (field.receiver() == null || isPlainRead(field.receiver())));
        }

        /** As with {@code string.Format}, the holes are evaluated before any is formatted. Those up to {@code last} wait. */
        private Expr string(int next, int last) {
            if (next > last) {
                return joined();
            }
            Piece piece = pieces.get(next);
            if (piece.isText()) {
                return string(next + 1, last);
            }
            return let(piece.value(), kept -> {
                pieces.set(next, new Piece(kept, false, piece.alignment(), piece.format()));
                return string(next + 1, last);
            });
        }

        private Expr joined() {
            List<Expr> parts = new ArrayList<>();
            StringBuilder constant = new StringBuilder();
            boolean isConstant = true;
            for (Piece piece : pieces) {
                parts.add(formatted(piece));
                String text = BinaryBinder.textOf(parts.getLast());
                isConstant &= text != null;
                constant.append(isConstant && constant.length() <= SizeLimits.CONSTANT_LENGTH ? text : "");
            }
            return isConstant
                    ? constantBinder.joined(span, constant.toString())
                    : new Expr.Concat(span, types().stringType(), parts);
        }

        private Expr formatted(Piece piece) {
            Expr value = piece.value();
            TypeSymbol type = value.type();
            boolean isPlain = type.is(SpecialType.STRING) || type.special().isSimple();
            if (type.isError() || (isPlain && piece.alignment() == 0 && piece.format() == null)) {
                return value;
            }
            MethodSymbol format = types().library("System.Runtime.CompilerServices.Interpolation")
                    .method("Format", 3);
            Span place = value.span();
            return BoundNodes.call(
                    place,
                    null,
                    format.construct(List.of(type)),
                    value,
                    intLiteral(place, piece.alignment()),
                    stringLiteral(place, piece.format()));
        }

        private Expr formattable() {
            StringBuilder format = new StringBuilder();
            List<Expr> arguments = new ArrayList<>();
            for (Piece piece : pieces) {
                if (piece.isText()) {
                    format.append(BinaryBinder.textOf(piece.value())
                            .replace("{", "{{")
                            .replace("}", "}}"));
                } else {
                    format.append('{').append(arguments.size());
                    format.append(piece.alignment() == 0 ? "" : "," + piece.alignment());
                    format.append(piece.format() == null ? "" : ":" + piece.format())
                            .append('}');
                    arguments.add(convert(piece.value(), types().objectType()));
                }
            }
            MethodSymbol create = types().library("System.Runtime.CompilerServices.FormattableStringFactory")
                    .method("Create", 2);
            return BoundNodes.call(
                    span,
                    null,
                    create,
                    stringLiteral(span, format.toString()),
                    arrayBinder.of(span, types().objectType(), arguments));
        }
    }
}
