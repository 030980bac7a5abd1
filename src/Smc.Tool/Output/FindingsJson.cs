using Smc.Core;
using Smc.Reports.Formats;

namespace Smc.Tool.Output;

/// <summary>A check's findings for programs. What does not apply to the matching is left out.</summary>
internal static class FindingsJson
{
    private const int MostBlockingPairs = 10_000;

    public static void Write(Findings findings, TextWriter output) => Json.WriteDocument(output, findings.Instance, json =>
    {
        json.Writer.WriteNumber("format", AnswerJson.Format);
        json.Exact("epsilon", findings.Epsilon);
        json.Exact("welfare", findings.Matching.Welfare);
        json.Writer.WriteBoolean("integral", findings.Matching.IsIntegral);
        json.Writer.WriteBoolean("feasible", findings.IsFeasible);
        WriteFaults(json, findings);
        json.Writer.WriteString("seats", Words.Of(findings.Rule));
        WriteStability(json, findings.Main);
        if ((findings.Worst ?? findings.Main) is { } strictest)
        {
            json.Writer.WriteNumber("worstSeatBlockingPairs", strictest.BlockingCount);
        }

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
        WriteOutcome(json, findings);
    });

    private static void WriteFaults(Json json, Findings findings)
    {
        (StabilityCheck check, Market market) = (findings.Matching.Check, findings.Market);
        json.Objects("overloaded", check.OverloadedAgents, agent =>
        {
            MarketSide side = agent < market.LeftCount ? MarketSide.Left : MarketSide.Right;
            json.Writer.WriteString("side", Words.Of(side));
            json.Agent("agent", side, findings.Instance.NameOfAgent(agent));
            json.Exact("load", check.Load(agent));
            json.Writer.WriteNumber("capacity", market.Capacity(agent));
        });
        json.Objects("faults", findings.Faults, fault =>
        {
            json.Writer.WriteString("kind", fault.Kind);
            if (fault.Left is { } left)
            {
                json.Agent("left", MarketSide.Left, left);
            }

            if (fault.Right is { } right)
            {
                json.Agent("right", MarketSide.Right, right);
            }

            if (fault.Group is { } group)
            {
                json.Writer.WriteString("group", group);
            }

            json.Writer.WriteString("sentence", fault.Sentence);
            if (fault.Period is { } period)
            {
                json.Writer.WriteNumber("period", period);
            }
        });
    }

    private static void WriteOutcome(Json json, Findings findings)
    {
        if (findings.Original is not null)
        {
            json.Objects("moves", findings.Moves, move =>
            {
                json.Agent("name", findings.People.Which, move.Name);
                json.Objects("from", move.From, WritePartner);
                json.Objects("to", move.To, WritePartner);
            });
        }

        if (findings.Market.Terms.Minimums is not null)
        {
            json.Object("shortfall", () =>
            {
                IEnumerable<Rational> lacks =
                    Enumerable.Range(0, findings.Market.AgentCount).Select(findings.Matching.Check.Shortfall);
                json.Exact("total", lacks.Aggregate((sum, lack) => sum + lack));
                SummaryJson.WriteBelowMinimum(json, findings.Summary);
            });
        }

        SummaryJson.WriteAgents(json, findings.Summary);
        SummaryJson.WriteSummary(json, "summary", findings.Summary);
        json.Array("notes", findings.Notes, json.Writer.WriteStringValue);

        void WritePartner(PartnerSummary partner)
        {
            json.Agent("name", findings.People.Other.Which, partner.Name);
            json.Exact("weight", partner.Weight);
        }
    }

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
