package varsharp.binding;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.binding.calls.ArgumentBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.LocalScope;
import varsharp.binding.context.Topic;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.creation.CreationBinder;
import varsharp.binding.statements.FunctionBinder;
import varsharp.binding.values.ArrayBinder;
import varsharp.binding.variables.LocalScopes;
import varsharp.binding.variables.RefAssignments;
import varsharp.bound.Body;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.declarations.FieldInitializer;
import varsharp.declarations.MethodSource;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.Trait;
import varsharp.syntax.Member;

/** Puts together the body of a member, with the parts that the compiler adds to constructors and accessors. */
final class MemberBodyBinder extends Topic {
    private final MethodSymbol method;
    private final MethodSource source;
    private final NamedType type;
    private final Span span;

    private final ArgumentBinder argumentBinder;
    private final ArrayBinder arrayBinder;
    private final CreationBinder creationBinder;
    private final FunctionBinder functionBinder;
    private final LocalScopes localScopes;
    private final RefAssignments refAssignments;

    MemberBodyBinder(
            BindingContext context,
            ArgumentBinder argumentBinder,
            ArrayBinder arrayBinder,
            CreationBinder creationBinder,
            FunctionBinder functionBinder,
            LocalScopes localScopes,
            RefAssignments refAssignments,
            MethodSymbol method,
            MethodSource source) {
        super(context);
        this.argumentBinder = argumentBinder;
        this.arrayBinder = arrayBinder;
        this.creationBinder = creationBinder;
        this.functionBinder = functionBinder;
        this.localScopes = localScopes;
        this.refAssignments = refAssignments;
        this.method = method;
        this.source = source;
        this.type = method.containingType();
        this.span = source.body() == null ? source.span() : source.body().span();
    }

    /** Null if the member has no code. */
    Body bind() {
        if (method.isExtern() || method.isAbstract()) {
            return null;
        }
        functionBinder.declareParameters(method);
        if (method.isConstructor() || method.kind() == MethodKind.STATIC_CONSTRUCTOR) {
            return new Body(method, constructor(), false);
        }
        if (source.body() == null) {
            return method.has(Trait.AUTO) ? new Body(method, BoundNodes.block(span, autoAccessor()), false) : null;
        }
        Body body = functionBinder.body(method, source.body());
        return method.kind() == MethodKind.FINALIZER ? new Body(method, finalizer(body.block()), false) : body;
    }

    private Expr self(Span place) {
        return method.isStatic() ? null : BoundNodes.read(method.thisParameter(), place);
    }

    private Stmt autoAccessor() {
        Expr field = BoundNodes.field(span, self(span), method.associated().storage());
        if (method.kind() == MethodKind.GETTER) {
            return new Stmt.Return(span, field);
        }
        Expr value = BoundNodes.read(method.parameters().getLast(), span);
        if (method.kind() == MethodKind.SETTER) {
            return BoundNodes.evaluate(BoundNodes.assign(span, field, value));
        }
        MethodSymbol change = types().library("System.Threading.EventAccessors")
                .method("Change", 3)
                .construct(List.of(field.type()));
        return BoundNodes.evaluate(BoundNodes.call(
                span, null, change, field, value, boolLiteral(span, method.kind() == MethodKind.ADDER)));
    }

    private Stmt.Block finalizer(Stmt.Block block) {
        for (NamedType base = type.baseType(); base != null && base.baseType() != null; base = base.baseType()) {
            if (base.finalizer() != null) {
                Span end = span.last(1);
                Expr call = new Expr.Call(end, types().voidType(), self(end), base.finalizer(), List.of(), true);
                return BoundNodes.block(span, new Stmt.Try(span, block, List.of(), BoundNodes.evaluate(call)));
            }
        }
        return block;
    }

