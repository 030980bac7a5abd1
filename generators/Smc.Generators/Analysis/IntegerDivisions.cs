using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Smc.Generators.Diagnostics;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>
/// Warns of <c>1 / 3</c>, which C# makes 0, where Smc takes a fraction: in its attributes, or as a <c>Rational</c>.
/// </summary>
internal static class IntegerDivisions
{
    public static void Analyze(OperationAnalysisContext context)
    {
        if (context.Operation is not IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } division
            || division.ConstantValue.Value is null or float or double or decimal
            || KnownValues.Number(division.RightOperand) is not { IsZero: false } divisor
            || KnownValues.Number(division.LeftOperand) / divisor is not { IsInteger: false } meant
            || FractionFor(division, meant) is not { } fraction)
        {
            return;
        }

        context.ReportDiagnostic(Diagnostic.Create(
            Rules.IntegerDivision,
            division.Syntax.GetLocation(),
            ImmutableDictionary<string, string?>.Empty.Add(FixContract.Fraction, fraction),
            $"{division.Syntax} divides integers, so it is {Constants.ToRational(division.ConstantValue.Value)}. "
                + $"For the fraction, write {fraction.Replace("global::Smc.", "")}."));
    }

    /// <summary>How the fraction is written where the division stands, or null if Smc does not take one there.</summary>
    private static string? FractionFor(IBinaryOperation division, Rational meant)
    {
        if (division.Parent is not IConversionOperation { Type: { } target })
        {
            return null;
        }

        if ((MethodShapes.ValueOfNullable(target) ?? target).SmcName() == nameof(Rational))
        {
            return $"new global::Smc.Rational({meant.ToString().Replace("/", ", ")})";
        }

        bool isOurArgument = target.SpecialType == SpecialType.System_Object
            && division.Syntax.FirstAncestorOrSelf<AttributeSyntax>() is { } attribute
            && division.SemanticModel!.GetTypeInfo(attribute).Type.SmcName() is not null;
        return isOurArgument ? $"\"{meant}\"" : null;
    }
}
