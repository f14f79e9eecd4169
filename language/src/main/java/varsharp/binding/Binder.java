package varsharp.binding;

import java.util.List;
import varsharp.api.Span;
import varsharp.binding.calls.ArgumentBinder;
import varsharp.binding.calls.AwaitBinder;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.calls.DelegateBinder;
import varsharp.binding.calls.HandlerArguments;
import varsharp.binding.calls.IndexBinder;
import varsharp.binding.calls.InlineIndexing;
import varsharp.binding.calls.OverloadErrors;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Region;
import varsharp.binding.context.Term;
import varsharp.binding.conversions.ConversionErrors;
import varsharp.binding.conversions.Converter;
import varsharp.binding.conversions.SpanConverter;
import varsharp.binding.creation.CollectionBinder;
import varsharp.binding.creation.CreationBinder;
import varsharp.binding.creation.HandlerBinder;
import varsharp.binding.creation.InitializerBinder;
import varsharp.binding.creation.InterpolationBinder;
import varsharp.binding.lambdas.ExpressionTreeRules;
import varsharp.binding.lambdas.LambdaBinder;
import varsharp.binding.names.LocalBinder;
import varsharp.binding.names.MemberAccessBinder;
import varsharp.binding.names.MemberBinder;
import varsharp.binding.names.NameBinder;
import varsharp.binding.operators.AssignmentBinder;
import varsharp.binding.operators.BinaryBinder;
import varsharp.binding.operators.ConditionBinder;
import varsharp.binding.operators.ConditionalBinder;
import varsharp.binding.operators.DeconstructionBinder;
import varsharp.binding.operators.InPlaceOperators;
import varsharp.binding.operators.UnaryBinder;
import varsharp.binding.patterns.CastBinder;
import varsharp.binding.patterns.PatternBinder;
import varsharp.binding.statements.BlockDeclarations;
import varsharp.binding.statements.EnumerationBinder;
import varsharp.binding.statements.ExpressionStatements;
import varsharp.binding.statements.ForEachBinder;
import varsharp.binding.statements.FunctionBinder;
import varsharp.binding.statements.JumpBinder;
import varsharp.binding.statements.NestedStatements;
import varsharp.binding.statements.ResourceBinder;
import varsharp.binding.statements.StatementBinder;
import varsharp.binding.statements.SwitchBinder;
import varsharp.binding.values.ArrayBinder;
import varsharp.binding.values.ConstantBinder;
import varsharp.binding.values.PredefinedConversions;
import varsharp.binding.values.TupleBinder;
import varsharp.binding.variables.CaptureRules;
import varsharp.binding.variables.InlineArrays;
import varsharp.binding.variables.LocalScopes;
import varsharp.binding.variables.PendingOperands;
import varsharp.binding.variables.RefAssignments;
import varsharp.binding.variables.ThisBinder;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.Body;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.checks.AttributeUse;
import varsharp.declarations.ConstantEvaluator;
import varsharp.declarations.MethodSource;
import varsharp.symbols.Constant;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Stmt.Block;
import varsharp.syntax.Syntax;

/**
 * Puts together the topics that bind one member. Each is handed the earlier ones that it uses; the way back to later
 * ones is through the two interfaces that this class forwards.
 */
final class Binder implements Operands, NestedStatements {
    private final BindingContext context;
    private final LocalScopes localScopes;
    private final RefAssignments refAssignments;
    private final ConstantBinder constantBinder;
    private final ArrayBinder arrayBinder;
    private final ArgumentBinder argumentBinder;
    private final Converter converter;
    private final CollectionBinder collectionBinder;
    private final CreationBinder creationBinder;
    private final FunctionBinder functionBinder;
    private final ExpressionBinder expressionBinder;
    private final StatementBinder statementBinder;

