package varsharp.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import varsharp.api.Diagnostic;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.diagnostics.Diagnostics;

/** Parses snippets, and prints trees briefly: a node is its kind and its parts, without spans or absent parts. */
final class Trees {
    private Trees() {}

    static CompilationUnit unit(String text) {
        Diagnostics diagnostics = new Diagnostics();
        CompilationUnit unit = Parser.parse(new SourceFile("test.cs", text), diagnostics);
        assertThat(diagnostics.all()).isEmpty();
        return unit;
    }

    static Stmt statement(String text) {
        return unit(text).topLevel().block().statements().getFirst();
    }

    static Expr expression(String text) {
        return ((Stmt.Return) statement("return " + text + ";")).value();
    }

    static List<Diagnostic> diagnostics(String text) {
        Diagnostics diagnostics = new Diagnostics();
        Parser.parse(new SourceFile("test.cs", text), diagnostics);
        return diagnostics.all();
    }

    /** Each diagnostic as {@code line:column CODE}. */
    static String problems(String text) {
        return diagnostics(text).stream()
                .map(found -> found.span().line() + ":" + found.span().column() + " " + found.code())
                .collect(Collectors.joining(", "));
    }

    static String show(Object node) {
        return switch (node) {
            case null -> "";
            case Span _ -> "";
            case Boolean flag -> flag ? "true" : "";
            case Identifier name -> name.text();
            case Expr.Literal literal -> literal.span().text();
            case TypeSyntax.Predefined type -> type.type().keyword();
            case Modifiers modifiers -> show(modifiers.entries());
            case Modifiers.Entry entry -> entry.modifier().keyword();
            case BinaryOperator operator -> operator.symbol();
            case Body body -> show(body.isExpression() ? body.expression() : body.block());
            case Expr.Lambda lambda -> "(" + show(lambda.parameters()) + " => " + show(lambda.body()) + ")";
            case Pattern.TypeOrConstant pattern -> show(pattern.value());
            case List<?> list -> joined(list);
            case Record record -> showRecord(record);
            default -> node.toString();
        };
    }

    private static String showRecord(Record node) {
        List<Object> parts = new ArrayList<>();
        for (RecordComponent component : node.getClass().getRecordComponents()) {
            try {
                parts.add(component.getAccessor().invoke(node));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        String text = joined(parts);
        return switch (node) {
            case Argument _, Parameter _, Designation.Single _, Pattern.Subpattern _, Pattern.Constant _ -> text;
            case Expr.Name _, TypeSyntax.Named _ -> text.contains(" ") ? "<" + text + ">" : text;
            case Expr.Binary _, Expr.Unary _ -> "(" + text + ")";
            default -> node.getClass().getSimpleName() + "(" + text + ")";
        };
    }

    private static String joined(List<?> parts) {
        return parts.stream().map(Trees::show).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }
}