    private Stmt.Block constructor() {
        List<Stmt> statements = new ArrayList<>();
        if (method.has(Trait.PRIMARY)) {
            storeCapturedParameters(statements);
        }
        if (method.isStatic() || source.runsInitializers()) {
            context.setPhase(BindingContext.Phase.FIELD_INITIALIZER);
            for (FieldInitializer initializer :
                    context.program().declarations().initializers(type, method.isStatic())) {
                statements.add(
                        context.within(new LocalScope(function(), initializer.scope()), () -> initialize(initializer)));
            }
        }
        localScopes.enterScope();
        context.setPhase(BindingContext.Phase.CONSTRUCTOR_INITIALIZER);
        Expr chained = method.isStatic() ? null : chain();
        if (chained != null) {
            statements.add(BoundNodes.evaluate(chained));
        }
        if (method.has(Trait.PRIMARY)) {
            new PrimaryParameterWarnings(context, type).checkUnread(method);
        }
        context.setPhase(BindingContext.Phase.BODY);
        if (source.body() != null) {
            Stmt.Block block = functionBinder.body(method, source.body()).block();
            if (statements.isEmpty()) {
                return block;
            }
            statements.add(block);
        }
        return new Stmt.Block(span, localScopes.leaveScope(), statements);
    }

    private void storeCapturedParameters(List<Stmt> statements) {
        for (ParameterSymbol parameter : method.parameters()) {
            FieldSymbol field = type.captureField(parameter);
            if (field != null) {
                Span place = parameter.span();
                statements.add(BoundNodes.evaluate(BoundNodes.assign(
                        place, BoundNodes.field(place, self(place), field), BoundNodes.read(parameter, place))));
            }
        }
    }

    private Stmt initialize(FieldInitializer initializer) {
        if (method.has(Trait.PRIMARY)) {
            functionBinder.declareParameters(method);
        }
        localScopes.enterScope();
        localScopes.declareIn(initializer.value());
        Span name = initializer.field().span();
        Span written = initializer.value().span();
        Span place = name.file() == written.file() && name.start() < written.start() ? name.to(written) : written;
        Expr.Field field = new Expr.Field(place, initializer.field().type(), self(place), initializer.field());
        Expr assignment = refAssignments.initialize(field, initializer.value());
        if (assignment == null) {
            Expr value = arrayBinder.variableInitializer(
                    initializer.value(), initializer.field().type());
            if (method.has(Trait.PRIMARY)) {
                new PrimaryParameterWarnings(context, type).checkInitializer(value);
            }
            assignment = BoundNodes.assign(place, field, value);
        }
        return localScopes.leaveScope(place, List.of(BoundNodes.evaluate(assignment)));
    }

    /** The call of another constructor, or null if there is nothing to call. */
    private Expr chain() {
        Member.ConstructorInitializer written = source.initializer();
        if (written == null
                && (type.isValueType()
                        || type.baseType() == null
                        || type.baseType().baseType() == null)) {
            return null;
        }
        boolean isBase = written == null || written.isBase();
        Span place = written != null ? written.span() : method.span() != null ? method.span() : span;
        Span name = written == null ? place : place.first("base".length());
        if (isBase && type.isValueType()) {
            return error(BindingProblem.STRUCT_CALLS_BASE, method.span());
        }
        List<WrittenArgument> arguments = List.of();
        if (written != null) {
            localScopes.declareInAll(written.arguments());
            arguments = argumentBinder.bind(written.arguments());
        }
        Expr created = creationBinder.construct(place, name, isBase ? type.baseType() : type, arguments, type);
        if (created instanceof Expr.New creation) {
            if (method.has(Trait.PRIMARY)) {
                new PrimaryParameterWarnings(context, type).checkBaseArguments(creation.arguments());
            }
            if (!WrittenArgument.anyIsError(arguments)) {
                checkChain(name, creation.constructor());
            }
            return new Expr.Call(
                    place, types().voidType(), self(place), creation.constructor(), creation.arguments(), isBase);
        }
        return type.isValueType() ? BoundNodes.assign(place, self(place), created) : created;
    }

    private void checkChain(Span name, MethodSymbol called) {
        if (called.has(Trait.SETS_REQUIRED_MEMBERS)
                && !method.has(Trait.SETS_REQUIRED_MEMBERS)
                && !method.isSynthesized()
                && !called.isSynthesized()) {
            report(BindingProblem.CHAIN_SETS_REQUIRED, name);
        }
        if (called == method) {
            report(BindingProblem.CONSTRUCTOR_CALLS_ITSELF, name, method);
        } else if (called.containingType() == type && context.program().closesCycle(method, called)) {
            int colon = name.file().text().lastIndexOf(':', name.start());
            report(BindingProblem.CONSTRUCTOR_CYCLE, name.file().span(colon, name.end()), method);
        }
    }
}