    Binder(BindingContext context) {
        this.context = context;
        localScopes = new LocalScopes(context);
        var predefinedConversions = new PredefinedConversions(context);
        constantBinder = new ConstantBinder(context, this, localScopes, predefinedConversions);
        arrayBinder = new ArrayBinder(context, this, constantBinder);
        var variableRules = new VariableRules(context, this);
        var inlineArrays = new InlineArrays(context, this, variableRules);
        refAssignments = new RefAssignments(context, this, variableRules);
        var handlerArguments = new HandlerArguments(context, this);
        var spanConverter = new SpanConverter(context, inlineArrays);
        argumentBinder = new ArgumentBinder(context, this, arrayBinder, constantBinder, localScopes, variableRules);
        var captureRules = new CaptureRules(context);
        var thisBinder = new ThisBinder(context, captureRules);
        var memberBinder = new MemberBinder(context, this, constantBinder, thisBinder, variableRules);
        var delegateBinder = new DelegateBinder(context, this, argumentBinder, memberBinder);
        var conversionErrors = new ConversionErrors(context, delegateBinder);
        var tupleBinder = new TupleBinder(context, this);
        converter = new Converter(
                context, this, conversionErrors, delegateBinder, predefinedConversions, tupleBinder, spanConverter);
        var conditionBinder = new ConditionBinder(context, this);
        var localBinder = new LocalBinder(context, this, arrayBinder, constantBinder, localScopes, variableRules);
        var nameBinder = new NameBinder(
                context,
                this,
                captureRules,
                constantBinder,
                localBinder,
                localScopes,
                memberBinder,
                thisBinder,
                variableRules);
        var memberAccessBinder = new MemberAccessBinder(context, this, memberBinder, nameBinder, thisBinder);
        var overloadErrors = new OverloadErrors(context, argumentBinder, delegateBinder);
        var pendingOperands = new PendingOperands(context);
        var callBinder = new CallBinder(
                context,
                this,
                argumentBinder,
                memberAccessBinder,
                memberBinder,
                nameBinder,
                overloadErrors,
                pendingOperands,
                variableRules,
                handlerArguments);
        var conditionalBinder = new ConditionalBinder(context, this, callBinder, conditionBinder, variableRules);
        var binaryBinder = new BinaryBinder(
                context, this, conditionBinder, conditionalBinder, constantBinder, predefinedConversions);
        var deconstructionBinder = new DeconstructionBinder(context, this, callBinder, localScopes, variableRules);
        var inPlaceOperators = new InPlaceOperators(context, this, callBinder);
        var assignmentBinder = new AssignmentBinder(
                context,
                this,
                binaryBinder,
                conversionErrors,
                deconstructionBinder,
                inPlaceOperators,
                pendingOperands,
                variableRules,
                refAssignments);
        var awaitBinder = new AwaitBinder(context, this, callBinder, memberBinder);
        var inlineIndexing = new InlineIndexing(context, this, argumentBinder, inlineArrays);
        var indexBinder = new IndexBinder(
                context,
                this,
                argumentBinder,
                arrayBinder,
                callBinder,
                memberBinder,
                overloadErrors,
                predefinedConversions,
                thisBinder,
                variableRules,
                inlineIndexing,
                handlerArguments);
        var patternBinder = new PatternBinder(
                context,
                this,
                binaryBinder,
                callBinder,
                constantBinder,
                deconstructionBinder,
                indexBinder,
                localScopes,
                memberBinder);
        var castBinder = new CastBinder(context, this, patternBinder);
        var initializerBinder = new InitializerBinder(
                context,
                this,
                argumentBinder,
                arrayBinder,
                callBinder,
                indexBinder,
                memberBinder,
                variableRules,
                refAssignments);
        creationBinder = new CreationBinder(
                context,
                this,
                argumentBinder,
                callBinder,
                constantBinder,
                delegateBinder,
                initializerBinder,
                overloadErrors,
                handlerArguments);
        var resourceBinder = new ResourceBinder(context, this, awaitBinder, callBinder, localBinder, localScopes, this);
        var enumerationBinder = new EnumerationBinder(
                context, this, awaitBinder, callBinder, memberBinder, resourceBinder, inlineArrays);
        collectionBinder =
                new CollectionBinder(context, this, arrayBinder, callBinder, creationBinder, enumerationBinder);
        var handlerBinder = new HandlerBinder(context, this, callBinder, creationBinder);
        var interpolationBinder =
                new InterpolationBinder(context, this, arrayBinder, callBinder, constantBinder, handlerBinder);
        var expressionTreeRules = new ExpressionTreeRules(context);
        var unaryBinder = new UnaryBinder(
                context,
                this,
                binaryBinder,
                constantBinder,
                indexBinder,
                inPlaceOperators,
                predefinedConversions,
                variableRules);
        var expressionStatements = new ExpressionStatements(
                context, this, assignmentBinder, callBinder, unaryBinder, deconstructionBinder);
        var blockDeclarations = new BlockDeclarations(context, constantBinder, localBinder, localScopes);
        var switchBinder = new SwitchBinder(
                context, this, blockDeclarations, conditionBinder, conditionalBinder, localScopes, this, patternBinder);
        var jumpBinder = new JumpBinder(context, switchBinder);
        functionBinder =
                new FunctionBinder(context, this, expressionStatements, jumpBinder, localScopes, this, variableRules);
        var lambdaBinder = new LambdaBinder(context, constantBinder, expressionTreeRules, functionBinder, jumpBinder);

        expressionBinder = new ExpressionBinder(
                context,
                this,
                arrayBinder,
                assignmentBinder,
                awaitBinder,
                binaryBinder,
                callBinder,
                castBinder,
                collectionBinder,
                conditionalBinder,
                constantBinder,
                creationBinder,
                indexBinder,
                interpolationBinder,
                lambdaBinder,
                memberAccessBinder,
                nameBinder,
                patternBinder,
                switchBinder,
                thisBinder,
                tupleBinder,
                unaryBinder);
        var forEachBinder = new ForEachBinder(
                context,
                this,
                awaitBinder,
                deconstructionBinder,
                enumerationBinder,
                localBinder,
                localScopes,
                this,
                variableRules);
        statementBinder = new StatementBinder(
                context,
                this,
                blockDeclarations,
                conditionBinder,
                expressionStatements,
                forEachBinder,
                functionBinder,
                jumpBinder,
                localBinder,
                localScopes,
                resourceBinder,
                switchBinder);
    }

