namespace Smc;

public static partial class Instance
{
    /// <summary>
    /// An instance of ranked lists, best first. With n agents on the other side, position i is worth n + 1 − i, so every first
    /// choice is worth n however short the list. A partner who is not listed is worth 0, and
    /// <see cref="SolveOptions.MutualOnly"/> keeps agents from being placed with one.
    /// </summary>
    /// <param name="left">The left agents.</param>
    /// <param name="right">The right agents.</param>
    /// <param name="leftRanking">A left agent's list of right agents.</param>
    /// <param name="rightRanking">A right agent's list of left agents.</param>
    /// <exception cref="ArgumentException">A list is null, or names a partner twice or one who is not on the other side.</exception>
    public static Instance<TLeft, TRight> FromRankings<TLeft, TRight>(
        IEnumerable<TLeft> left, IEnumerable<TRight> right, Func<TLeft, IEnumerable<TRight>> leftRanking, Func<TRight, IEnumerable<TLeft>> rightRanking)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(leftRanking);
        ArgumentNullException.ThrowIfNull(rightRanking);
        InstanceAssembler<TLeft, TRight> sides = new(left, right);
        Dictionary<int, int>[] rankedBy = [.. sides.Left.Items.Select(_ => new Dictionary<int, int>())];
        for (int j = 0; j < sides.Right.Count; j++)
        {
            foreach ((int i, int value) in RankValues(sides.Right, j, rightRanking, sides.Left))
            {
                rankedBy[i].Add(j, value);
            }
        }

        for (int i = 0; i < sides.Left.Count; i++)
        {
            Dictionary<int, int> values = RankValues(sides.Left, i, leftRanking, sides.Right);
            foreach (int j in values.Keys.Union(rankedBy[i].Keys))
            {
                sides.Add(i, j, values.GetValueOrDefault(j), rankedBy[i].GetValueOrDefault(j));
            }
        }

        return sides.Build();
    }

    private static Dictionary<int, int> RankValues<TAgent, TPartner>(
        Agents<TAgent> agents, int agent, Func<TAgent, IEnumerable<TPartner>> rankingOf, Agents<TPartner> partners)
        where TAgent : notnull
        where TPartner : notnull
    {
        Dictionary<int, int> values = [];
        foreach (TPartner partner in rankingOf(agents[agent]) ?? throw Refuse("is null."))
        {
            int index;
            try
            {
                index = partners.IndexOf(partner);
            }
            catch (ArgumentException exception)
            {
                throw Refuse($"is not valid at position {values.Count + 1}: {exception.Message}", exception);
            }

            if (!values.TryAdd(index, partners.Count - values.Count))
            {
                throw Refuse($"lists {partners.QuoteAt(index)} twice.");
            }
        }

        return values;

        ArgumentException Refuse(string problem, Exception? cause = null) => new($"The ranking by {agents.QuoteAt(agent)} {problem}", cause);
    }
}
