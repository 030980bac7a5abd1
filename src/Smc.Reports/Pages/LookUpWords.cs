using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Results.Explanations;

namespace Smc.Reports.Pages;

/// <summary>The look-up's wording of each reason. The script only lays these out around the names and figures.</summary>
internal static class LookUpWords
{
    /// <summary>The property <c>words</c>, whose members <c>look-up.js</c> describes.</summary>
    public static void Write(Json json, JudgedPlan plan) => json.Object("words", () =>
    {
        IEnumerable<string> reactions = Enum.GetValues<Reaction>().Select(each => PairWords.Of(each, plan.Verdict.Epsilon));
        string[] verdicts = [PairWords.NoGrounds, PairWords.Block, PairWords.NoGroundsByAverageSeat];
        IEnumerable<string> unlisted = plan.Left.AndOther
            .Select(side => $"The {side.Noun.One} {PairWords.DidNotList} the other, so they cannot be paired.");
        string[] worstSeat =
        [
            "By the worst seat they block: a seat is free, or held by someone valued lower. "
                + $"Such pairs: {plan.Verdict.WorstSeatBlockingPairs}. ",
            Words.Flags.Of(SeatRule.Worst),
            " rules them out.",
        ];
        json.Array("reactions", reactions, json.Writer.WriteStringValue);
        json.Array("verdicts", verdicts, json.Writer.WriteStringValue);
        json.Array("unlisted", unlisted, json.Writer.WriteStringValue);
        json.Array("worstSeat", worstSeat, json.Writer.WriteStringValue);
        json.Writer.WriteString("pinned", $"They {PairWords.Pinned}.");
        json.Writer.WriteString("forbidden", $"{Noun.Capitalised(PairWords.Forbidden)}.");
        json.Writer.WriteString("fullTime", $"{Noun.Capitalised(PairWords.FullTime)}.");
        json.Writer.WriteString("noPreferences", PairWords.NoPreferences);
        json.Writer.WriteString("groupGains", "is full, but would lose nothing, or someone valued lower.");
        json.Writer.WriteString("groupRefuses", "is full, and this would not improve it enough.");
    });
}
