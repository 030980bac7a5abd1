using Smc.Results.Summaries;

namespace Smc;

public sealed partial class Matching<TLeft, TRight>
{
    /// <summary>Who is placed and who is not, which choices they have, and how full each agent and group is.</summary>
    public MatchingSummary Summarize() => new Summarizer(Check, Instance.NameOfAgent).Summarize();
}

public sealed partial class Instance<TLeft, TRight>
{
    /// <summary>An agent's shown name, numbering the left side first.</summary>
    internal string NameOfAgent(int agent) =>
        agent < Left.Count ? LeftAgents.ShownAt(agent) : RightAgents.ShownAt(agent - Left.Count);
}

public sealed partial class Solution<TLeft, TRight>
{
    /// <summary>The matching's summary beside that of Gale-Shapley, which this runs.</summary>
    public SolutionSummary Summarize() => new()
    {
        Matching = Matching.Summarize(),
        GaleShapley = Matching.Instance.Baseline(Options).Matching.Summarize(),
        IsStable = IsStable,
        WorstSeatBlockingPairs = WorstSeatBlockingPairs,
        Guarantee = Guarantee,
    };
}
