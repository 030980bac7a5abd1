using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>
/// Points out a solve that states no question, of a declaration with rankings, seats or groups. By default agents may share
/// time and are judged by the average seat, which is seldom what such a declaration is for.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class QuestionAnalyzer : DiagnosticAnalyzer
{
    private const string Declares = "DeclaresAttribute";

    private static readonly string[] Features = ["Rankings", "Seats", "Groups"];

    // The methods of an instance that return one with the same rankings, seats and groups.
    private static readonly string[] FeatureKeepers =
    [
        "AddForbidden", "AddPinned", "WithForbidden", "WithPinned", "WithLeftMinimums", "WithRightMinimums", "WithNames",
        "WithSideNames",
    ];

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.NoQuestion);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(AnalyzeCall, OperationKind.Invocation);
    }

    private static void AnalyzeCall(OperationAnalysisContext context)
    {
        if (context.Operation is not IInvocationOperation { Syntax: InvocationExpressionSyntax syntax } call
            || call.TargetMethod.Name is not (GeneratedNames.Solve or GeneratedNames.SolveAsync))
        {
            return;
        }

        // A generated Solve carries the attribute itself. For the runtime's Solve, it is on the member that gave the instance.
        ISymbol? member = call.TargetMethod.ContainingType.SmcName() is null ? call.TargetMethod : OriginOf(call.Instance);
        if (member?.Attribute(Declares) is not { } declared
            || call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0) is not { } options
            || KnownOptions.Of(options.Value) is not { StatesNoQuestion: true } known)
        {
            return;
        }

        ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty;
        if (options.ArgumentKind == ArgumentKind.Explicit)
        {
            int position = syntax.ArgumentList.Arguments.IndexOf(argument => argument.Contains(options.Syntax));
            properties = properties.Add(FixContract.OptionsPosition, position.ToString(CultureInfo.InvariantCulture));
        }

        if (known.SetsNothing)
        {
            properties = properties.Add(FixContract.SetsNothing, "");
        }

        SyntaxNode name = syntax.Expression is MemberAccessExpressionSyntax access ? access.Name : syntax.Expression;
        string message = Message(member.ContainingType.Name, declared);
        context.ReportDiagnostic(Diagnostic.Create(Rules.NoQuestion, name.GetLocation(), properties, message));
    }

    /// <summary>
    /// The property or method from which an instance comes, if that can be told. It follows a local that is never assigned
    /// again, and the <see cref="FeatureKeepers"/>.
    /// </summary>
    private static ISymbol? OriginOf(IOperation? instance) => instance is null ? null : KnownValues.Unconverted(instance) switch
    {
        IPropertyReferenceOperation reference => reference.Property,
        ILocalReferenceOperation local => OriginOf(KnownValues.OnlyValue(local, allowsCalls: true)),
        IInvocationOperation call
            when call.TargetMethod.ContainingType.SmcName() is not null && FeatureKeepers.Contains(call.TargetMethod.Name) =>
            OriginOf(call.Instance ?? call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value),
        IInvocationOperation call => call.TargetMethod,
        _ => null,
    };

    private static string Message(string type, AttributeData declared)
    {
        string[] features = [.. Features
            .Where(feature => declared.Property(feature)?.Value is true)
            .Select(feature => feature.ToLowerInvariant())];
        string list = features.Length > 1
            ? $"{string.Join(", ", features.Take(features.Length - 1))} and {features[^1]}"
            : string.Concat(features);
        string advice = features.Contains("groups")
            ? "Groups need SolveOptions.WholePlacements."
            : "Pass SolveOptions.WholePlacements or SolveOptions.Rota(periods), or set Seats if you do want fractions.";
        return $"'{type}' has {list}, but this call does not say what kind of matching it wants. "
            + $"By default, agents may share their time in any fractions. {advice}";
    }
}
