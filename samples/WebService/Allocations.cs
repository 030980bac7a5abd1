using System.Text.Json;
using Smc;

namespace WebService;

/// <summary>Solves a posted market, stores the result, and loads it again.</summary>
/// <param name="configured">
/// The options of a request that has none. Their time limit and threads are the most that any gets.
/// </param>
/// <param name="folder">Where results are stored.</param>
internal sealed class Allocations(SolveOptions configured, string folder)
{
    public static WebApplication CreateService(string[] arguments)
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(arguments);
        builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Add(Messages.Default));
        string folder = builder.Configuration["Folder"] ?? Path.Combine(AppContext.BaseDirectory, "stored");
        Allocations allocations = new(
            SolveOptions.FromSettings(builder.Configuration.GetSection("Smc").AsEnumerable(makePathsRelative: true)),
            Directory.CreateDirectory(folder).FullName);

        WebApplication service = builder.Build();
        service.MapPost("/allocations", allocations.SolveAsync);
        service.MapGet("/allocations/{id:guid}", allocations.LoadAsync);
        return service;
    }

    /// <summary>The token is the request's, so a client that gives up stops the search.</summary>
    public async Task<IResult> SolveAsync(HttpRequest http, CancellationToken cancellationToken)
    {
        AllocationRequest request;
        Solution<string, string> solution;
        try
        {
            // Read here and not as a parameter, so that the client is told what is wrong with its JSON.
            request = await JsonSerializer.DeserializeAsync(http.Body, Messages.Default.AllocationRequest, cancellationToken)
                ?? throw new JsonException("Expected an object with a market.");
            solution = await request.Market.ToInstance().SolveAsync(Limited(request.Options ?? configured), cancellationToken);
        }
        catch (Exception refusal) when (refusal is JsonException or ArgumentException or NotSupportedException)
        {
            return TypedResults.Problem(refusal.Message, statusCode: StatusCodes.Status400BadRequest);
        }

        Guid id = Guid.NewGuid();
        StoredAllocation stored = new(request.Market, solution.Seats, solution.Epsilon, solution.ToJson());
        string json = JsonSerializer.Serialize(stored, Messages.Default.StoredAllocation);
        await File.WriteAllTextAsync(PathOf(id), json, CancellationToken.None);
        return TypedResults.Created($"/allocations/{id}", solution);
    }

    public async Task<IResult> LoadAsync(Guid id, CancellationToken cancellationToken)
    {
        if (!File.Exists(PathOf(id)))
        {
            return TypedResults.NotFound();
        }

        string json = await File.ReadAllTextAsync(PathOf(id), cancellationToken);
        StoredAllocation stored = JsonSerializer.Deserialize(json, Messages.Default.StoredAllocation)!;
        Matching<string, string> matching = stored.Market.ToInstance().ParseMatching(stored.Result);
        return TypedResults.Ok(new Allocation(matching.IsStable(stored.Epsilon, stored.Seats), matching));
    }

    private SolveOptions Limited(SolveOptions asked) => asked with
    {
        TimeLimit = asked.TimeLimit == Timeout.InfiniteTimeSpan || asked.TimeLimit > configured.TimeLimit
            ? configured.TimeLimit
            : asked.TimeLimit,
        Threads = Math.Min(asked.Threads, configured.Threads),
    };

    private string PathOf(Guid id) => Path.Combine(folder, $"{id}.json");
}
