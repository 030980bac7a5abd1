using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace Smc.Tests.Hosting;

/// <summary>Listeners hear the whole process, so each test keeps only what happened under its own trace.</summary>
public sealed class TelemetryTests : IDisposable
{
    private readonly Instance<string, string> _instance =
        Instance.FromPairs<string, string>([("a", "x", 1, 2), ("b", "x", 3, 4)]);
    private readonly Activity _request = new Activity("request").Start();
    private readonly List<Activity> _activities = [];
    private readonly List<string> _measurements = [];
    private readonly MeterListener _meters = new();
    private readonly ActivityListener _traces;

    public TelemetryTests()
    {
        _traces = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "Smc",
            Sample = (ref options) =>
                options.Parent.TraceId == _request.TraceId ? ActivitySamplingResult.AllData : ActivitySamplingResult.None,
            ActivityStopped = _activities.Add,
        };
        ActivitySource.AddActivityListener(_traces);
        _meters.InstrumentPublished = (instrument, listener) =>
        {
            if (instrument.Meter.Name == "Smc")
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        _meters.SetMeasurementEventCallback<long>((instrument, value, tags, _) => Note($"{instrument.Name} {value}", tags));
        _meters.SetMeasurementEventCallback<double>((instrument, _, tags, _) => Note(instrument.Name, tags));
        _meters.Start();
    }

    public void Dispose()
    {
        _request.Dispose();
        _traces.Dispose();
        _meters.Dispose();
    }

    [Fact]
    public async Task A_solve_is_one_activity_under_its_caller_and_is_measured()
    {
        Solution solution = await _instance.SolveAsync();
        _ = solution.ToJson();

        Activity activity = Assert.Single(_activities);
        Assert.Equal(("smc.solve", _request.SpanId), (activity.OperationName, activity.ParentSpanId));
        Assert.Equal(
            "smc.method=exact smc.left.count=2 smc.right.count=1 smc.pair.count=2 smc.stable=True smc.gap=0 smc.status=optimal",
            Text(activity.TagObjects));
        Assert.Equal(
            [
                "smc.solve.active 1 smc.method=exact",
                "smc.solve.gap smc.method=exact smc.status=optimal",
                "smc.solve.duration smc.method=exact smc.status=optimal",
                "smc.solve.active -1 smc.method=exact",
            ],
            _measurements);
    }

    [Fact]
    public void A_failure_gives_its_type_and_not_its_message()
    {
        Assert.Throws<NotSupportedException>(() => _instance.Solve(new SolveOptions { Method = Method.Binary }));

        Activity activity = Assert.Single(_activities);
        Assert.Equal((ActivityStatusCode.Error, null), (activity.Status, activity.StatusDescription));
        Assert.Equal(
            [
                "smc.solve.duration smc.method=binary error.type=System.NotSupportedException",
                "smc.solve.active -1 smc.method=binary",
            ],
            _measurements.Skip(1));
    }

    private static string Text(IEnumerable<KeyValuePair<string, object?>> tags) =>
        string.Join(' ', tags.Select(tag => $"{tag.Key}={tag.Value}"));

    private void Note(string measurement, ReadOnlySpan<KeyValuePair<string, object?>> tags)
    {
        if (Activity.Current?.TraceId == _request.TraceId)
        {
            _measurements.Add($"{measurement} {Text(tags.ToArray())}");
        }
    }
}
