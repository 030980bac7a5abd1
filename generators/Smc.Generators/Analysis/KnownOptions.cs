using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Smc.Core;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>What is certain about a <c>SolveOptions</c>, from the properties that it is made with.</summary>
internal sealed class KnownOptions(Dictionary<string, IOperation> given)
{
    public const string TypeName = "SolveOptions";

    /// <summary>The settings, with any that is not constant left out. Null if the method is not constant.</summary>
    public Settings? Settings => (given.ContainsKey(nameof(Method)) ? Integer(nameof(Method)) : (int)Method.Exact) is { } method
        ? new Settings((Method)method, Integer(nameof(Settings.Periods)), (SeatRule?)Integer(nameof(Settings.Seats)), HasGoals)
        : null;

    /// <summary>A setting that is left out can only spare a refusal, except that one period lets a method take groups.</summary>
    public bool IsWhollyKnown => !given.ContainsKey(nameof(Settings.Periods)) || Integer(nameof(Settings.Periods)) is not null;

    public bool KeepsEveryPair =>
        !given.TryGetValue("MutualOnly", out IOperation? mutualOnly) || mutualOnly.ConstantValue.Value is false;

    private bool HasGoals => given.TryGetValue("Goals", out IOperation? goals) && goals.Syntax switch
    {
        CollectionExpressionSyntax list => list.Elements.OfType<ExpressionElementSyntax>().Any(),
        ImplicitArrayCreationExpressionSyntax or ArrayCreationExpressionSyntax { Initializer.Expressions.Count: > 0 } => true,
        _ => false,
    };

    /// <summary>The options that an expression is sure to be, or null if there is no telling.</summary>
    public static KnownOptions? Of(IOperation options) => Properties(options) is { } given ? new(given) : null;

    /// <summary>The method's value if it stands within <paramref name="options"/>, or else the whole of that.</summary>
    public IOperation MethodWithin(IOperation options) =>
        given.TryGetValue(nameof(Method), out IOperation? method) && options.Syntax.Contains(method.Syntax) ? method : options;

    /// <summary>It follows a local that is never assigned again, and <c>with</c>.</summary>
    private static Dictionary<string, IOperation>? Properties(IOperation options) => KnownValues.Unconverted(options) switch
    {
        { ConstantValue: { HasValue: true, Value: null } } => [],
        ILocalReferenceOperation local when KnownValues.OnlyValue(local) is { } value
            && value.Syntax.Span.End <= local.Syntax.SpanStart =>
            Properties(value),
        IObjectCreationOperation creation when creation.Type.SmcName() == TypeName => Set([], creation.Initializer),
        IWithOperation copy when Properties(copy.Operand) is { } original => Set(original, copy.Initializer),
        _ => null,
    };

    private static Dictionary<string, IOperation> Set(
        Dictionary<string, IOperation> properties, IObjectOrCollectionInitializerOperation? initializer)
    {
        foreach (ISimpleAssignmentOperation assignment in initializer?.Initializers.OfType<ISimpleAssignmentOperation>() ?? [])
        {
            if (assignment.Target is IPropertyReferenceOperation target)
            {
                properties[target.Property.Name] = assignment.Value;
            }
        }

        return properties;
    }

    private int? Integer(string property) =>
        given.TryGetValue(property, out IOperation? value) ? KnownValues.Integer(value) : null;
}
