using Smc.Solving.Routing;

namespace Smc.Results.Explanations;

/// <summary>
/// The phrases for a <see cref="PairVerdict"/>, in the third person. <see cref="Explainer"/> joins them into sentences, and the
/// report hands them to its script, so that both say the same thing in the same words.
/// </summary>
internal static class PairWords
{
    // These follow the names of both agents.
    public const string Block = "block the matching";
    public const string NoGrounds = "have no grounds to leave";
    public const string NoGroundsByAverageSeat = $"{NoGrounds} {Guarantees.ByAverageSeatOnly}";
    public const string Pinned = "are pinned together";

    // These are complete clauses.
    public const string Forbidden = "the pair is forbidden";
    public const string FullTime = "they are together full time";

    // These follow the name of one agent.
    public const string DidNotList = "did not list";
    public const string NoPreferences = "gave no preferences";

    /// <summary>What follows the name of the agent that reacts.</summary>
    public static string Of(Reaction reaction, Rational epsilon) => reaction switch
    {
        Reaction.Content => "would not gain",
        Reaction.Gains => "would gain",
        Reaction.WithinEpsilon => $"would gain, but {NoMoreThan(epsilon)}",
        Reaction.NoSeats => "has no seats",
        Reaction.SeatsPinned => "has no seat that is not pinned",
        Reaction.GroupFull => "has room, but its group would give up nobody",
        _ => throw new ArgumentOutOfRangeException(nameof(reaction)),
    };

    /// <summary>The size of a gain that ε overlooks.</summary>
    public static string NoMoreThan(Rational epsilon) => $"no more than ε = {Figures.Of(epsilon)} allows";
}
