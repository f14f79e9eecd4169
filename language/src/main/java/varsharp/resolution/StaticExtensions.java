package varsharp.resolution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import varsharp.symbols.ExtensionMember;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.TypeSymbol;

/**
 * The static methods of one name that extension blocks may add to a type. They are resolved as extension methods on a
 * value of that type would be.
 *
 * @param members scope by scope from the innermost
 */
public record StaticExtensions(TypeSymbol type, Supplier<List<List<ExtensionMember>>> members) {
    public List<List<MethodSymbol>> shapes() {
        return ExtensionMember.shapes(members.get(), member -> member.isStatic() && !member.isProperty());
    }

    List<CallArgument> withReceiver(List<CallArgument> arguments) {
        List<CallArgument> all = new ArrayList<>(arguments);
        all.addFirst(CallArgument.of(Operand.of(type)));
        return all;
    }

    /** The outcome for the real methods, given that for their shapes. Null if the type was what did not fit. */
    static Overload<MethodSymbol> withoutReceiver(Overload<MethodSymbol> result) {
        return switch (result) {
            case null -> null;
            case Overload.Chosen<MethodSymbol> chosen ->
                new Overload.Chosen<>(
                        method(chosen.member()),
                        chosen.expanded(),
                        chosen.parameterIndexes().stream()
                                .skip(1)
                                .map(index -> index - 1)
                                .toList(),
                        chosen.argumentTypes().stream().skip(1).toList());
            case Overload.Ambiguous<MethodSymbol> both ->
                new Overload.Ambiguous<>(method(both.member()), method(both.other()));
            case Overload.Failed<MethodSymbol> failed
            when failed.reason() == Overload.Reason.CONSTRAINT ->
                new Overload.Failed<>(method(failed.member()), failed.reason(), failed.index(), List.of());
            case Overload.Failed<MethodSymbol> failed ->
                failed.index() == 0
                        ? null
                        : new Overload.Failed<>(
                                method(failed.member()),
                                failed.reason(),
                                Math.max(failed.index() - 1, -1),
                                failed.mismatches().stream()
                                        .map(each -> new Overload.Mismatch(
                                                each.argument() - 1,
                                                each.parameter() - 1,
                                                each.expected(),
                                                each.wrongRefKind()))
                                        .toList());
        };
    }

    private static MethodSymbol method(MethodSymbol shape) {
        MethodSymbol method = shape.extensionMember().method();
        return shape == shape.definition() ? method : method.construct(shape.typeArguments());
    }
}
