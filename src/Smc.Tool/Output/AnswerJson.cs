namespace Smc.Tool.Output;

/// <summary>An answer for programs. It holds no clock time, so the same optimum gives the same bytes.</summary>
internal static class AnswerJson
{
    /// <summary>Changes only if a property is removed or changes its meaning.</summary>
    public const int Format = 1;

    public static void Write(Answer answer, TextWriter output) => Json.WriteDocument(output, json =>
    {
        Solution solution = answer.Solution;
        json.Writer.WriteNumber("format", Format);
        json.Writer.WriteString("method", Words.Of(solution.Method));
        json.Writer.WriteString("status", Words.Of(solution.Status));
        if (answer.WasInterrupted)
        {
            json.Writer.WriteBoolean("interrupted", true);
        }

        json.Exact("epsilon", solution.Epsilon);
        json.Exact("welfare", solution.Welfare);
        json.Writer.WriteNumber("upperBound", solution.UpperBound);
        json.Writer.WriteNumber("gap", solution.Gap);
        json.Writer.WriteBoolean("stable", solution.IsStable);
        json.Writer.WriteString("guarantee", answer.Guarantee);
        json.Exact("galeShapleyWelfare", answer.Baseline.Welfare);
        json.WeightedPairs("pairs", answer.Matching.Pairs);
        if (answer.WantsLottery)
        {
            json.Lottery(answer.Lottery);
        }

        if (answer is { Draw: { } draw, Seed: { } seed })
        {
            json.Object("draw", () =>
            {
                json.Exact("seed", seed);
                json.Exact("leastEpsilon", draw.LeastEpsilon());
                json.WholePairs(draw);
            });
        }

        if (answer.Schedule is { } schedule)
        {
            json.Object("schedule", () =>
            {
                json.Exact("welfare", schedule.Matching.Welfare);
                json.Exact("leastEpsilon", schedule.LeastEpsilon);
                json.Objects("periods", schedule.Periods, json.WholePairs);
            });
        }

        json.Explanation(answer.Explanation);
    });
}
