using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>Warns of a call that is sure to throw: a constant ε out of range, or the binary method on an instance that is not binary.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CallAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.DoomedCall);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(AnalyzeAssignment, OperationKind.SimpleAssignment);
        context.RegisterOperationAction(AnalyzeCall, OperationKind.Invocation);
    }

    private static void AnalyzeAssignment(OperationAnalysisContext context)
    {
        if (context.Operation is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property: { Name: "Epsilon" } property } } assignment
            && property.ContainingType.SmcName() == "SolveOptions")
        {
            CheckEpsilon(context, assignment.Value);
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

        if (call is { TargetMethod.Name: GeneratedNames.Solve or GeneratedNames.SolveAsync }
            && call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0) is { } options)
        {
            CheckBinary(context, call.Instance is IPropertyReferenceOperation instance ? instance.Property : call.TargetMethod, options.Value);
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

    private static void CheckBinary(OperationAnalysisContext context, ISymbol member, IOperation options)
    {
        // MutualOnly drops pairs, and those that remain may be binary.
        if (member.Attribute("KnownValuationsAttribute") is { ConstructorArguments: [{ Value: int known }] }
            && !((ValuationClass)known).HasFlag(ValuationClass.Binary)
            && KnownValues.Initializers(options) is { } settings
            && settings.TryGetValue("Method", out IOperation? method)
            && method is { ConstantValue: { HasValue: true, Value: var chosen }, Type: { } type }
            && type.GetMembers("Binary") is [IFieldSymbol binary] && Equals(binary.ConstantValue, chosen)
            && (!settings.TryGetValue("MutualOnly", out IOperation? mutualOnly) || mutualOnly.ConstantValue is { HasValue: true, Value: false }))
        {
            Report(context, options.Syntax.Contains(method.Syntax) ? method : options,
                $"Method.Binary needs every valuation to be 0 or 1, and those of '{member.ContainingType.Name}' are not. "
                    + "Use Method.Exact, which takes any.");
        }
    }

    private static void Report(OperationAnalysisContext context, IOperation culprit, string message) =>
        context.ReportDiagnostic(Diagnostic.Create(Rules.DoomedCall, culprit.Syntax.GetLocation(), message));
}
