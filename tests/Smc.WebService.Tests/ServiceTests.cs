using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using WebService;

namespace Smc.WebService.Tests;

/// <summary>The sample, on a real server that listens on a free port of 127.0.0.1.</summary>
public sealed class ServiceTests : IAsyncLifetime, IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly string Example =
        File.ReadAllText(Path.Combine(Repository.Root, "samples", "WebService", "request.json"));

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("smc service ");
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false });
    private WebApplication _service = null!;

    public async Task InitializeAsync()
    {
        _service = Allocations.CreateService(
        [
            "--Urls=http://127.0.0.1:0",
            $"--Folder={_folder.FullName}",
            "--Smc:TimeLimit=00:10:00",
            "--Logging:LogLevel:Default=None",
        ]);
        await _service.StartAsync();
    }

    public async Task DisposeAsync() => await _service.DisposeAsync();

    public void Dispose()
    {
        _client.Dispose();
        _folder.Delete(recursive: true);
    }

    [Fact]
    public async Task A_result_is_stored_and_after_a_restart_is_verified_again()
    {
        using HttpResponseMessage response = await PostAsync(Example);
        JsonNode solved = (await response.Content.ReadFromJsonAsync<JsonNode>())!;
        string location = response.Headers.Location!.OriginalString;
        await DisposeAsync();
        await InitializeAsync();
        JsonNode loaded = (await _client.GetFromJsonAsync<JsonNode>(Address(location)))!;

        Assert.Equal(HttpStatusCode.Created, response.StatusCode);
        Assert.Equal(
            "optimal 15/2 2", $"{solved["status"]} {solved["welfare"]} {solved["schedule"]!["periods"]!.AsArray().Count}");
        Assert.Equal($"true {solved["pairs"]}", $"{loaded["stable"]} {loaded["matching"]!["pairs"]}");
        Assert.DoesNotContain("leftValue", $"{solved} {loaded}");

        // The saved figures are not trusted: once Zoe values Ada at 9, the two block the stored matching.
        string file = _folder.GetFiles().Single().FullName;
        File.WriteAllText(file, File.ReadAllText(file).Replace("\"2\",\"rightValue\":\"1\"", "\"2\",\"rightValue\":\"9\""));
        Assert.Equal("false", $"{(await _client.GetFromJsonAsync<JsonNode>(Address(location)))!["stable"]}");
        Assert.Equal(HttpStatusCode.NotFound, (await _client.GetAsync(Address($"/allocations/{Guid.Empty}"))).StatusCode);
    }

    [Theory]
    [InlineData("\"leftValue\": 3", "\"leftValue\": \"-1/3\"", "The valuation of 'Zoe' by 'Cy'")]
    [InlineData("\"leftValue\": 3, ", "", "leftValue")]
    [InlineData("\"periods\"", "\"period\"", "'period' is not an option")]
    [InlineData("\"periods\": 2", "\"method\": \"binary\"", "needs every valuation to be 0 or 1")]
    [InlineData("\"pairs\"", "\"seats\": { \"Zed\": 2 }, \"pairs\"", "'Zed' has seats")]
    public async Task A_bad_request_is_told_its_cause_and_stores_nothing(string good, string bad, string cause)
    {
        using HttpResponseMessage response = await PostAsync(Example.Replace(good, bad));

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains(cause, $"{(await response.Content.ReadFromJsonAsync<JsonNode>())!["detail"]}");
        Assert.Empty(_folder.GetFiles());
    }

    [Fact]
    public async Task A_client_that_gives_up_stops_the_search()
    {
        using CancellationTokenSource givingUp = new();
        TaskCompletionSource<Activity> ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
        using ActivityListener listener = new()
        {
            ShouldListenTo = source => source.Name == "Smc",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStarted = _ => givingUp.CancelAfter(TimeSpan.FromMilliseconds(300)),
            ActivityStopped = activity => ended.TrySetResult(activity),
        };
        ActivitySource.AddActivityListener(listener);

        // The paper's enumeration would not finish this market within the service's limit.
        AllocationRequest request = new(
            new Market([.. Families.Random(RandomFamily.Popular, 60, seed: 1).Pairs]),
            new SolveOptions { Method = Method.OptThresh, TimeLimit = Timeout.InfiniteTimeSpan });
        Task posting =
            _client.PostAsJsonAsync(Address("/allocations"), request, Messages.Default.AllocationRequest, givingUp.Token);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => posting);
        Assert.Equal(
            typeof(OperationCanceledException).FullName, (await ended.Task.WaitAsync(Patience)).GetTagItem("error.type"));
        Assert.Empty(_folder.GetFiles());
    }

    private Uri Address(string path) => new(new Uri(_service.Urls.Single()), path);

    private Task<HttpResponseMessage> PostAsync(string json) =>
        _client.PostAsync(Address("/allocations"), new StringContent(json));
}
