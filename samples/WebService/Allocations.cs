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
        SolveOptions configured =
            SolveOptions.FromSettings(builder.Configuration.GetSection("Smc").AsEnumerable(makePathsRelative: true));
        Allocations allocations = new(configured, Directory.CreateDirectory(folder).FullName);
        Documents documents = new(configured);

        WebApplication service = builder.Build();
        service.MapPost("/allocations", allocations.SolveAsync);
        service.MapGet("/allocations/{id:guid}", allocations.LoadAsync);
        service.MapPost("/documents", documents.ZipAsync);
        service.MapPost("/comparison", documents.CompareAsync);
        return service;
    }

    /// <summary>The token is the request's, so a client that gives up stops the search.</summary>
    public async Task<IResult> SolveAsync(HttpRequest http, CancellationToken cancellationToken)
    {
        AllocationRequest request;
        Solution<string, string> solution;
        try
        {
            request = await AllocationRequest.ReadAsync(http, cancellationToken);
            SolveOptions options = request.OptionsWithin(configured, usual: configured);
            solution = await request.Market.ToInstance().SolveAsync(options, cancellationToken);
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

    private string PathOf(Guid id) => Path.Combine(folder, $"{id}.json");
}
