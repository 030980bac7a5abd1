using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>
/// Warns of a call that is sure to throw: a constant setting is out of range, or the method cannot take the settings or
/// the instance.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CallAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.DoomedCall, Rules.IntegerDivision);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(AnalyzeAssignment, OperationKind.SimpleAssignment);
        context.RegisterOperationAction(AnalyzeOptions, OperationKind.ObjectCreation, OperationKind.With);
        context.RegisterOperationAction(AnalyzeCall, OperationKind.Invocation);
        context.RegisterOperationAction(IntegerDivisions.Analyze, OperationKind.Binary);
    }

    private static void AnalyzeAssignment(OperationAnalysisContext context)
    {
        if (context.Operation is not ISimpleAssignmentOperation { Target: var target, Value: var value }
            || target is not IPropertyReferenceOperation { Property: var setting }
            || setting.ContainingType.SmcName() != KnownOptions.TypeName)
        {
            return;
        }

        if (setting.Name == "Epsilon")
        {
            CheckEpsilon(context, value);
        }
        else if (setting.Name == nameof(Settings.Periods))
        {
            CheckPeriods(context, value);
        }
    }

    private static void AnalyzeOptions(OperationAnalysisContext context)
    {
        // Options that are only the start of others are not yet a question.
        if (context.Operation.Type.SmcName() == KnownOptions.TypeName
            && context.Operation.Parent is not IWithOperation
            && KnownOptions.Of(context.Operation) is { Settings: { } asked } options
            && QuestionRules.Refusal(asked, Vocabulary.Library) is { } refusal)
        {
            Report(context, options.MethodWithin(context.Operation), refusal);
        }
    }

    private static void AnalyzeCall(OperationAnalysisContext context)
    {
        IInvocationOperation call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod.ContainingType.SmcName() is not null
            && call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "epsilon") is { } epsilon)
        {
            CheckEpsilon(context, epsilon.Value);
        }

        if (KnownOptions.PeriodsOfRota(call) is { } periods)
        {
            CheckPeriods(context, periods);
        }

        if (call is { TargetMethod.Name: GeneratedNames.Solve or GeneratedNames.SolveAsync }
            && call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0) is { } given
            && KnownOptions.Of(given.Value) is { } options)
        {
            ISymbol member = call.Instance is IPropertyReferenceOperation instance ? instance.Property : call.TargetMethod;
            if ((RefusalOfTerms(member, options) ?? RefusalOfValuations(member, options)) is { } refusal)
            {
                Report(
                    context, given.ArgumentKind == ArgumentKind.DefaultValue ? call : options.MethodWithin(given.Value), refusal);
            }
        }
    }

    private static void CheckPeriods(OperationAnalysisContext context, IOperation value)
    {
        if (KnownValues.Integer(value) is { } periods && QuestionRules.CheckPeriods(periods) is { } problem)
        {
            Report(context, value, FormattableString.Invariant($"Periods is {periods}, which {problem}."));
        }
    }

    private static void CheckEpsilon(OperationAnalysisContext context, IOperation value)
    {
        if (KnownValues.Number(value) is { } epsilon && MarketRules.CheckEpsilon(epsilon) is { } problem)
        {
            Report(context, value, $"Epsilon is {epsilon}, which {problem}. For five per cent, write 0.05.");
        }
        else if (KnownValues.Unconverted(value).ConstantValue is { HasValue: true, Value: (float or double) and var real }
            && Constants.ToRational(real) is null)
        {
            Report(context, value, "Epsilon is not finite. Write a number that is at least 0 and less than 1.");
        }
    }

    /// <summary>A refusal that would hold for any instance has been reported where the options are made.</summary>
    private static string? RefusalOfTerms(ISymbol member, KnownOptions options) =>
        member.Attribute("KnownTermsAttribute") is { } terms
        && options is { HasKnownPeriods: true, Settings: { } asked }
        && QuestionRules.Refusal(asked, Vocabulary.Library) is null
            ? QuestionRules.Refusal(asked, SmallestMarketWith(terms), Vocabulary.Library)
            : null;

    /// <summary>
    /// The instance may be in another assembly, so the rules are asked about one agent a side with the same kinds of
    /// terms.
    /// </summary>
    private static Market SmallestMarketWith(AttributeData terms)
    {
        int[] seats = [Has("SeatsOnBothSides") ? 2 : 1];
        return new MarketBuilder().Build(1, 1).WithCapacities(seats, seats).WithTerms(new Terms
        {
            Minimums = Has(nameof(Terms.Minimums)) ? [0, 1] : null,
            Groups = Has(nameof(Terms.Groups)) ? new Groups([""], [1], [0]) : null,
        });

        bool Has(string term) => terms.Property(term)?.Value is true;
    }

    // MutualOnly drops pairs, and those that remain may be binary.
    private static string? RefusalOfValuations(ISymbol member, KnownOptions options) =>
        member.Attribute("KnownValuationsAttribute") is { ConstructorArguments: [{ Value: int known }] }
        && !((ValuationClass)known).HasFlag(ValuationClass.Binary)
        && options is { Settings.Method: Method.Binary, KeepsEveryPair: true }
            ? $"Method.Binary needs every valuation to be 0 or 1, and those of '{member.ContainingType.Name}' are not. "
                + "Use Method.Exact, which takes any."
            : null;

    private static void Report(OperationAnalysisContext context, IOperation culprit, string message) =>
        context.ReportDiagnostic(Diagnostic.Create(Rules.DoomedCall, culprit.Syntax.GetLocation(), message));
}
