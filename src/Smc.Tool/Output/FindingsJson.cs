namespace Smc.Tool.Output;

/// <summary>A check's findings for programs. What does not apply to the matching is left out.</summary>
internal static class FindingsJson
{
    private const int MostBlockingPairs = 10_000;

    public static void Write(Findings findings, TextWriter output) => Json.WriteDocument(output, json =>
    {
        json.Writer.WriteNumber("format", AnswerJson.Format);
        json.Exact("epsilon", findings.Epsilon);
        json.Exact("welfare", findings.Matching.Welfare);
        json.Writer.WriteBoolean("integral", findings.Matching.IsIntegral);
        json.Writer.WriteBoolean("feasible", findings.Matching.IsFeasible);
        json.Objects("overloaded", findings.Overloaded, over =>
        {
            json.Writer.WriteString("side", Words.Of(over.Side));
            json.Writer.WriteString("agent", over.Agent);
            json.Exact("load", over.Load);
            json.Writer.WriteNumber("capacity", over.Capacity);
        });
        WriteStability(json, findings.Average);
        if (findings.Worst is not null)
        {
            json.Object("worstSeat", () => WriteStability(json, findings.Worst));
        }

        foreach ((string name, OrdinalStability<string, string> result) in findings.Ordinal)
        {
            json.Object(name.Replace("-p", "P", StringComparison.Ordinal), () => WriteOrdinal(json, result));
        }

        if (findings is { Efficiency: { } efficiency, Optimum: { } optimum })
        {
            json.Object("efficiency", () =>
            {
                json.Writer.WriteNumber("atLeast", efficiency.AtLeast);
                json.Writer.WriteNumber("atMost", efficiency.AtMost);
                json.Writer.WriteString("status", Words.Of(optimum.Status));
                json.Exact("bestWelfare", Rational.Max(optimum.Welfare, findings.Matching.Welfare));
                json.Writer.WriteNumber("upperBound", optimum.UpperBound);
            });
        }

        json.Explanation(findings.Explanation);
    });

    private static void WriteStability(Json json, Findings.Stability? stability)
    {
        json.Writer.WriteBoolean("stable", stability?.BlockingCount == 0);
        if (stability is not null)
        {
            json.Exact("leastEpsilon", stability.LeastEpsilon);
            json.Writer.WriteNumber("blockingPairCount", stability.BlockingCount);
            json.Objects("blockingPairs", stability.Blocking.Take(MostBlockingPairs), pair =>
            {
                json.Agents(pair.Left, pair.Right);
                json.Comparison(pair.Why);
            });
        }
    }

    private static void WriteOrdinal(Json json, OrdinalStability<string, string> result)
    {
        json.Writer.WriteString("holds", result.Holds switch { true => "yes", false => "no", null => "unknown" });
        json.Writer.WriteString("reason", result.Reason);
        if (result.Violation is { } violation)
        {
            json.Object("violation", () =>
            {
                json.Agents(violation.Left, violation.Right);
                json.Exact("leftTimeWorseOff", violation.LeftTimeWorseOff);
                json.Exact("rightTimeWorseOff", violation.RightTimeWorseOff);
                json.Exact("weight", violation.Weight);
            });
        }

        if (result.Obstacle.Count > 0)
        {
            json.WeightedPairs("obstacle", result.Obstacle);
        }

        if (result.Lottery is { } lottery)
        {
            json.Lottery(lottery);
        }
    }
}