    /** Null if the member has no code. */
    Body member(MethodSymbol method, MethodSource source) {
        return new MemberBodyBinder(
                        context,
                        argumentBinder,
                        arrayBinder,
                        creationBinder,
                        functionBinder,
                        localScopes,
                        refAssignments,
                        method,
                        source)
                .bind();
    }

    void check(AttributeUse use) {
        new AttributeBinder(context, this, argumentBinder, creationBinder, localScopes).check(use);
    }

    Constant evaluate(ConstantEvaluator.Request request) {
        return constantBinder.evaluate(request);
    }

    @Override
    public Term term(Syntax syntax) {
        return expressionBinder.bind(syntax);
    }

    @Override
    public Expr atOwnType(Term term) {
        return converter.atOwnType(term);
    }

    @Override
    public Expr convert(Span span, Term term, TypeSymbol target, boolean isCast) {
        return converter.apply(span, term, target, isCast);
    }

    @Override
    public Expr collection(Span span, List<Expr> elements, TypeSymbol type) {
        return collectionBinder.of(span, elements, type);
    }

    @Override
    public Stmt.Block block(Block syntax) {
        return statementBinder.block(syntax);
    }

    @Override
    public Stmt embedded(Syntax syntax) {
        return statementBinder.embedded(syntax);
    }

    @Override
    public List<Stmt> sequence(List<? extends Syntax> syntax) {
        return statementBinder.sequence(syntax);
    }

    @Override
    public Stmt inside(Region.Kind kind, Syntax body) {
        return statementBinder.inside(kind, body);
    }
}
