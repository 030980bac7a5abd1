using Smc.Hosting;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;

namespace Smc.Tool.Output;

/// <summary>An answer for programs. It holds no clock time, so the same optimum gives the same bytes.</summary>
internal static class AnswerJson
{
    public const int Format = ResultFormat.Version;

    public static void Write(Answer answer, TextWriter output) => Json.WriteDocument(output, answer.Instance, json =>
    {
        json.Writer.WriteSolution(answer.Solution, answer.Guarantee, answer.Baseline.Welfare, answer.WasInterrupted);
        if (answer.WantsLottery)
        {
            json.Lottery(answer.Lottery);
        }

        if (answer is { Draw: { } draw, Seed: { } seed })
        {
            json.Object("draw", () =>
            {
                json.Exact("seed", seed);
                json.Exact("leastEpsilon", draw.LeastEpsilon(answer.Rule));
                json.WholePairs(draw);
            });
        }

        if (answer.Schedule is { } schedule)
        {
            json.Writer.WriteSchedule(schedule);
        }

        json.Explanation(answer.Explanation);
        SummaryJson.WriteAgents(json, answer.Summary);
        SummaryJson.WriteSummary(json, "summary", answer.Summary);
        SummaryJson.WriteSummary(json, "galeShapleySummary", answer.BaselinePeople?.Whole ?? answer.Summary);
        json.Array("notes", answer.Notes, json.Writer.WriteStringValue);
    });
}
