namespace Smc.Core;

/// <summary>
/// The pairs that a table allows, and its agents' names checked against the other files. All other pairs are forbidden.
/// </summary>
internal sealed class Eligibility(Table table, MarketDraft draft)
{
    // Listing more pairs than this as forbidden would take more memory than most markets do.
    private const int MostWorthlessPairs = 1_000_000;

    private readonly HashSet<AgentPair> _allowed = [];
    private readonly Dictionary<MarketSide, HashSet<int>> _named = new() { [MarketSide.Left] = [], [MarketSide.Right] = [] };
    private readonly Dictionary<(MarketSide Side, string Name), Label> _unknown = [];

    public int Count => _allowed.Count;

    /// <summary>
    /// The agent that a cell names, or -1. A table of eligibility may well have people who gave no preferences.
    /// </summary>
    public int Find(MarketSide side, string text, CellPlace place)
    {
        int agent = draft.Find(side, table, text, place);
        if (agent >= 0)
        {
            _named[side].Add(agent);
        }
        else if (text.Length == 0)
        {
            table.Error(place, $"The {side.Word()} agent is missing.", ProblemKind.BadTerms);
        }
        else if (!_unknown.ContainsKey((side, text)) && _unknown.Count < Limits.AgentsPerSide)
        {
            _unknown.Add((side, text), new Label(text, table.Source.Name, place));
        }

        return agent;
    }

    /// <summary>Allows an agent of <paramref name="side"/> with a partner, unless either is unknown.</summary>
    public void Allow(MarketSide side, int agent, int partner)
    {
        if (agent >= 0 && partner >= 0)
        {
            _allowed.Add(side == MarketSide.Left ? new AgentPair(agent, partner) : new AgentPair(partner, agent));
        }
    }

    /// <summary>
    /// Refuses a name that looks like a slip, and warns of the agents that the table leaves without any partner.
    /// </summary>
    public void CheckNames()
    {
        foreach (MarketSide side in _named.Keys)
        {
            List<Label> absent = [.. draft[side].Labels.Where((_, agent) => !_named[side].Contains(agent))];
            List<Label> unknown = [.. _unknown.Where(each => each.Key.Side == side).Select(each => each.Value)];
            if (absent.Count == draft[side].Count && unknown.Count > 0)
            {
                throw table.Stop(unknown[0].Place,
                    $"This file has {Label.List(unknown)} where the others have {Label.List(absent)}.", ProblemKind.BadTerms);
            }

            // A place's name is typed in many rows, so a slip may stand beside the right spelling.
            IReadOnlyList<Label> candidates = side == MarketSide.Right ? draft[side].Labels : absent;
            Mentions.RefuseSlips(table, unknown, candidates, $"is not one of the {side.Word()} agents", ProblemKind.BadTerms);
            if (unknown.Count > 0)
            {
                table.Warn(unknown[0].Place, $"No other file has {Label.List(unknown)}, so they take no part.");
            }

            if (absent.Count > 0)
            {
                table.Warn(default, $"The file lacks {Label.List(absent)}, who can therefore be in no pair.");
            }
        }
    }

    /// <summary>
    /// The pairs that are not allowed. One that is worth nothing to both is listed only if a plan could use it: if it is pinned,
    /// or if no side refuses such pairs and the market is small.
    /// </summary>
    public IEnumerable<AgentPair> Others(Market market, PairSet? pinned)
    {
        bool listsAll = !market.Terms.Left.RefusesUnlisted && !market.Terms.Right.RefusesUnlisted
            && (long)market.LeftCount * market.RightCount <= MostWorthlessPairs;
        return Enumerable.Range(0, market.LeftCount)
            .SelectMany(left => PartnersOf(left).Select(right => new AgentPair(left, right)))
            .Concat(pinned ?? PairSet.Empty)
            .Where(pair => !_allowed.Contains(pair));

        IEnumerable<int> PartnersOf(int left) => listsAll
            ? Enumerable.Range(0, market.RightCount)
            : new ArraySegment<int>(market.Rights, market.FirstPair[left], market.FirstPair[left + 1] - market.FirstPair[left]);
    }
}
