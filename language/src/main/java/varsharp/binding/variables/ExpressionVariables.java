package varsharp.binding.variables;

import java.util.List;
import varsharp.symbols.LocalKind;
import varsharp.syntax.Designation;
import varsharp.syntax.Expr.AnonymousMember;
import varsharp.syntax.Expr.AnonymousObject;
import varsharp.syntax.Expr.ArrayCreation;
import varsharp.syntax.Expr.As;
import varsharp.syntax.Expr.Assignment;
import varsharp.syntax.Expr.Await;
import varsharp.syntax.Expr.Binary;
import varsharp.syntax.Expr.Cast;
import varsharp.syntax.Expr.Checked;
import varsharp.syntax.Expr.CollectionElement;
import varsharp.syntax.Expr.Conditional;
import varsharp.syntax.Expr.ConditionalAccess;
import varsharp.syntax.Expr.Declaration;
import varsharp.syntax.Expr.ElementAccess;
import varsharp.syntax.Expr.ImplicitArrayCreation;
import varsharp.syntax.Expr.ImplicitElementAccess;
import varsharp.syntax.Expr.Initializer;
import varsharp.syntax.Expr.InterpolatedString;
import varsharp.syntax.Expr.Interpolation;
import varsharp.syntax.Expr.Invocation;
import varsharp.syntax.Expr.Is;
import varsharp.syntax.Expr.Literal;
import varsharp.syntax.Expr.MemberAccess;
import varsharp.syntax.Expr.Name;
import varsharp.syntax.Expr.ObjectCreation;
import varsharp.syntax.Expr.Parenthesized;
import varsharp.syntax.Expr.Query;
import varsharp.syntax.Expr.Range;
import varsharp.syntax.Expr.Ref;
import varsharp.syntax.Expr.StackAlloc;
import varsharp.syntax.Expr.Switch;
import varsharp.syntax.Expr.Throw;
import varsharp.syntax.Expr.Tuple;
import varsharp.syntax.Expr.Unary;
import varsharp.syntax.Expr.With;
import varsharp.syntax.Identifier;
import varsharp.syntax.Modifier;
import varsharp.syntax.Pattern.And;
import varsharp.syntax.Pattern.Discard;
import varsharp.syntax.Pattern.Not;
import varsharp.syntax.Pattern.Or;
import varsharp.syntax.Pattern.Recursive;
import varsharp.syntax.Pattern.Relational;
import varsharp.syntax.Pattern.Sequence;
import varsharp.syntax.Pattern.Slice;
import varsharp.syntax.Pattern.Subpattern;
import varsharp.syntax.Pattern.TypeOrConstant;
import varsharp.syntax.Pattern.Var;
import varsharp.syntax.Syntax;

/** Finds the variables that patterns and declaration expressions add to the scope around an expression. */
public final class ExpressionVariables {
    /** Receives the variables in source order. */
    public interface Sink {
        void declare(Identifier name, LocalKind kind);
    }

    private final Sink sink;

    public ExpressionVariables(Sink sink) {
        this.sink = sink;
    }

    /** Lambdas and the arms of switch expressions have scopes of their own, and are not entered. */
    public void find(Syntax node) {
        switch (node) {
            case null -> {}
            case Name _, Literal _ -> {}
            case MemberAccess access -> find(access.target());
            case Invocation call -> find(call.target(), call.arguments());
            case varsharp.syntax.Argument argument -> findInArgument(argument);
            case Binary binary -> find(binary.left(), binary.right());
            case Assignment assignment -> find(assignment.target(), assignment.value());
            case Unary unary -> find(unary.operand());
            case ElementAccess access -> find(access.target(), access.arguments());
            case Parenthesized parenthesized -> find(parenthesized.inner());
            case Declaration declaration -> declare(declaration.designation(), LocalKind.ORDINARY);
            case Tuple tuple -> findAll(tuple.elements());
            case ConditionalAccess access -> find(access.target(), access.whenNotNull());
            case Conditional choice -> find(choice.condition(), List.of(choice.whenTrue(), choice.whenFalse()));
            case Range range -> find(range.from(), range.to());
            case Cast cast -> find(cast.operand());
            case As as -> find(as.operand());
            case Is is -> find(is.operand(), is.pattern());
            case Switch choice -> find(choice.operand());
            case With with -> find(with.operand(), with.initializer());
            case Await await -> find(await.operand());
            case Throw thrown -> find(thrown.exception());
            case Ref ref -> find(ref.operand());
            case Checked checked -> find(checked.operand());
            case Query query -> find(query.translation());
            case InterpolatedString text -> findAll(text.parts());
            case Interpolation hole -> find(hole.value(), hole.alignment());
            case varsharp.syntax.Pattern pattern -> findInPattern(pattern);
            case Subpattern subpattern -> find(subpattern.pattern());
            default -> findInCreation(node);
        }
    }

    private void findInCreation(Syntax node) {
        switch (node) {
            case ObjectCreation creation -> {
                findAll(creation.arguments());
                find(creation.initializer());
            }
            case ArrayCreation creation -> {
                findAll(creation.sizes());
                find(creation.initializer());
            }
            case ImplicitArrayCreation creation -> find(creation.initializer());
            case StackAlloc creation -> find(creation.size(), creation.initializer());
            case AnonymousObject creation -> findAll(creation.members());
            case AnonymousMember member -> find(member.value());
            case Initializer initializer -> findAll(initializer.elements());
            case ImplicitElementAccess access -> findAll(access.arguments());
            case varsharp.syntax.Expr.Collection collection -> findAll(collection.elements());
            case CollectionElement element -> find(element.value());
            default -> {}
        }
    }

    private void findInArgument(varsharp.syntax.Argument argument) {
        if (argument.modifier() == Modifier.OUT && argument.value() instanceof Declaration declaration) {
            declare(declaration.designation(), LocalKind.OUT_VARIABLE);
        } else {
            find(argument.value());
        }
    }

    private void findInPattern(varsharp.syntax.Pattern pattern) {
        switch (pattern) {
            case varsharp.syntax.Pattern.Declaration typed -> declare(typed.designation(), LocalKind.PATTERN);
            case Var untyped -> declare(untyped.designation(), LocalKind.PATTERN);
            case Recursive recursive -> {
                findAll(recursive.positional());
                findAll(recursive.properties());
                declare(recursive.designation(), LocalKind.PATTERN);
            }
            case Sequence sequence -> {
                findAll(sequence.elements());
                declare(sequence.designation(), LocalKind.PATTERN);
            }
            case Slice slice -> find(slice.pattern());
            case Not not -> find(not.operand());
            case And and -> find(and.left(), and.right());
            case Or or -> find(or.left(), or.right());
            case Relational relational -> find(relational.value());
            case varsharp.syntax.Pattern.Constant constant -> find(constant.value());
            case Discard _, TypeOrConstant _, varsharp.syntax.Pattern.Type _ -> {}
        }
    }

    void findAll(List<? extends Syntax> nodes) {
        if (nodes != null) {
            for (Syntax node : nodes) {
                find(node);
            }
        }
    }

    private void find(Syntax first, Syntax second) {
        find(first);
        find(second);
    }

    private void find(Syntax first, List<? extends Syntax> rest) {
        find(first);
        findAll(rest);
    }

    private void declare(Designation designation, LocalKind kind) {
        if (designation instanceof Designation.Single single) {
            sink.declare(single.name(), kind);
        } else if (designation instanceof Designation.Parenthesized list) {
            for (Designation element : list.elements()) {
                declare(element, kind);
            }
        }
    }
}
