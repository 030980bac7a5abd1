using Smc.Core;
using Smc.Solving.PaperMethods;

namespace Smc;

/// <summary>
/// The paper's two programs for one instance, as the methods <see cref="Method.OptStab"/> and
/// <see cref="Method.OptThresh"/> run them. A pair has no variables if it is forbidden, unacceptable, worth 0 to both
/// agents or without a seat. A pinned pair has a weight that is held at 1, and the rest of the program is about the other
/// seats.
/// </summary>
/// <remarks>
/// The programs cannot state minimums, groups or seats on both sides. With those, each member throws
/// <see cref="NotSupportedException"/>.
/// </remarks>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
public sealed class InstanceModels<TLeft, TRight>
    where TLeft : notnull
    where TRight : notnull
{
    private readonly Instance<TLeft, TRight> _instance;

    internal InstanceModels(Instance<TLeft, TRight> instance) => _instance = instance;

    /// <summary>The mixed-integer program whose optimum is an optimal stable fractional matching.</summary>
    public LinearModel OptStab => field ??= Stable(Stored.OptStab);

    /// <summary>
    /// The linear program of the best matching that gives each agent a threshold of utility, with every threshold 0.
    /// </summary>
    public LinearModel OptThresh => field ??= Thresholded(Stored.OptThresh);

    private MarketModels Stored =>
        PaperModels.Refusal(_instance.Market) is { } refusal ? throw new NotSupportedException(refusal) : _instance.MarketModels;

    private ModelLayout Layout => ModelLayout.Of(_instance.UsableMarket);

    /// <summary><see cref="OptStab"/> for ε-stability.</summary>
    /// <param name="epsilon">At least 0 and less than 1.</param>
    public LinearModel OptStabAt(Rational epsilon) => MarketRules.CheckEpsilon(epsilon) is { } problem
        ? throw new ArgumentOutOfRangeException(nameof(epsilon), $"Epsilon is {epsilon}, which {problem}.")
        : Stable(PaperModels.WithEpsilon(Stored.OptStab, Layout, epsilon));

    /// <summary><see cref="OptThresh"/> with these thresholds, each the least utility of one of the agent's open seats.</summary>
    /// <exception cref="ArgumentException">A threshold is negative.</exception>
    public LinearModel OptThreshAt(Func<TLeft, Rational> leftThreshold, Func<TRight, Rational> rightThreshold)
    {
        ArgumentNullException.ThrowIfNull(leftThreshold);
        ArgumentNullException.ThrowIfNull(rightThreshold);
        double[] lower = [.. Stored.OptThresh.RowLower];
        Set(_instance.LeftAgents, leftThreshold, firstAgent: 0);
        Set(_instance.RightAgents, rightThreshold, firstAgent: _instance.Left.Count);
        return Thresholded(Stored.OptThresh with { RowLower = lower });

        void Set<T>(Agents<T> side, Func<T, Rational> thresholdOf, int firstAgent)
            where T : notnull
        {
            for (int index = 0; index < side.Count; index++)
            {
                Rational threshold = thresholdOf(side[index]);
                lower[Layout.ThresholdRow(firstAgent + index)] = MarketRules.CheckValuation(threshold) is { } problem
                    ? throw new ArgumentException($"The threshold of {side.QuoteAt(index)} {problem}.")
                    : (threshold * _instance.UsableMarket.Capacity(firstAgent + index)).ToDouble();
            }
        }
    }

    private LinearModel Stable(ModelData open) => WithPins("OPT-Stab", open, hasThresholds: false);

    private LinearModel Thresholded(ModelData open) => WithPins("OPT-Thresh", open, hasThresholds: true);

    private LinearModel WithPins(string name, ModelData open, bool hasThresholds)
    {
        ModelNames names = new(_instance.UsableMarket, _instance.LeftAgents.NameAt, _instance.RightAgents.NameAt, hasThresholds)
        {
            Pins = [.. _instance.Market.Terms.Pinned],
        };
        return new LinearModel(name, PaperModels.WithPins(open, _instance.Market), names);
    }
}

public sealed partial class Instance<TLeft, TRight>
{
    /// <summary>The paper's two programs, to inspect or to export to another solver.</summary>
    public InstanceModels<TLeft, TRight> Models => field ??= new(this);
}
