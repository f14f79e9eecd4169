package varsharp.binding.creation;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.HandlerSource;
import varsharp.binding.context.LocalScope;
import varsharp.binding.context.Operands;
import varsharp.binding.context.SizeLimits;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.operators.BinaryBinder;
import varsharp.binding.values.ArrayBinder;
import varsharp.binding.values.ConstantBinder;
import varsharp.bound.Expr;
import varsharp.resolution.Operand;
import varsharp.symbols.Edition;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.InterpolatedString;
import varsharp.syntax.Expr.Interpolation;
import varsharp.syntax.Expr.InterpolationPart;
import varsharp.syntax.Expr.InterpolationText;
import varsharp.syntax.Syntax;

/** Interpolated strings. */
public final class InterpolationBinder extends ExpressionTopic {

    private final ArrayBinder arrayBinder;
    private final CallBinder callBinder;
    private final ConstantBinder constantBinder;
    private final HandlerBinder handlerBinder;

    public InterpolationBinder(
            BindingContext context,
            Operands operands,
            ArrayBinder arrayBinder,
            CallBinder callBinder,
            ConstantBinder constantBinder,
            HandlerBinder handlerBinder) {
        super(context, operands);
        this.handlerBinder = handlerBinder;
        this.arrayBinder = arrayBinder;
        this.callBinder = callBinder;
        this.constantBinder = constantBinder;
    }

    /** Interpolated strings that are only added together are one, which a handler can take. Null for any other sum. */
    public static InterpolatedString asOne(Syntax sum) {
        List<InterpolatedString> strings = new ArrayList<>();
        Syntax rest = sum;
        while (rest instanceof varsharp.syntax.Expr.Binary add
                && add.operator() == varsharp.syntax.BinaryOperator.ADD
                && add.right() instanceof InterpolatedString last) {
            strings.add(last);
            rest = add.left();
        }
        if (!(rest instanceof InterpolatedString first)) {
            return null;
        }
        List<InterpolationPart> parts = new ArrayList<>(first.parts());
        strings.reversed().forEach(later -> parts.addAll(later.parts()));
        return new InterpolatedString(sum.span(), parts);
    }

    public Term bind(InterpolatedString syntax) {
        return new Pieces(syntax).bind();
    }

    /** The parts of one string. */
    private final class Pieces implements HandlerSource {
        private final InterpolatedString syntax;
        private final Span span;
        private final LocalScope scope = context.scope();
        private final List<InterpolatedPiece> pieces = new ArrayList<>();

        /** How many of the pieces are evaluated before any is formatted. */
        private int evaluatedFirst;

        Pieces(InterpolatedString syntax) {
            this.syntax = syntax;
            this.span = syntax.span();
        }

        Term bind() {
            boolean isConstant = true;
            for (InterpolationPart part : syntax.parts()) {
                pieces.add(
                        switch (part) {
                            case InterpolationText text ->
                                new InterpolatedPiece(
                                        text.span(), stringLiteral(text.span(), text.text()), true, null, null);
                            case Interpolation hole ->
                                new InterpolatedPiece(
                                        hole.span(),
                                        hole(hole.value()),
                                        false,
                                        alignment(hole.alignment()),
                                        hole.format());
                        });
                isConstant &= pieces.getLast().isConstant();
            }
            if (types().edition() == Edition.V1) {
                pieces.replaceAll(piece -> piece.withValue(spanAsText(piece.value())));
                evaluatedFirst = Version1Holes.evaluatedFirst(pieces);
            } else if (function().lastAwait() != null
                    && span.contains(function().lastAwait())) {
                evaluatedFirst = pieces.size();
            }
            return new Term.Pending(span, new Operand.Interpolated(types().stringType(), isConstant), null, this);
        }

        @Override
        public Expr apply(TypeSymbol type) {
            if (HandlerSource.isHandler(type)) {
                return toHandler((NamedType) type, List.of());
            }
            return context.within(
                    scope, () -> type.is(SpecialType.STRING) || type.isError() ? string(0) : formattable());
        }

        @Override
        public Expr toHandler(NamedType handler, List<WrittenArgument> given) {
            return context.within(scope, () -> handlerBinder.bind(span, handler, pieces, given));
        }

        private Expr hole(Syntax value) {
            Term term = operand(value);
            if (!outerScope().isLibrary()) {
                context.program().treeUses().notePrinted(term.type());
            }
            return term.type() == null || term.type().isVoid() ? convert(term, types().objectType()) : natural(term);
        }

        private Expr alignment(Syntax written) {
            Expr width = written == null ? null : value(written, types().intType());
            return width == null || constantBinder.expected(width) == null ? null : width;
        }

        /** Each hole is formatted as soon as it is evaluated. With an {@code await}, all are evaluated first. */
        private Expr string(int next) {
            if (next == evaluatedFirst) {
                return joined();
            }
            InterpolatedPiece piece = pieces.get(next);
            if (piece.isText()) {
                return string(next + 1);
            }
            return let(piece.value(), kept -> {
                pieces.set(next, piece.withValue(kept));
                return string(next + 1);
            });
        }

        private Expr joined() {
            List<Expr> parts = new ArrayList<>();
            StringBuilder constant = new StringBuilder();
            boolean isConstant = true;
            for (InterpolatedPiece piece : pieces) {
                parts.add(formatted(piece));
                String text = BinaryBinder.textOf(parts.getLast());
                isConstant &= text != null;
                constant.append(isConstant && constant.length() <= SizeLimits.CONSTANT_LENGTH ? text : "");
            }
            return isConstant
                    ? constantBinder.joined(span, constant.toString())
                    : new Expr.Concat(span, types().stringType(), parts);
        }

        private Expr spanAsText(Expr value) {
            return Types.isSpanOf(value.type(), SpecialType.CHAR)
                    ? callBinder.invoke(value.span(), value, "ToString", List.of())
                    : value;
        }

        private Expr formatted(InterpolatedPiece piece) {
            Expr value = spanAsText(piece.value());
            TypeSymbol type = value.type();
            boolean isPlain = type.is(SpecialType.STRING) || type.special().isSimple();
            if (type.isError() || (isPlain && piece.width() == 0 && piece.format() == null)) {
                return value;
            }
            MethodSymbol format = types().library("System.Runtime.CompilerServices.Interpolation")
                    .method("Format", 3);
            Span place = value.span();
            if (type.isRefLike()) {
                outerScope().checkConstraints(format.construct(List.of(type)), piece.span(), context.diagnostics());
            }
            return BoundNodes.call(
                    place,
                    null,
                    format.construct(List.of(type)),
                    value,
                    intLiteral(place, piece.width()),
                    stringLiteral(place, piece.format()));
        }

        private Expr formattable() {
            StringBuilder format = new StringBuilder();
            List<Expr> arguments = new ArrayList<>();
            for (InterpolatedPiece piece : pieces) {
                if (piece.isText()) {
                    format.append(BinaryBinder.textOf(piece.value())
                            .replace("{", "{{")
                            .replace("}", "}}"));
                } else {
                    format.append('{').append(arguments.size());
                    format.append(piece.width() == 0 ? "" : "," + piece.width());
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
