package varsharp.symbols;

import java.util.ArrayList;
import java.util.List;

/** What a function or property takes and gives. A null {@code returnType} is a lambda's that is still to be inferred. */
public record Signature(RefKind returnRefKind, TypeSymbol returnType, List<ParameterSymbol> parameters) {
    Signature substitute(TypeMap map) {
        List<ParameterSymbol> substituted = new ArrayList<>(parameters.size());
        for (ParameterSymbol parameter : parameters) {
            substituted.add(parameter.substitute(map));
        }
        return new Signature(returnRefKind, map.substitute(returnType), List.copyOf(substituted));
    }
}
