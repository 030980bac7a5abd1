using System.Diagnostics;
using System.Diagnostics.Metrics;
using Smc.Core;

namespace Smc.Hosting;

/// <summary>
/// Publishes each solve as an activity and in metrics. No agent's name, valuation or exception message is in them.
/// </summary>
internal static class Telemetry
{
    private const string Name = "Smc";

    private static readonly string? Version = typeof(Telemetry).Assembly.GetName().Version?.ToString(3);
    private static readonly ActivitySource Source = new(Name, Version);
    private static readonly Meter Meter = new(Name, Version);

    private static readonly UpDownCounter<long> Active =
        Meter.CreateUpDownCounter<long>("smc.solve.active", "{solve}", "The solves that are running.");

    private static readonly Histogram<double> Duration =
        Meter.CreateHistogram<double>("smc.solve.duration", "s", "How long each solve took, failed ones included.");

    private static readonly Histogram<double> Gap =
        Meter.CreateHistogram<double>("smc.solve.gap", "1", "The share of its bound that each result may be missing.");

    public static T Observe<T>(Market market, Method method, Func<T> solve)
        where T : Solution
    {
        if (!Source.HasListeners() && !Active.Enabled && !Duration.Enabled && !Gap.Enabled)
        {
            return solve();
        }

        KeyValuePair<string, object?> methodTag = new("smc.method", Spelling.Of(method));
        using Activity? activity = Source.StartActivity("smc.solve", ActivityKind.Internal, parentContext: default, tags:
        [
            methodTag,
            new("smc.left.count", market.LeftCount),
            new("smc.right.count", market.RightCount),
            new("smc.pair.count", market.PairCount),
        ]);
        long start = Stopwatch.GetTimestamp();
        KeyValuePair<string, object?> ending = default;
        Active.Add(1, methodTag);
        try
        {
            T solution = solve();
            ending = new("smc.status", Spelling.Of(solution.Status));
            activity?.SetTag("smc.stable", solution.IsStable).SetTag("smc.gap", solution.Gap);
            Gap.Record(solution.Gap, methodTag, ending);
            return solution;
        }
        catch (Exception exception)
        {
            ending = new("error.type", exception.GetType().FullName);
            activity?.SetStatus(ActivityStatusCode.Error);
            throw;
        }
        finally
        {
            activity?.SetTag(ending.Key, ending.Value);
            Duration.Record(Stopwatch.GetElapsedTime(start).TotalSeconds, methodTag, ending);
            Active.Add(-1, methodTag);
        }
    }
}
