using Smc.Methods;

namespace Smc;

/// <summary>The figures of a solve. <see cref="Solution{TLeft, TRight}"/> adds the matching.</summary>
public abstract class Solution
{
    private readonly Outcome _outcome;

    private protected Solution(Method method, Outcome outcome, TimeSpan elapsed)
    {
        _outcome = outcome;
        Method = method;
        Elapsed = elapsed;
    }

    /// <summary>The method that was asked for.</summary>
    public Method Method { get; }

    /// <summary>Why the solve stopped.</summary>
    public SolveStatus Status => _outcome.Status;

    /// <summary>The sum of all agents' utilities, exactly.</summary>
    public Rational Welfare => _outcome.Standing.Check.Welfare;

    /// <summary>
    /// No matching of the kind that the method seeks has more welfare than this. It is computed in floating point, and
    /// given as the welfare itself when the two agree to nine digits.
    /// </summary>
    public double UpperBound => _outcome.Standing.Bound;

    /// <summary>(<see cref="UpperBound"/> − <see cref="Welfare"/>) / <see cref="UpperBound"/>: the most that could be missing, from 0 to 1.</summary>
    public double Gap => UpperBound > 0 ? (UpperBound - _outcome.Standing.Welfare) / UpperBound : 0;

    /// <summary>The ε that the method worked to.</summary>
    public Rational Epsilon => _outcome.Epsilon;

    /// <summary>
    /// Whether the matching is stable at <see cref="Epsilon"/>, as verified in exact arithmetic. Only
    /// <see cref="Method.MaxWelfare"/> can return one that is not.
    /// </summary>
    public bool IsStable => _outcome.IsStable;

    /// <summary>What is known about this matching, in a sentence.</summary>
    public string Guarantee => _outcome.Guarantee;

    /// <summary>How long the solve had run.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The method, status, stability, welfare, bound and gap on one line.</summary>
    public override string ToString()
    {
        string exact = Welfare.ToString();
        string welfare = exact.Length <= 24 ? exact : FormattableString.Invariant($"about {Welfare.ToDouble():G10}");
        string stability = (IsStable ? "" : "not ") + (Epsilon.IsZero ? "stable" : $"{Epsilon}-stable");
        return FormattableString.Invariant($"{Method}: {Status}, {stability}, welfare {welfare}, bound {UpperBound:G10}, gap {Gap * 100:0.####}%");
    }
}

/// <summary>A matching, with what the solve that found it has proven.</summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
public sealed class Solution<TLeft, TRight> : Solution
    where TLeft : notnull
    where TRight : notnull
{
    internal Solution(Instance<TLeft, TRight> instance, Method method, Outcome outcome, TimeSpan elapsed)
        : base(method, outcome, elapsed) => Matching = new Matching<TLeft, TRight>(instance, outcome.Standing.Check.Weights);

    /// <summary>The matching, with exact weights.</summary>
    public Matching<TLeft, TRight> Matching { get; }
}
