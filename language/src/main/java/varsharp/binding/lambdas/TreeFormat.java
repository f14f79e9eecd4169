package varsharp.binding.lambdas;

import java.util.ArrayList;
import java.util.List;
import varsharp.bound.Expr;
import varsharp.syntax.Expr.InterpolatedString;
import varsharp.syntax.Expr.InterpolationText;

/** A bound interpolated string, taken back to a composite format and its arguments. */
final class TreeFormat {
    private final StringBuilder format = new StringBuilder();
    private final List<Expr> holes = new ArrayList<>();

    TreeFormat(InterpolatedString syntax, Expr.Concat bound) {
        for (int i = 0; i < bound.parts().size(); i++) {
            if (syntax.parts().get(i) instanceof InterpolationText text) {
                format.append(text.text().replace("{", "{{").replace("}", "}}"));
            } else {
                addHole(bound.parts().get(i));
            }
        }
    }

    String format() {
        return format.toString();
    }

    List<Expr> holes() {
        return holes;
    }

    private void addHole(Expr hole) {
        format.append('{').append(holes.size());
        if (hole instanceof Expr.Call call
                && call.method().containingType().isLibraryType("System.Runtime.CompilerServices.Interpolation", 0)) {
            Object width = constant(call, 1);
            Object specifier = constant(call, 2);
            format.append(width.equals(0) ? "" : "," + width).append(specifier == null ? "" : ":" + specifier);
            holes.add(call.arguments().getFirst().value());
        } else {
            holes.add(hole);
        }
        format.append('}');
    }

    private static Object constant(Expr.Call call, int argument) {
        return ((Expr.Literal) call.arguments().get(argument).value())
                .constant()
                .value();
    }
}
