package varsharp.binding;

import java.util.List;
import java.util.Set;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.ProgramFacts;
import varsharp.bound.Body;
import varsharp.checks.AttributeUse;
import varsharp.declarations.ConstantEvaluator;
import varsharp.declarations.Declarations;
import varsharp.declarations.MethodSource;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.Constant;
import varsharp.symbols.Edition;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Symbol;
import varsharp.syntax.CompilationUnit;

/** Binds the code of a program's functions, one definition at a time, and evaluates its constants. */
public final class Bodies {
    private final ProgramFacts program;

    /** Errors in declarations and in the values of constants go to {@code sink}. */
    public Bodies(List<CompilationUnit> units, int languageVersion, Edition edition, Diagnostics sink) {
        this.program = new ProgramFacts(
                units, languageVersion, new Declarations(units, languageVersion, edition, sink, this::evaluate));
    }

    public Declarations declarations() {
        return program.declarations();
    }

    /** Binds a function anew on each call. Gives null for one without code, such as an extern or abstract method, and for one that is refused as too complex. */
    public Body bind(MethodSymbol definition, Diagnostics diagnostics) {
        MethodSource source = declarations().source(definition);
        if (source == null) {
            return null;
        }
        BindingContext context = new BindingContext(program, definition, source.scope(), diagnostics);
        Body body = new Binder(context).member(definition, source);
        return context.hasGivenUp() ? null : body;
    }

    /** Reports the errors in the arguments of attributes, once the declarations have been checked. */
    public void checkAttributes(List<AttributeUse> uses, Diagnostics diagnostics) {
        for (AttributeUse use : uses) {
            new Binder(new BindingContext(program, null, use.scope(), diagnostics)).check(use);
        }
    }

    /**
     * The locals, local functions and members that the bodies bound so far use without it showing in their trees: in
     * {@code nameof}, in a call that is dropped, or as a constant.
     */
    public Set<Symbol> unevaluatedNames() {
        return program.unevaluatedNames();
    }

    private Constant evaluate(ConstantEvaluator.Request request) {
        return new Binder(new BindingContext(program, null, request.scope(), request.diagnostics())).evaluate(request);
    }

    /** Refuses the program's structs that hold too many fields. */
    public void checkSizes(Diagnostics diagnostics) {
        for (NamedType type : declarations().userTypes()) {
            if (program.refusesSize(type, type.span(), diagnostics)) {
                return;
            }
        }
    }

    /** Refuses the expression trees without nodes, if the bodies bound so far may look into one. */
    public void checkTrees(Diagnostics diagnostics) {
        program.treeUses().refuseInspection(diagnostics);
    }

    /** Whether the bodies bound so far need the rules that came with ref fields or {@code Lock}. */
    public boolean usesNewerLibrary() {
        return program.usesNewerLibrary();
    }
}
