using System.Text.Json;
using System.Text.Json.Serialization;
using Smc.Hosting;

namespace Smc;

[JsonConverter(typeof(ResultJsonConverter))]
public abstract partial class Solution : IJsonResult
{
    /// <summary>
    /// The figures, the pairs and any schedule, in the format of <c>smc solve --format json</c>. Agents appear by name, and
    /// their valuations do not. <see cref="Instance{TLeft, TRight}.ParseMatching"/> loads it.
    /// </summary>
    /// <exception cref="NotSupportedException">An agent in it shares its name with another of its side.</exception>
    public string ToJson() => ResultJsonConverter.ToJson(this);

    void IJsonResult.WriteProperties(Utf8JsonWriter json) => WriteProperties(json);

    private protected abstract void WriteProperties(Utf8JsonWriter json);
}

[JsonConverter(typeof(ResultJsonConverter))]
public sealed partial class Solution<TLeft, TRight>
{
    private protected override void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteSolution(this, Guarantee, Matching.Instance.Baseline(Options).Welfare);
        if (Schedule is { } schedule)
        {
            json.WriteSchedule(schedule);
        }
    }
}

[JsonConverter(typeof(ResultJsonConverter))]
public sealed partial class Matching<TLeft, TRight> : IJsonResult
{
    /// <summary>The seed that gave the <see cref="Order"/>.</summary>
    internal long? Seed { get; init; }

    /// <summary>The welfare and the pairs, as in <see cref="Solution.ToJson"/>.</summary>
    /// <inheritdoc cref="Solution.ToJson" path="/exception"/>
    public string ToJson() => ResultJsonConverter.ToJson(this);

    void IJsonResult.WriteProperties(Utf8JsonWriter json) => json.WriteMatching(this);
}

[JsonConverter(typeof(ResultJsonConverter))]
public sealed partial class Lottery<TLeft, TRight> : IJsonResult
{
    void IJsonResult.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteMatching(Matching);
        json.WriteLottery(this);
    }
}

[JsonConverter(typeof(ResultJsonConverter))]
public sealed partial class LotteryOutcome<TLeft, TRight> : IJsonResult
{
    void IJsonResult.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteMatching(Matching);
        json.WriteExact("probability", Probability);
    }
}

[JsonConverter(typeof(ResultJsonConverter))]
public sealed partial class Schedule<TLeft, TRight> : IJsonResult
{
    void IJsonResult.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteMatching(Matching);
        json.WriteSchedule(this);
    }
}
