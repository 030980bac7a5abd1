using Smc.Results.Explanations;
using Smc.Solving;
using Smc.Solving.Backend;
using Smc.Theory.Ordinal;

namespace Smc;

public sealed partial class Matching<TLeft, TRight>
{
    /// <summary>
    /// Whether no two agents both spend any time alone or with partners whom they like less than each other.
    /// It implies the other notions.
    /// </summary>
    /// <exception cref="NotSupportedException">An agent's capacity is not 1, or the instance has groups.</exception>
    /// <exception cref="InvalidOperationException">The matching is not feasible.</exception>
    public OrdinalStability<TLeft, TRight> CheckStrongStability() =>
        Ordinal().PotentialBlockingPairs().FirstOrDefault() is { } potential
            ? Broken(potential, "")
            : new(true, "No two agents both spend time worse off than they would be with each other.");

    /// <summary>
    /// Whether, for every pair, its weight and the time that each agent spends worse off than in that pair
    /// add up to at most 1.
    /// </summary>
    /// <inheritdoc cref="CheckStrongStability" path="/exception"/>
    public OrdinalStability<TLeft, TRight> CheckFractionalStability() =>
        Ordinal().PotentialBlockingPairs().FirstOrDefault(potential => potential.Slack.Sign < 0) is { } potential
            ? Overfull(potential)
            : new(true, "For every pair, the time together and each agent's time worse off add up to at most 1.");

    /// <summary>
    /// Whether some lottery over stable integral matchings reproduces this matching. With ties the question is NP-complete, so
    /// the answer may be unknown at the time limit. A yes is exact. A no without a violating pair rests on the back end's bound.
    /// </summary>
    /// <param name="timeLimit">
    /// When to give up the search: 30 seconds unless set, or never for <see cref="Timeout.InfiniteTimeSpan"/>.
    /// </param>
    /// <param name="cancellationToken">Ends the check with an <see cref="OperationCanceledException"/>.</param>
    /// <inheritdoc cref="CheckStrongStability" path="/exception"/>
    public OrdinalStability<TLeft, TRight> CheckExPostStability(
        TimeSpan? timeLimit = null, CancellationToken cancellationToken = default)
    {
        SolveOptions options = timeLimit is { } limit ? new() { TimeLimit = limit } : new();
        cancellationToken.ThrowIfCancellationRequested();
        Deadline deadline = new(options.TimeLimit, cancellationToken) { IsInline = options.RunsInline };
        return Describe(ExPostSearch.Run(Ordinal(), OrToolsBackend.Instance, deadline), deadline);
    }

    private OrdinalStability<TLeft, TRight> Describe(ExPostSearch search, Deadline deadline) => search switch
    {
        { Violation: { } potential } => Overfull(potential),
        { Lottery: { } timeline } => new(true, "A lottery over stable integral matchings reproduces it.")
        {
            Lottery = new(this, timeline),
        },
        { Obstacle.Pairs: { } pairs } => new(
            false,
            FormattableString.Invariant($"No lottery over stable integral matchings reproduces the {pairs.Count} ")
            + $"fractional weights linked to {Instance.QuoteAgent(pairs[0].Left)}.")
        {
            Obstacle = [.. pairs.Select(pair =>
                new WeightedPair<TLeft, TRight>(Instance.Left[pair.Left], Instance.Right[pair.Right], pair.Weight))],
        },
        _ => new(
            null,
            deadline.HasPassed ? "Time ran out before the search could settle it." : "The back end could not settle it."),
    };

    private static string ShareOfTime(Rational share) => share == 1 ? "all" : Figures.Share(share);

    private OrdinalCheck Ordinal()
    {
        if (Instance.Market.HasCapacities || Instance.Market.HasGroups)
        {
            throw new NotSupportedException(
                "Strong, fractional and ex-post stability are defined only when every agent has capacity 1, without groups.");
        }

        RequireFeasible("is not stable in any sense");
        return new OrdinalCheck(Check);
    }

    private OrdinalStability<TLeft, TRight> Overfull(PotentialBlockingPair potential)
    {
        string together = potential.Weight.IsZero ? "" : $" and their {Figures.Share(potential.Weight)} together";
        return Broken(potential, $" Those shares{together} add up to more than 1.");
    }

    private OrdinalStability<TLeft, TRight> Broken(PotentialBlockingPair potential, string more) => new(
        false,
        $"{Instance.LeftAgents.QuoteAt(potential.Left)} spends {ShareOfTime(potential.LeftTimeBelow)} of the time, "
        + $"and {Instance.RightAgents.QuoteAt(potential.Right)} {ShareOfTime(potential.RightTimeBelow)} of it, "
        + $"worse off than with each other.{more}")
    {
        Violation = new(
            Instance.Left[potential.Left],
            Instance.Right[potential.Right],
            potential.LeftTimeBelow,
            potential.RightTimeBelow,
            potential.Weight),
    };
}
