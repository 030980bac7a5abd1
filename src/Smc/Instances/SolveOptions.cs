using Smc.Core;

namespace Smc;

/// <summary>How to solve an instance. A value out of range throws <see cref="ArgumentOutOfRangeException"/> when it is set.</summary>
public sealed record SolveOptions
{
    /// <summary>The method. The default is <see cref="Method.Exact"/>.</summary>
    public Method Method
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw Refuse(nameof(Method), value, "is not a method");
    }

    /// <summary>
    /// At least 0 and less than 1. A pair blocks only if both agents get less than 1 − ε times what it is worth to them.
    /// The default is 0. <see cref="Method.HalfStable"/> always works to ε = 1/2.
    /// </summary>
    public Rational Epsilon
    {
        get;
        init => field = MarketRules.CheckEpsilon(value) is { } problem ? throw Refuse(nameof(Epsilon), value, problem) : value;
    }

    /// <summary>
    /// When a search stops and returns its best matching: 30 seconds unless set, or never for
    /// <see cref="Timeout.InfiniteTimeSpan"/>. Gale-Shapley and the methods built on an assignment always run to their end.
    /// </summary>
    public TimeSpan TimeLimit
    {
        get;
        init => field = value >= TimeSpan.Zero || value == Timeout.InfiniteTimeSpan ? value : throw Refuse(nameof(TimeLimit), value, "is negative");
    } = TimeSpan.FromSeconds(30);

    /// <summary>The <see cref="Solution.Gap"/> at which a matching counts as optimal. The default is 1e-6, and less than 1e-9 acts as 1e-9.</summary>
    public double RelativeGap
    {
        get;
        init => field = double.IsFinite(value) && value >= 0
            ? value
            : throw Refuse(nameof(RelativeGap), value, "is not a finite number of 0 or more");
    } = 1e-6;

    /// <summary>Whether to leave out every pair that one of its agents values at 0, so that nobody is placed with such a partner.</summary>
    public bool MutualOnly { get; init; }

    /// <summary>
    /// The most threads that <see cref="Method.Exact"/> may keep busy. The default is 2. An optimal matching is the same
    /// on every run with the same number, and the same for 1 as for 2.
    /// </summary>
    public int Threads
    {
        get;
        init => field = value is >= 1 and <= 64 ? value : throw Refuse(nameof(Threads), value, "is not from 1 to 64");
    } = 2;

    /// <summary>
    /// Receives each better matching and bound, then the result. Each report is a <see cref="Solution{TLeft, TRight}"/>:
    /// what the solve would return if it stopped then. Reports are made one at a time, on the thread that runs
    /// <see cref="Instance{TLeft, TRight}.Solve"/>. An exception from the handler ends the solve and is passed on.
    /// </summary>
    public IProgress<Solution>? Progress { get; init; }

    private static ArgumentOutOfRangeException Refuse(string name, object value, string problem) =>
        new(name, FormattableString.Invariant($"{name} is {value}, which {problem}."));
}
