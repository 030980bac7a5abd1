using Smc.Core;

namespace Smc.Solving.BranchAndCut;

/// <summary>A <see cref="CoverDive"/> on a linear <see cref="Relaxation"/>, which gains rows and columns as it goes.</summary>
internal sealed class RelaxationDive(Problem problem, NodeEvaluator evaluator) : IDivable
{
    private readonly Domain _domain = new(problem);

    public IEnumerable<CoverShares> Covers => Relaxation.Covers.Select(cover => new CoverShares(
        cover.Pair,
        Relaxation.Agents[cover.Left].ShareAtLeast(problem.Market.LeftKeys[cover.Pair]),
        Relaxation.Agents[cover.Right].ShareAtLeast(problem.Market.RightKeys[cover.Pair])));

    private Relaxation Relaxation => evaluator.Relaxation;

    /// <summary>Dives from the relaxation's last solution. Returns a guide for <see cref="GuidedDive"/>, or null.</summary>
    public StabilityEstimate? Run(int variant) =>
        new CoverDive(problem.Market, this, variant).Run(problem.Deadline) is { } thresholds
            ? StabilityEstimate.WithRoundedLevels(problem, Relaxation, leastShare: 0.5) with { StartingThresholds = thresholds }
            : null;

    public bool Solve(Key[] thresholds)
    {
        for (int agent = 0; agent < thresholds.Length; agent++)
        {
            _domain.RequireThresholdAtLeast(agent, thresholds[agent]);
        }

        return evaluator.Evaluate(_domain, fixesLevels: false) is not null && !Relaxation.HasStoppedEarly;
    }
}
