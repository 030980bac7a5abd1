using Smc.Core;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Results.Explanations;
using static Smc.Reports.Formats.Html;

namespace Smc.Reports.Pages;

/// <summary>
/// The form that explains any pair, and its data. The page gets each verdict ready made, so its script decides nothing.
/// </summary>
internal static class LookUp
{
    /// <summary>Above this the page would take tens of megabytes, so it keeps only the matched pairs.</summary>
    private const int MostPairs = 1_000_000;

    public static void WriteForm(Answer answer, TextWriter writer)
    {
        string scope = answer.Instance.PairCount > MostPairs
            ? "This instance is too large for a page to hold more than its matched pairs."
            : HeatMap.IsShown(answer.Instance) ? "Type names or pick a cell."
            : "Type any two names.";
        writer.WriteLine($"""
            <section id="look-up"><h2>Why not these two?</h2>
            <p class="note">A pair can object only if both would gain. {scope}</p>
            <noscript><p>The look-up needs JavaScript; smc check --explain gives the same answer.</p></noscript>
            <div class="fields">{Field(MarketSide.Left)}{Field(MarketSide.Right)}</div>
            <div id="explanation" aria-live="polite"></div>
            </section>
            """);

        string Field(MarketSide side) => $"""
            <label>{Text(Noun.Capitalised(Noun.Of(answer.Market, side).One))}
            <input id="{Words.Of(side)}" list="{Words.Of(side)}-names" autocomplete="off"></label>
            <datalist id="{Words.Of(side)}-names"></datalist>
            """;
    }

    public static void WriteData(Answer answer, TextWriter writer) => Json.WriteForPage(writer, answer.Instance, json =>
    {
        (Market whole, Weights weights) = (answer.Market, answer.Matching.Weights);
        Market market = whole.PairCount > MostPairs
            ? whole.Where((left, pair) => !weights[left, whole.Rights[pair]].IsZero)
            : whole;
        PairJudge judge = answer.Judged.Judge;
        IEnumerable<(int Left, int Right)> pairs =
            Enumerable.Range(0, market.PairCount).Select(pair => (market.LeftOf(pair), market.Rights[pair]));
        json.Writer.WriteBoolean("isComplete", market == whole);
        LookUpWords.Write(json, answer.Judged);
        json.Writer.WriteString("rule", Words.Of(judge.Rule));
        json.Array("opening", FirstQuestion(answer, judge), json.Writer.WriteNumberValue);
        json.Objects("sides", answer.Judged.Left.AndOther, side =>
        {
            WriteAgents(json, side, judge);
            json.Array(
                "values",
                (side.IsLeft ? market.LeftKeys : market.RightKeys).Select(key => key.Estimate),
                json.Writer.WriteNumberValue);
            IEnumerable<int> ranks = pairs.Select(pair =>
                whole.RankIn(side.First + (side.IsLeft ? pair.Left : pair.Right), pair.Left, pair.Right) ?? 0);
            json.Array("ranks", side.HasRanks ? ranks : [], json.Writer.WriteNumberValue);
        });
        json.Array("firstPair", market.FirstPair, json.Writer.WriteNumberValue);
        json.Array("rights", market.Rights, json.Writer.WriteNumberValue);
        json.Array("verdicts", pairs.Select(pair => Code(judge, pair.Left, pair.Right)), json.Writer.WriteNumberValue);
        json.Array("pinned", whole.Terms.Pinned, pair => json.Writer.WriteStringValue($"{pair.Left},{pair.Right}"));
        json.Array("forbidden", whole.Terms.Forbidden, pair => json.Writer.WriteStringValue($"{pair.Left},{pair.Right}"));
        json.Object("weights", () =>
        {
            foreach (PairWeight entry in weights.Entries)
            {
                json.Writer.WriteString($"{entry.Left},{entry.Right}", Figures.Share(entry.Weight));
            }
        });
    });

