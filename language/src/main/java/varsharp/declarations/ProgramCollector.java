package varsharp.declarations;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.lookup.Imports;
import varsharp.lookup.Scope;
import varsharp.symbols.NamedType;
import varsharp.syntax.Body;
import varsharp.syntax.CompilationUnit;
import varsharp.syntax.Identifier;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;
import varsharp.syntax.Modifiers;
import varsharp.syntax.UsingDirective;

/** Enters the namespaces and top-level types of a program's files. */
final class ProgramCollector {
    private static final String TOP_LEVEL_CLASS = "Program";

    private final BuildContext context;
    private final List<Imports> levels = new ArrayList<>();
    private final List<FileAttributes> fileAttributes = new ArrayList<>();
    private final List<TypePart> parts = new ArrayList<>();
    private final Set<String> declaredNamespaces = new HashSet<>();
    private boolean hasTopLevel;

    ProgramCollector(BuildContext context) {
        this.context = context;
    }

    List<Imports> levels() {
        return levels;
    }

    List<FileAttributes> fileAttributes() {
        return fileAttributes;
    }

    void collect(List<CompilationUnit> units) {
        List<UsingDirective> globals = new ArrayList<>();
        for (CompilationUnit unit : units) {
            globals.addAll(usings(unit, true));
        }
        Imports shared = Imports.ofFile(context.environment(), globals, false);
        levels.add(shared);
        for (CompilationUnit unit : units) {
            Imports imports = shared.plus(usings(unit, false), unit.file());
            levels.add(imports);
            fileAttributes.add(new FileAttributes(unit.attributes(), Scope.of(imports)));
            if (unit.topLevel() != null) {
                addTopLevel(unit.topLevel(), imports);
            }
            TypePart.collect(imports, unit.members(), parts, levels);
        }
        for (Imports level : levels) {
            context.environment().namespaces().addNamespace(level.namespace());
            declaredNamespaces.add(level.namespace().qualifiedName());
        }
        for (List<TypePart> group : TypePart.group(parts, context.diagnostics())) {
            define(group);
        }
    }

    private static List<UsingDirective> usings(CompilationUnit unit, boolean global) {
        List<UsingDirective> selected = new ArrayList<>();
        for (UsingDirective using : unit.usings()) {
            if (using.isGlobal() == global) {
                selected.add(using);
            }
        }
        return selected;
    }

    private void addTopLevel(Body statements, Imports imports) {
        Span start = statements.span().first(1);
        if (hasTopLevel) {
            context.diagnostics().report(DeclarationProblem.SEVERAL_TOP_LEVELS, start);
            return;
        }
        hasTopLevel = true;
        Modifiers partial = new Modifiers(List.of(new Modifiers.Entry(start, Modifier.PARTIAL)));
        Member.Type program = TypePart.emptyClass(new Identifier(start, TOP_LEVEL_CLASS), partial, List.of());
        parts.add(new TypePart(program, Scope.of(imports), statements));
    }

    private void define(List<TypePart> group) {
        NamedType type = SourceType.define(context, group, null);
        Set<String> extensionMethods = new HashSet<>();
        for (TypePart part : group) {
            extensionMethods.addAll(TypePart.extensionMethodNames(part.syntax()));
        }
        if (type.arity() == 0 && declaredNamespaces.contains(type.qualifiedName())) {
            context.diagnostics()
                    .report(
                            DeclarationProblem.DUPLICATE_TYPE,
                            type.span(),
                            type.name(),
                            type.namespace().displayName());
        }
        context.environment().namespaces().addUserType(type, extensionMethods);
    }
}
