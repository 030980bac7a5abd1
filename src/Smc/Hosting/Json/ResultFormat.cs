using System.Text.Json;
using Smc.Core;

namespace Smc.Hosting;

/// <summary>
/// Writes the properties of format 1 into an open object, for the library and the tool. Agents appear by name, with any title
/// beside it, and exact numbers as strings. There is no valuation in it, and no clock time, so that the same optimum gives the
/// same bytes.
/// </summary>
internal static class ResultFormat
{
    /// <summary>Changes only if a property is removed or changes its meaning.</summary>
    public const int Version = 1;

    /// <summary>
    /// A solution's figures and pairs. The caller words the guarantee, and says if the user stopped the search.
    /// </summary>
    public static void WriteSolution<TLeft, TRight>(
        this Utf8JsonWriter json, Solution<TLeft, TRight> solution, string guarantee, Rational baseline, bool interrupted = false)
        where TLeft : notnull
        where TRight : notnull
    {
        json.WriteNumber("format", Version);
        json.WriteString("method", Spelling.Of(solution.Method));
        json.WriteString("status", Spelling.Of(solution.Status));
        if (interrupted)
        {
            json.WriteBoolean("interrupted", true);
        }

        json.WriteExact("epsilon", solution.Epsilon);
        json.WriteOrigin(solution.Matching);
        if (solution.Periods is { } periods)
        {
            json.WriteNumber("periods", periods);
        }

        json.WriteReading(solution.Matching.Instance.Market.Terms.Reading);
        json.WriteExact("welfare", solution.Welfare);
        json.WriteNumber("upperBound", solution.UpperBound);
        json.WriteString("boundKind", Spelling.Of(solution.BoundKind));
        json.WriteNumber("gap", solution.Gap);
        json.WriteBoolean("stable", solution.IsStable);
        json.WriteNumber("worstSeatBlockingPairs", solution.WorstSeatBlockingPairs);
        json.WriteString("guarantee", guarantee);
        json.WriteExact("galeShapleyWelfare", baseline);
        json.WriteObjects("goals", solution.Goals, goal =>
        {
            json.WriteString("goal", Spelling.Of(goal.Goal));
            json.WriteExact("value", goal.Value);
            json.WriteNumber("bound", goal.Bound);
            json.WriteBoolean("optimal", goal.IsOptimal);
        });
        if (solution.Shortfall is { } shortfall)
        {
            json.WriteShortfall(shortfall, solution.Matching);
        }

        json.WritePairs(solution.Matching, withWeights: true);
    }

    /// <summary>A matching without a solve's figures. Nothing in it claims stability.</summary>
    public static void WriteMatching<TLeft, TRight>(this Utf8JsonWriter json, Matching<TLeft, TRight> matching)
        where TLeft : notnull
        where TRight : notnull
    {
        json.WriteNumber("format", Version);
        json.WriteOrigin(matching);
        json.WriteExact("welfare", matching.Welfare);
        json.WritePairs(matching, withWeights: true);
    }

    public static void WritePairs<TLeft, TRight>(this Utf8JsonWriter json, Matching<TLeft, TRight> matching, bool withWeights)
        where TLeft : notnull
        where TRight : notnull => json.WriteObjects("pairs", matching.Weights.Entries, pair =>
        {
            json.WriteAgent("left", matching.Instance, MarketSide.Left, pair.Left);
            json.WriteAgent("right", matching.Instance, MarketSide.Right, pair.Right);
            if (withWeights)
            {
                json.WriteExact("weight", pair.Weight);
            }
        });

    public static void WriteLottery<TLeft, TRight>(this Utf8JsonWriter json, Lottery<TLeft, TRight> lottery)
        where TLeft : notnull
        where TRight : notnull => json.WriteObjects("lottery", lottery.Outcomes, outcome =>
        {
            json.WriteExact("probability", outcome.Probability);
            json.WritePairs(outcome.Matching, withWeights: false);
        });

    public static void WriteSchedule<TLeft, TRight>(this Utf8JsonWriter json, Schedule<TLeft, TRight> schedule)
        where TLeft : notnull
        where TRight : notnull
    {
        json.WriteStartObject("schedule");
        json.WriteExact("welfare", schedule.Matching.Welfare);
        json.WriteExact("leastEpsilon", schedule.LeastEpsilon);
        json.WriteObjects("periods", schedule.Periods, period => json.WritePairs(period, withWeights: false));
        json.WriteEndObject();
    }

    /// <summary>
    /// An agent's name as a property, and its title if it has one: <c>leftTitle</c> after <c>left</c>, <c>rightTitle</c> after
    /// <c>right</c>, and otherwise <c>title</c>.
    /// </summary>
    public static void WriteAgent<TLeft, TRight>(
        this Utf8JsonWriter json, string property, Instance<TLeft, TRight> instance, MarketSide side, int index)
        where TLeft : notnull
        where TRight : notnull
    {
        bool isLeft = side == MarketSide.Left;
        json.WriteString(property, (isLeft ? instance.LeftNames : instance.RightNames).Unique(index));
        if ((isLeft ? instance.LeftAgents.TitleAt(index) : instance.RightAgents.TitleAt(index)) is { } title)
        {
            json.WriteString(property is "left" or "right" ? property + "Title" : "title", title);
        }
    }

    public static void WriteExact(this Utf8JsonWriter json, string name, Rational value) =>
        json.WriteString(name, value.ToString());

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> properties)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            properties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>What a loaded matching needs, besides its pairs, to give the same lottery and the same rota.</summary>
    private static void WriteOrigin<TLeft, TRight>(this Utf8JsonWriter json, Matching<TLeft, TRight> matching)
        where TLeft : notnull
        where TRight : notnull
    {
        json.WriteString("seats", Spelling.Of(matching.Seats));
        if (matching.Seed is { } seed)
        {
            json.WriteExact("seed", seed);
        }
    }

    private static void WriteShortfall<TLeft, TRight>(
        this Utf8JsonWriter json, Shortfall shortfall, Matching<TLeft, TRight> matching)
        where TLeft : notnull
        where TRight : notnull
    {
        (Instance<TLeft, TRight> instance, StabilityCheck check) = (matching.Instance, matching.Check);
        IEnumerable<int> lacking = Enumerable.Range(0, check.Market.AgentCount).Where(agent => check.Shortfall(agent) > 0);
        json.WriteStartObject("shortfall");
        json.WriteExact("total", shortfall.Total);
        json.WriteNumber("atLeast", shortfall.AtLeast);
        json.WriteBoolean("unavoidable", shortfall.IsUnavoidable);
        json.WriteObjects("agents", lacking, agent =>
        {
            int right = agent - instance.Left.Count;
            json.WriteString("side", right < 0 ? "left" : "right");
            json.WriteAgent("name", instance, right < 0 ? MarketSide.Left : MarketSide.Right, right < 0 ? agent : right);
            json.WriteExact("lack", check.Shortfall(agent));
        });
        json.WriteEndObject();
    }
}
