using System.Text.Json;
using System.Text.Json.Serialization;

namespace Smc.Tests.Hosting;

/// <summary>The serialiser by reflection and by source generation, each with the default names and with the web's.</summary>
public static partial class Serializers
{
    private static readonly Dictionary<string, JsonSerializerOptions> ByName = new()
    {
        ["reflection"] = new(),
        ["reflection, web"] = new(JsonSerializerDefaults.Web),
        ["generated"] = Generated.Default.Options,
        ["generated, web"] = new(JsonSerializerDefaults.Web) { TypeInfoResolver = Generated.Default },
    };

    public static TheoryData<string> Names => [.. ByName.Keys];

    public static string Write<T>(string serializer, T value) => JsonSerializer.Serialize(value, ByName[serializer]);

    public static T Read<T>(string serializer, string json) => JsonSerializer.Deserialize<T>(json, ByName[serializer])!;

    public static T RoundTrip<T>(string serializer, T value) => Read<T>(serializer, Write(serializer, value));

    public sealed record Envelope(Solution Figures, Matching<DayOfWeek, int>? Matching, Rational? Share);

    [JsonSerializable(typeof(Envelope))]
    [JsonSerializable(typeof(Dictionary<Rational, Rational>))]
    [JsonSerializable(typeof(SolveOptions))]
    [JsonSerializable(typeof(SolutionSummary))]
    [JsonSerializable(typeof(Instance<DayOfWeek, int>))]
    [JsonSerializable(typeof(Solution<DayOfWeek, int>))]
    [JsonSerializable(typeof(Lottery<DayOfWeek, int>))]
    [JsonSerializable(typeof(LotteryOutcome<DayOfWeek, int>))]
    [JsonSerializable(typeof(Schedule<DayOfWeek, int>))]
    [JsonSerializable(typeof(IReadOnlyList<WeightedPair<DayOfWeek, int>>))]
    [JsonSerializable(typeof(IEnumerable<ValuedPair<DayOfWeek, int>>))]
    private sealed partial class Generated : JsonSerializerContext;
}
