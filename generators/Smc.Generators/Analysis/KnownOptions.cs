using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Smc.Core;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>What is certain about a <c>SolveOptions</c>, from the properties that it is made with.</summary>
internal sealed class KnownOptions
{
    public const string TypeName = "SolveOptions";

    private readonly Dictionary<string, Given> _given;

    private KnownOptions(Dictionary<string, Given> given) => _given = given;

    /// <summary>The settings, with any that is not constant left out. Null if the method is not constant.</summary>
    public Settings? Settings => (_given.ContainsKey(nameof(Method)) ? Integer(nameof(Method)) : (int)Method.Exact) is { } method
        ? new Settings((Method)method, Integer(nameof(Settings.Periods)), (SeatRule?)Integer(nameof(Settings.Seats)), HasGoals)
        : null;

    /// <summary>
    /// Whether the periods are unset or constant. Leaving any other setting out of <see cref="Settings"/> can only hide a
    /// refusal, but leaving the periods out can invent one, because one period lets a method take groups.
    /// </summary>
    public bool HasKnownPeriods =>
        !_given.ContainsKey(nameof(Settings.Periods)) || Integer(nameof(Settings.Periods)) is not null;

    public bool KeepsEveryPair =>
        !_given.TryGetValue("MutualOnly", out Given? mutualOnly) || mutualOnly.Source.ConstantValue.Value is false;

    /// <summary>Whether it is certain that the method is the default, and that neither periods nor a seat rule are set.</summary>
    public bool StatesNoQuestion =>
        Settings is { Method: Method.Exact } && IsUnset(nameof(Settings.Periods)) && IsUnset(nameof(Settings.Seats));

    public bool SetsNothing => _given.Count == 0;

    private bool HasGoals => _given.TryGetValue("Goals", out Given? goals) && goals.Source.Syntax switch
    {
        CollectionExpressionSyntax list => list.Elements.OfType<ExpressionElementSyntax>().Any(),
        ImplicitArrayCreationExpressionSyntax or ArrayCreationExpressionSyntax { Initializer.Expressions.Count: > 0 } => true,
        _ => false,
    };

    /// <summary>The options that an expression is sure to be, or null if there is no telling.</summary>
    public static KnownOptions? Of(IOperation options) => Properties(options) is { } given ? new(given) : null;

    /// <summary>The argument of a call to <c>SolveOptions.Rota</c>, or null if it is a call to something else.</summary>
    public static IOperation? PeriodsOfRota(IInvocationOperation call) =>
        call is { TargetMethod.Name: "Rota", Arguments: [var periods] } && call.TargetMethod.ContainingType.SmcName() == TypeName
            ? periods.Value
            : null;

    /// <summary>The part of <paramref name="options"/> that sets the method or, if no part does, all of it.</summary>
    public IOperation MethodWithin(IOperation options) =>
        _given.TryGetValue(nameof(Method), out Given? method) && options.Syntax.Contains(method.Source.Syntax)
            ? method.Source
            : options;

    /// <summary>
    /// The properties that an expression sets, or null if there is no telling. It understands <c>new</c>, the ready-made
    /// options, <c>with</c>, and a local that is never assigned again.
    /// </summary>
    private static Dictionary<string, Given>? Properties(IOperation options) => KnownValues.Unconverted(options) switch
    {
        { ConstantValue: { HasValue: true, Value: null } } => [],
        ILocalReferenceOperation local when KnownValues.OnlyValue(local) is { } value => Properties(value),
        IObjectCreationOperation creation when creation.Type.SmcName() == TypeName => Set([], creation.Initializer),
        IPropertyReferenceOperation { Property.Name: "WholePlacements" } whole
            when whole.Property.ContainingType.SmcName() == TypeName =>
            new() { [nameof(Method)] = new Given(whole, (int)Method.BestIntegral) },
        IInvocationOperation call when PeriodsOfRota(call) is { } periods =>
            new() { [nameof(Settings.Periods)] = new Given(periods, KnownValues.Integer(periods)) },
        IWithOperation copy when Properties(copy.Operand) is { } original => Set(original, copy.Initializer),
        _ => null,
    };

    private static Dictionary<string, Given> Set(
        Dictionary<string, Given> properties, IObjectOrCollectionInitializerOperation? initializer)
    {
        foreach (ISimpleAssignmentOperation assignment in initializer?.Initializers.OfType<ISimpleAssignmentOperation>() ?? [])
        {
            if (assignment.Target is IPropertyReferenceOperation target)
            {
                properties[target.Property.Name] = new Given(assignment.Value, KnownValues.Integer(assignment.Value));
            }
        }

        return properties;
    }

    private int? Integer(string property) => _given.TryGetValue(property, out Given? value) ? value.Integer : null;

    private bool IsUnset(string property) => !_given.TryGetValue(property, out Given? value) || KnownValues.IsNull(value.Source);

    /// <summary>The expression that sets a property, and its value if that is a constant integer or enum.</summary>
    private sealed record Given(IOperation Source, int? Integer);
}
