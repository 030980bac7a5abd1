using Smc.Core;
using Smc.Results.Explanations;
using Smc.Tool.Output;

namespace Smc.Tool.Report;

/// <summary>
/// The form that explains any pair, and its data. The page gets the stability check's own keys, which compare exactly as
/// the valuations do, so the script's verdict is exact although it computes with doubles.
/// </summary>
internal static class LookUp
{
    /// <summary>Above this the page would take tens of megabytes, so it keeps only the matched pairs.</summary>
    private const int MostPairs = 1_000_000;

    public static void WriteForm(Answer answer, TextWriter writer)
    {
        string scope = answer.Instance.PairCount > MostPairs
            ? "This instance is too large for a page to hold more than its matched pairs."
            : "Type names or pick a cell.";
        writer.WriteLine($"""
            <section id="look-up"><h2>Why not these two?</h2>
            <p class="note">A pair can object only if both would gain. {scope}</p>
            <noscript><p>The look-up needs JavaScript; smc check --explain gives the same answer.</p></noscript>
            <div class="fields">
            <label>Left agent <input id="left" list="left-names" autocomplete="off"></label><datalist id="left-names"></datalist>
            <label>Right agent <input id="right" list="right-names" autocomplete="off"></label><datalist id="right-names"></datalist>
            </div>
            <div id="explanation" aria-live="polite"></div>
            </section>
            """);
    }

    public static void WriteData(Answer answer, TextWriter writer) => Json.WriteForPage(writer, json =>
    {
        (Instance<string, string> instance, Weights weights) = (answer.Instance, answer.Matching.Weights);
        Market market = instance.PairCount > MostPairs
            ? instance.Market.Where((left, pair) => !weights[left, instance.Market.Rights[pair]].IsZero)
            : instance.Market;
        Explainer explainer = new(answer.Matching.Check, answer.Solution.Epsilon, SeatRule.Average);
        json.Writer.WriteBoolean("isComplete", market == instance.Market);
        json.Writer.WriteString("epsilon", Figures.Of(answer.Solution.Epsilon));
        json.Writer.WriteNumber("leftCount", market.LeftCount);
        json.Objects("agents", Distinct(instance.Left).Concat(Distinct(instance.Right)).Index(), agent =>
        {
            Rational utility = explainer.SeatUtilities[agent.Index];
            double keyAtMost = market.Scale.KeyAtMost(utility).Estimate;
            json.Writer.WriteString("name", agent.Item);
            json.Writer.WriteNumber("seats", market.Capacity(agent.Index));
            json.Writer.WriteNumber("utility", utility.ToDouble());
            json.Writer.WriteNumber("reached", keyAtMost);
            json.Writer.WriteNumber("content", Math.Min(explainer.ContentKeys[agent.Index].Estimate, double.MaxValue));
        });
        json.Array("firstPair", market.FirstPair, json.Writer.WriteNumberValue);
        json.Array("rights", market.Rights, json.Writer.WriteNumberValue);
        json.Array("leftKeys", market.LeftKeys.Select(key => key.Estimate), json.Writer.WriteNumberValue);
        json.Array("rightKeys", market.RightKeys.Select(key => key.Estimate), json.Writer.WriteNumberValue);
        json.Object("weights", () =>
        {
            foreach ((int left, int right, Rational weight) in weights.Entries)
            {
                json.Writer.WriteString($"{left},{right}", Figures.Share(weight));
            }
        });
    });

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
