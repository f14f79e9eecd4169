package varsharp.checks;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Problem;
import varsharp.declarations.DeclaredMember;
import varsharp.declarations.SourceType;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.Accessibility;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.Trait;

/** Checks the members that a record writes in place of those that the compiler would. */
final class RecordChecks {
    private RecordChecks() {}

    static void check(SourceType source, Diagnostics diagnostics) {
        for (DeclaredMember declared : source.memberList().declared()) {
            MemberSymbol member = declared.symbol();
            for (Problem problem : member.isExplicitImplementation() ? List.<Problem>of() : problems(member)) {
                diagnostics.report(problem, member.span(), member);
            }
        }
    }

    private static List<Problem> problems(MemberSymbol member) {
        NamedType record = member.containingType();
        List<ParameterSymbol> parameters = member.parameters();
        boolean takesSelf =
                parameters.size() == 1 && parameters.getFirst().type().isSameAs(record);
        return switch (member.name()) {
            case "Clone" -> List.of(DeclarationProblem.RECORD_MEMBER_NAMED_CLONE);
            case "ToString", "GetHashCode" ->
                parameters.isEmpty() && !member.isOverride()
                        ? List.of(DeclarationProblem.RECORD_MEMBER_NOT_OVERRIDE)
                        : List.of();
            case "Equals" -> takesSelf ? replacementProblems(member, Accessibility.PUBLIC) : List.of();
            case "PrintMembers" ->
                parameters.size() == 1 && !record.isSealed()
                        ? replacementProblems(member, Accessibility.PROTECTED)
                        : List.of();
            case MethodSymbol.CONSTRUCTOR_NAME ->
                takesSelf && record.isClass() && member.has(Trait.PRIMARY)
                        ? List.of(DeclarationProblem.PRIMARY_IS_COPY_CONSTRUCTOR)
                        : List.of();
            default -> List.of();
        };
    }

    private static List<Problem> replacementProblems(MemberSymbol member, Accessibility required) {
        List<Problem> problems = new ArrayList<>();
        if (!member.isVirtual() && !member.containingType().isSealed()) {
            problems.add(DeclarationProblem.RECORD_MEMBER_NOT_OVERRIDABLE);
        }
        if (member.accessibility() != required) {
            problems.add(
                    required == Accessibility.PUBLIC
                            ? DeclarationProblem.RECORD_MEMBER_NOT_PUBLIC
                            : DeclarationProblem.RECORD_MEMBER_NOT_PROTECTED);
        }
        return problems;
    }
}
