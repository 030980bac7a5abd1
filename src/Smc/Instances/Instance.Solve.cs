using Smc.Core;
using Smc.Solving;
using Smc.Solving.Backend;
using Smc.Solving.PaperMethods;
using Smc.Solving.Routing;

namespace Smc;

public sealed partial class Instance<TLeft, TRight>
{
    /// <summary>
    /// Finds a matching: by default, an optimal stable one.
    /// At its time limit it returns the best so far, with a valid bound.
    /// </summary>
    /// <remarks>
    /// Without options, agents may divide their time among partners, and an agent with several seats compares a newcomer with
    /// its average seat. To place each agent full time, as is usual with rankings or seats, pass
    /// <see cref="SolveOptions.WholePlacements"/>. For a rota, pass <see cref="SolveOptions.Rota"/>.
    /// </remarks>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="NotSupportedException">
    /// The method cannot take this instance or these options. The message names one that can.
    /// </exception>
    /// <exception cref="PlatformNotSupportedException">
    /// The solve needs OR-Tools, whose native library could not be loaded. Whole placements and rotas never need it.
    /// </exception>
    public Solution<TLeft, TRight> Solve(SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        SolveObserved(options ?? new SolveOptions(), cancellationToken);

    /// <summary>Runs <see cref="Solve"/> on a thread of its own.</summary>
    /// <remarks>
    /// A browser has only one thread. There the solve starts once the caller has yielded, and holds that thread until it ends.
    /// </remarks>
    public Task<Solution<TLeft, TRight>> SolveAsync(
        SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        return Task.Factory.StartNew(
            () => Solve(options, cancellationToken),
            cancellationToken,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }

    internal Solution<TLeft, TRight> SolveOn(IBackend backend, SolveOptions options, CancellationToken cancellationToken) =>
        QuestionRules.Refusal(options.Settings, Market, Vocabulary.Library) is { } refusal
            ? throw new NotSupportedException(refusal)
            : Run(backend, options, cancellationToken);

    /// <summary>
    /// Gale-Shapley with the seed and the pairs of some options, to compare a result with. It pays no heed to minimums.
    /// </summary>
    internal Solution<TLeft, TRight> Baseline(SolveOptions options, MarketSide proposers = MarketSide.Left)
    {
        Method method = proposers == MarketSide.Left ? Method.LeftProposing : Method.RightProposing;
        SolveOptions proposing = new() { Method = method, MutualOnly = options.MutualOnly, Seed = options.Seed };
        return Run(OrToolsBackend.Instance, proposing, default);
    }

    private Solution<TLeft, TRight> Run(IBackend backend, SolveOptions options, CancellationToken cancellationToken)
    {
        Deadline deadline = new(options.TimeLimit, cancellationToken) { IsInline = options.RunsInline };
        bool hasPeriods = QuestionRules.PeriodsOf(options.Settings, Market) is not null;
        int[]? order = options.Seed is { } seed ? SeededOrder.Of(seed, Left.Select(LeftName), Right.Select(RightName)) : null;
        MarketView view = new(Market, options.MutualOnly ? UsableMarket.Usable(mutualOnly: true) : UsableMarket, order);
        Request request = new()
        {
            View = view,
            Models = view.Open == UsableMarket ? MarketModels : MarketModels.Of(view.Open),
            Settings = options.Settings,
            Epsilon = options.Epsilon,
            Goals = [.. options.Goals.Append(Goal.Welfare).Distinct()],
            RelativeGap = options.RelativeGap,
            IsMutualOnly = options.MutualOnly,
            Threads = options.RunsInline ? 1 : options.Threads,
            Backend = hasPeriods ? new OptionalLinearBackend(backend) : backend,
            Deadline = deadline,
        };
        Action<Outcome>? report = options.Progress is { } progress ? outcome => progress.Report(Describe(outcome)) : null;
        Solution<TLeft, TRight> solution = Describe(Router.Solve(request with { Report = report }));
        options.Progress?.Report(solution);
        return solution;

        Solution<TLeft, TRight> Describe(Outcome outcome) => new(this, options, request, outcome);
    }
}
