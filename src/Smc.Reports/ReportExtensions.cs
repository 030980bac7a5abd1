using Smc.Core;
using Smc.Reports.Comparisons;
using Smc.Reports.Outcomes;

namespace Smc.Reports;

/// <summary>Makes the reports of a solution, and compares the methods on an instance.</summary>
public static class ReportExtensions
{
    /// <inheritdoc cref="ToReports{TLeft, TRight}(Solution{TLeft, TRight}, ReportOptions)"/>
    public static SolutionReports<TLeft, TRight> ToReports<TLeft, TRight>(this Solution<TLeft, TRight> solution)
        where TLeft : notnull
        where TRight : notnull => solution.ToReports(options: null);

    /// <summary>
    /// The workbook, reports and letters of a solution. They call each agent by its title if it has one, and otherwise by its
    /// name in the instance. Agents that share a name are numbered, as in <c>Ada Ito (2)</c>.
    /// </summary>
    /// <param name="solution">What a solve returned.</param>
    /// <param name="options">How to carry out a matching that has fractions.</param>
    /// <exception cref="ArgumentException">
    /// A side has no agents, or the options ask to round a solution that already is a rota, or an agent has no name but the text
    /// that the compiler or the runtime gives its type. For a record that text lists every property, which may be private.
    /// </exception>
    public static SolutionReports<TLeft, TRight> ToReports<TLeft, TRight>(
        this Solution<TLeft, TRight> solution, ReportOptions? options)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(solution);
        Instance<TLeft, TRight> instance = solution.Matching.Instance;
        if ((TextAgents.FirstUnnamedType(instance.LeftAgents) ?? TextAgents.FirstUnnamedType(instance.RightAgents)) is { } type)
        {
            throw new ArgumentException(
                $"The agents of type {type.Name} have no names that are fit to print. "
                + "Say what to call them, as in ToReports(left => left.Name, right => right.Name).",
                nameof(solution));
        }

        return ReportsOf(solution, instance, options);
    }

    /// <summary>
    /// The workbook, reports and letters of a solution, which call the agents by these names in place of any other name or
    /// title. Agents that share a name are numbered, as in <c>Ada Ito (2)</c>. The result of the solve is not affected.
    /// </summary>
    /// <param name="solution">What a solve returned.</param>
    /// <param name="leftName">What to call a left agent. The public report shows this too.</param>
    /// <param name="rightName">What to call a right agent. The public report shows this too.</param>
    /// <param name="options">How to carry out a matching that has fractions.</param>
    /// <exception cref="ArgumentException">
    /// A side has no agents, or the options ask to round a solution that already is a rota, or a name is null.
    /// </exception>
    public static SolutionReports<TLeft, TRight> ToReports<TLeft, TRight>(
        this Solution<TLeft, TRight> solution,
        Func<TLeft, string> leftName,
        Func<TRight, string> rightName,
        ReportOptions? options = null)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(solution);
        return ReportsOf(solution, solution.Matching.Instance.WithNames(leftName, rightName), options);
    }

    /// <summary>Solves an instance in each of the main ways to allocate, one after another, and compares the results.</summary>
    /// <param name="instance">The instance.</param>
    /// <param name="options">
    /// What every search is asked. The method is ignored, the periods are those of the rota, 4 unless set, and the time limit is
    /// for each of the four searches.
    /// </param>
    /// <param name="cancellationToken">Stops the search that is running, and starts no other.</param>
    /// <exception cref="ArgumentException">A side has no agents.</exception>
    /// <exception cref="NotSupportedException">
    /// Not even a whole placement can be sought with these options. Any other plan that cannot be is left out, with a note.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="PlatformNotSupportedException">OR-Tools is needed and could not be loaded.</exception>
    public static MethodComparison CompareMethods<TLeft, TRight>(
        this Instance<TLeft, TRight> instance, SolveOptions? options = null, CancellationToken cancellationToken = default)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(instance);
        RequireAgents(instance, nameof(instance));
        cancellationToken.ThrowIfCancellationRequested();
        Instance<string, string> shown = TextAgents.Of(instance);
        return new MethodComparison(Alternatives.Compare(
            instance, shown, options ?? new(), Vocabulary.Library, asked => (instance.Solve(asked, cancellationToken), false)));
    }

    /// <summary>Runs <see cref="CompareMethods"/> on a thread of its own.</summary>
    /// <inheritdoc cref="CompareMethods" path="/param"/>
    /// <inheritdoc cref="CompareMethods" path="/exception"/>
    public static Task<MethodComparison> CompareMethodsAsync<TLeft, TRight>(
        this Instance<TLeft, TRight> instance, SolveOptions? options = null, CancellationToken cancellationToken = default)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(instance);
        return Task.Factory.StartNew(
            () => instance.CompareMethods(options, cancellationToken),
            cancellationToken,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }

    private static SolutionReports<TLeft, TRight> ReportsOf<TLeft, TRight>(
        Solution<TLeft, TRight> solution, Instance<TLeft, TRight> named, ReportOptions? options)
        where TLeft : notnull
        where TRight : notnull
    {
        RequireAgents(named, nameof(solution));
        options ??= new ReportOptions();
        if (solution.Periods is not null && options.RoundToPeriods is not null)
        {
            throw new ArgumentException(
                "The solution was solved with Periods, so it already is a rota. Leave RoundToPeriods unset.", nameof(options));
        }

        // Gale-Shapley runs on the instance that was solved, because a seed orders the agents by the names that they have there.
        Solution<TLeft, TRight> baseline = solution.Matching.Instance.Baseline(solution.Options);
        Instance<string, string> shown = TextAgents.Of(named);
        Answer answer = new(solution.Relabelled(shown), baseline.Relabelled(shown).Matching)
        {
            WantsLottery = options.IncludeLottery,
            Seed = options.DrawSeed,
            PeriodCount = options.RoundToPeriods,
        };
        return new SolutionReports<TLeft, TRight>(answer, named);
    }

    private static void RequireAgents<TLeft, TRight>(Instance<TLeft, TRight> instance, string parameter)
        where TLeft : notnull
        where TRight : notnull
    {
        if (instance.Left.Count == 0 || instance.Right.Count == 0)
        {
            string side = instance.Left.Count == 0 ? "left" : "right";
            throw new ArgumentException($"The {side} side has no agents, so there is nothing to report.", parameter);
        }
    }
}