    private static void WriteAgents(Json json, Side side, PairJudge judge)
    {
        Explainer explainer = new(judge, Words.Flags);
        json.Writer.WriteString("noun", side.Noun.One);
        json.Writer.WriteString("kind", Words.Of(judge.Market.SideOf(side.First).Kind));
        json.Writer.WriteBoolean("refusesUnlisted", judge.Market.SideOf(side.First).RefusesUnlisted);
        json.Objects("agents", Distinct(side.Agents.Select(agent => agent.Name)).Index(), each =>
        {
            int agent = side.First + each.Index;
            json.Writer.WriteString("name", each.Item);
            json.Writer.WriteNumber("seats", judge.Market.Capacity(agent));
            json.Writer.WriteNumber("utility", judge.SeatOf(agent).ToDouble());
            json.Writer.WriteNumber("atZero", (int)judge.React(agent, Key.Zero));
            if (explainer.Held(agent) is { } held)
            {
                json.Writer.WriteString("held", held);
            }

            if (!side.IsLeft && judge.OnlyGroupIsFull(each.Index))
            {
                json.Writer.WriteString("fullGroup", UserText.Printable(side.Agents[each.Index].Group!));
            }
        });
    }

    /// <summary>
    /// Octal digits: the left agent's reaction, the right's, and 1 if they block or 2 if by the worst seat only.
    /// </summary>
    private static int Code(PairJudge judge, int left, int right)
    {
        PairVerdict verdict = judge.Judge(left, right);
        int blocking = verdict.Blocks ? 1 : judge.ByWorstSeat != judge && judge.ByWorstSeat.Judge(left, right).Blocks ? 2 : 0;
        return (int)verdict.Left + (8 * (int)verdict.Right) + (64 * blocking);
    }

    /// <summary>The pair that someone would ask about: one that blocks, or else whoever did worst and their favourite.</summary>
    private static int[] FirstQuestion(Answer answer, PairJudge judge)
    {
        (Market market, Side people, Weights weights) = (judge.Market, answer.People, judge.Check.Weights);
        int[] regrets = [.. people.Agents.Select(Regret)];
        IEnumerable<int> blocking = judge.Check.BlockingPairs(judge.Epsilon, judge.Rule)
            .Concat(judge.Check.BlockingPairs(judge.Epsilon, SeatRule.Worst));
        IEnumerable<int> missed = Enumerable.Range(0, market.PairCount)
            .Where(pair => judge.ByWorstSeat.React(Person(pair), market.KeyTo(Person(pair), pair)) == Reaction.Gains)
            .OrderBy(pair => weights[market.LeftOf(pair), market.Rights[pair]].Sign)
            .ThenByDescending(pair => regrets[Person(pair) - people.First])
            .ThenBy(Person)
            .ThenByDescending(pair => market.KeyTo(Person(pair), pair));
        int asked = market.PairCount > MostPairs ? -1 : blocking.Concat(missed).FirstOrDefault(-1);
        return asked >= 0 ? [market.LeftOf(asked), market.Rights[asked]]
            : weights.Entries is [var first, ..] ? [first.Left, first.Right]
            : [0, 0];

        int Person(int pair) => people.IsLeft ? market.LeftOf(pair) : market.RightAgentOf(pair);

        // Having nobody is worse than having someone unlisted, which is worse than any choice.
        static int Regret(AgentSummary agent) =>
            agent.Partners.Max(each => (int?)(each.Choice ?? int.MaxValue - 1)) ?? int.MaxValue;
    }

    /// <summary>The names as they are shown and typed. Escaping can make two alike, and then the later one is marked.</summary>
    private static IEnumerable<string> Distinct(IEnumerable<string> names)
    {
        HashSet<string> taken = [];
        foreach (string name in names)
        {
            string shown = UserText.Printable(name);
            while (!taken.Add(shown))
            {
                shown += "′";
            }

            yield return shown;
        }
    }
}
