using System.Diagnostics;
using System.IO.Compression;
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

    [Theory]
    [InlineData("{ \"periods\": 2 }", "optimal among rotas of 2 periods", "Your rota")]
    [InlineData("null", "optimal among whole placements", "You are placed with <b>")]
    public async Task The_documents_of_one_solve_come_as_a_zip_file(string options, string verdict, string letter)
    {
        using HttpResponseMessage response = await PostAsync(Example.Replace("{ \"periods\": 2 }", options), "/documents");
        using ZipArchive zip = new(await response.Content.ReadAsStreamAsync());

        Assert.Equal(
            "plan.xlsx private-report.html public-report.html letters/Ada.html letters/Ben.html letters/Cy.html "
                + "letters/right agents/Xi.html letters/right agents/Yan.html letters/right agents/Zoe.html",
            string.Join(' ', zip.Entries.Select(entry => entry.FullName)));
        Assert.Contains(verdict, Text("public-report.html"));
        Assert.DoesNotContain("Utility", Text("public-report.html"));
        Assert.Contains("Utility", Text("private-report.html"));
        Assert.Contains(letter, Text("letters/Ben.html"));
        Assert.Empty(_folder.GetFileSystemInfos());

        string Text(string path) => new StreamReader(zip.GetEntry(path)!.Open()).ReadToEnd();
    }

    [Fact]
    public async Task The_comparison_is_written_to_a_response_that_forbids_synchronous_writes()
    {
        using HttpResponseMessage response = await PostAsync(Example, "/comparison");
        JsonArray plans = (await response.Content.ReadFromJsonAsync<JsonNode>())!["plans"]!.AsArray();

        Assert.Equal("application/json", response.Content.Headers.ContentType!.MediaType);
        Assert.Equal("15/2", $"{plans.Single(plan => $"{plan!["plan"]}" == "rota")!["welfare"]}");
    }

    [Theory]
    [InlineData("/documents")]
    [InlineData("/comparison")]
    public async Task A_market_with_nobody_in_it_has_no_documents(string path)
    {
        using HttpResponseMessage response = await PostAsync("""{ "market": { "pairs": [] } }""", path);

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains("no agents", $"{(await response.Content.ReadFromJsonAsync<JsonNode>())!["detail"]}");
    }

    [Theory]
    [InlineData(5, 60, 5)]
    [InlineData(90, 60, 60)]
    [InlineData(null, 60, 60)]
    [InlineData(5, null, 5)]
    [InlineData(null, null, null)]
    public void A_request_gets_the_shorter_of_its_own_time_limit_and_the_services(int? asked, int? limit, int? expected)
    {
        AllocationRequest request = new(new Market([]), Within(asked));

        Assert.Equal(Within(expected).TimeLimit, request.OptionsWithin(Within(limit), usual: new()).TimeLimit);

        static SolveOptions Within(int? seconds) =>
            new() { TimeLimit = seconds is null ? Timeout.InfiniteTimeSpan : TimeSpan.FromSeconds(seconds.Value) };
    }

    private Uri Address(string path) => new(new Uri(_service.Urls.Single()), path);

    private Task<HttpResponseMessage> PostAsync(string json, string path = "/allocations") =>
        _client.PostAsync(Address(path), new StringContent(json));
}
