using Smc.Core;
using Smc.Reports.Formats;
using Smc.Results.Explanations;
using Smc.Solving.Routing;

namespace Smc.Reports.Outcomes;

/// <summary>What a coordinator must be told before publishing a result, a paragraph for each matter.</summary>
internal static class Cautions
{
    private const int MostPairsNamed = 5;

    public static IEnumerable<string> Of(Answer answer) => new Advice(answer).Paragraphs()
        .Concat(OfAssumedSeats(answer.Matching, answer.People))
        .Concat(OfBlanks(answer.People, answer.Summary, answer.Market))
        .Concat(OfRounding(answer));

    public static IEnumerable<string> OfAssumedSeats(Matching<string, string> matching, Side people) =>
        new AssumedSeats(matching, people).Note is { } note ? [note] : [];

    /// <summary>Who is with a partner whom one of the two did not ask for.</summary>
    public static IEnumerable<string> OfBlanks(Side people, MatchingSummary summary, Market market)
    {
        foreach (Side side in people.AndOther.Where(side => !market.SideOf(side.First).RefusesUnlisted))
        {
            string[] pairs = [.. summary.BlankPairs
                .Where(pair => side.IsLeft ? pair.ByLeft : pair.ByRight)
                .Select(pair => side.IsLeft ? (Own: pair.Left, Other: pair.Right) : (Own: pair.Right, Other: pair.Left))
                .Select(pair => $"{side.Noun.Mention(pair.Own)} with {side.Other.Noun.Mention(pair.Other)}")];
            if (pairs.Length > 0)
            {
                (string what, string remedy) = side.HasRanks
                    ? ("did not list the other", "--unlisted-last allows that.")
                    : ("left the other blank or gave it 0", "--mutual-only rules such pairs out.");
                string list = Words.List(pairs, most: MostPairsNamed);
                yield return $"In {Prose.Count(pairs.Length, "pair")} the {side.Noun.One} {what}: {list}. {remedy}";
            }
        }
    }

    /// <summary>Such as <c>Bees (1 of at least 2)</c>, for every agent below its minimum.</summary>
    public static string BelowMinimum(Side people) => Words.List(people.AndOther.SelectMany(side => side.BelowMinimum
        .Select(agent => $"{side.Noun.Mention(agent.Name)} ({Figures.Amount(agent.Load)} of at least {agent.Minimum})")));

    public static IEnumerable<string> OfRounding(Answer answer)
    {
        if (answer is not { PeriodCount: { } periods, Schedule.Matching: { } rounded })
        {
            yield break;
        }

        StabilityVerdict verdict = new(rounded.Check, answer.Solution.Epsilon, answer.Rule);
        if (answer.Solution.IsStable && verdict.Kind == StabilityKind.Unstable)
        {
            yield return VerdictWords.OfRounding(verdict, periods);
        }
    }
}
