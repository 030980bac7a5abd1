using Smc.Core;
using Smc.Files.Models;

namespace Smc;

/// <summary>
/// The paper's two programs for one instance, as the methods <see cref="Method.OptStab"/> and <see cref="Method.OptThresh"/> run them.
/// Pairs worth 0 to both agents, and those of an agent of capacity 0, have no variables.
/// </summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
public sealed class InstanceModels<TLeft, TRight>
    where TLeft : notnull
    where TRight : notnull
{
    private readonly Instance<TLeft, TRight> _instance;

    internal InstanceModels(Instance<TLeft, TRight> instance) => _instance = instance;

    /// <summary>The mixed-integer program whose optimum is an optimal stable fractional matching.</summary>
    public LinearModel OptStab => field ??= new("OPT-Stab", _instance.MarketModels.OptStab, Names(hasThresholds: false));

    /// <summary>The linear program of the best matching that gives each agent a threshold of utility, with every threshold 0.</summary>
    public LinearModel OptThresh => field ??= new("OPT-Thresh", _instance.MarketModels.OptThresh, Names(hasThresholds: true));

    private ModelLayout Layout => ModelLayout.Of(_instance.UsableMarket);

    /// <summary><see cref="OptStab"/> for ε-stability.</summary>
    /// <param name="epsilon">At least 0 and less than 1.</param>
    public LinearModel OptStabAt(Rational epsilon) => MarketRules.CheckEpsilon(epsilon) is { } problem
        ? throw new ArgumentOutOfRangeException(nameof(epsilon), $"Epsilon is {epsilon}, which {problem}.")
        : new(OptStab.Name, PaperModels.WithEpsilon(OptStab.Data, Layout, epsilon), OptStab.Names);

    /// <summary><see cref="OptThresh"/> with these thresholds, each the least utility of one of the agent's seats.</summary>
    /// <exception cref="ArgumentException">A threshold is negative.</exception>
    public LinearModel OptThreshAt(Func<TLeft, Rational> leftThreshold, Func<TRight, Rational> rightThreshold)
    {
        ArgumentNullException.ThrowIfNull(leftThreshold);
        ArgumentNullException.ThrowIfNull(rightThreshold);
        double[] lower = [.. OptThresh.Data.RowLower];
        Set(_instance.LeftAgents, leftThreshold, firstAgent: 0);
        Set(_instance.RightAgents, rightThreshold, firstAgent: _instance.Left.Count);
        return new(OptThresh.Name, OptThresh.Data with { RowLower = lower }, OptThresh.Names);

        void Set<T>(Agents<T> side, Func<T, Rational> thresholdOf, int firstAgent)
            where T : notnull
        {
            for (int index = 0; index < side.Count; index++)
            {
                Rational threshold = thresholdOf(side[index]);
                lower[Layout.ThresholdRow(firstAgent + index)] = MarketRules.CheckValuation(threshold) is { } problem
                    ? throw new ArgumentException($"The threshold of {side.QuoteAt(index)} {problem}.")
                    : (threshold * _instance.Market.Capacity(firstAgent + index)).ToDouble();
            }
        }
    }

    private ModelNames Names(bool hasThresholds) => new(_instance.UsableMarket, _instance.LeftAgents.NameAt, _instance.RightAgents.NameAt, hasThresholds);
}

public sealed partial class Instance<TLeft, TRight>
{
    /// <summary>The paper's two programs, to inspect or to export to another solver.</summary>
    public InstanceModels<TLeft, TRight> Models => field ??= new(this);
}
