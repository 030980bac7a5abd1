using Smc.Core;
using Smc.Results.Explanations;

namespace Smc.Reports.Outcomes;

/// <summary>One reason why a matching cannot be carried out.</summary>
/// <param name="Kind">Its word in JSON.</param>
/// <param name="Sentence">What is wrong, with the agents' names.</param>
internal sealed record Fault(string Kind, string Sentence)
{
    public const string OverCapacity = "over-capacity";

    public string? Left { get; init; }

    public string? Right { get; init; }

    public string? Group { get; init; }

    /// <summary>The period of a rota that it is in, from 1.</summary>
    public int? Period { get; init; }

    public static IEnumerable<Fault> Of(Matching<string, string> matching)
    {
        (Instance<string, string> instance, StabilityCheck check) = (matching.Instance, matching.Check);
        Market market = instance.Market;
        foreach (int agent in check.OverloadedAgents)
        {
            (string name, bool isLeft) = (instance.NameOfAgent(agent), agent < market.LeftCount);
            string sentence = Over($"The {market.NounOf(agent).One} {name}", market.Capacity(agent), check.Load(agent));
            yield return new Fault(OverCapacity, sentence) { Left = isLeft ? name : null, Right = isLeft ? null : name };
        }

        foreach (int group in check.OverloadedGroups)
        {
            (string name, int capacity) = (market.Terms.Groups!.Names[group], market.Terms.Groups.Capacities[group]);
            string sentence = Over($"The group {name}", capacity, check.Groups!.Load(group));
            yield return new Fault("group-over-capacity", sentence) { Group = name };
        }

        foreach (Breach breach in check.Breaches)
        {
            (string left, string right) = (instance.Left[breach.Left], instance.Right[breach.Right]);
            string pair =
                $"{Noun.Of(market, MarketSide.Left).Open(left)} and {Noun.Of(market, MarketSide.Right).Introduce(right)}";
            string weight = Figures.Share(check.Weights[breach.Left, breach.Right]);
            bool byLeft = market.Terms.Left.RefusesUnlisted && market.LeftValue(breach.Left, breach.Right).IsZero;
            (string kind, string problem) = breach.Kind switch
            {
                BreachKind.Unpinned =>
                    ("pin-broken", $"{PairWords.Pinned}, but " + (weight == "0" ? "are apart" : $"have a weight of {weight}")),
                BreachKind.Forbidden => ("forbidden", $"are together, but {PairWords.Forbidden}"),
                BreachKind.Unacceptable =>
                    ("unlisted", $"are together, but {(byLeft ? left : right)} {PairWords.DidNotList} {(byLeft ? right : left)}"),
                _ => ("above-one", $"have a weight of {weight}, but a pair has at most 1"),
            };
            yield return new Fault(kind, $"{pair} {problem}.") { Left = left, Right = right };
        }
    }

    public Fault In(int period) => this with { Period = period, Sentence = $"Period {period}: {Sentence}" };

    private static string Over(string holder, int capacity, Rational load) =>
        $"{holder} has a capacity of {capacity}, and is over it by {Figures.Of(load - capacity, "about ")}.";
}
