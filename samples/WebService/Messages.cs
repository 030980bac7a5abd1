using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Smc;

namespace WebService;

/// <summary>The valuations, and the seats of those right agents that do not have 1.</summary>
internal sealed record Market(ValuedPair<string, string>[] Pairs, Dictionary<string, int>? Seats = null)
{
    /// <exception cref="ArgumentException">The market is not valid. The message names the agents.</exception>
    public Instance<string, string> ToInstance()
    {
        Instance<string, string> instance = Instance.FromPairs(Pairs);
        return Seats?.Keys.Except(instance.Right).FirstOrDefault() is { } stranger
            ? throw new ArgumentException($"'{stranger}' has seats but is not one of the right agents.")
            : instance.WithRightCapacities(right => Seats?.GetValueOrDefault(right, 1) ?? 1);
    }
}

internal sealed record AllocationRequest(Market Market, SolveOptions? Options = null)
{
    /// <summary>Reads the body. A handler's parameter could bind it too, but would not tell the client what is wrong.</summary>
    /// <exception cref="JsonException">The body is not a request.</exception>
    public static async Task<AllocationRequest> ReadAsync(HttpRequest http, CancellationToken cancellationToken) =>
        await JsonSerializer.DeserializeAsync(http.Body, Messages.Default.AllocationRequest, cancellationToken)
            ?? throw new JsonException("Expected an object with a market.");

    /// <summary>The request's options, or else the usual ones, with no more time or threads than the limits have.</summary>
    public SolveOptions OptionsWithin(SolveOptions limits, SolveOptions usual)
    {
        SolveOptions asked = Options ?? usual;

        // An infinite time span is negative, so it cannot be compared as it is.
        bool isTooLong = limits.TimeLimit != Timeout.InfiniteTimeSpan
            && (asked.TimeLimit == Timeout.InfiniteTimeSpan || asked.TimeLimit > limits.TimeLimit);
        return asked with
        {
            TimeLimit = isTooLong ? limits.TimeLimit : asked.TimeLimit,
            Threads = Math.Min(asked.Threads, limits.Threads),
        };
    }
}

/// <summary>What is kept on disk. The market is private, and is never sent back.</summary>
internal sealed record StoredAllocation(Market Market, SeatRule Seats, Rational Epsilon, string Result);

/// <summary>A stored matching, verified again.</summary>
internal sealed record Allocation(bool Stable, Matching<string, string> Matching);

[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow)]
[JsonSerializable(typeof(AllocationRequest))]
[JsonSerializable(typeof(StoredAllocation))]
[JsonSerializable(typeof(Allocation))]
[JsonSerializable(typeof(Solution<string, string>))]
[JsonSerializable(typeof(ProblemDetails))]
internal sealed partial class Messages : JsonSerializerContext;
