using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using Smc.Core;
using Smc.Results.Lotteries;

namespace Smc;

/// <summary>
/// Integral matchings with exact probabilities, whose average is exactly a fractional matching. Stability belongs to
/// that average: a single outcome may be unstable, and every one can be.
/// </summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
public sealed partial class Lottery<TLeft, TRight>
    where TLeft : notnull
    where TRight : notnull
{
    private readonly Timeline _timeline;

    internal Lottery(Matching<TLeft, TRight> matching, Timeline timeline)
    {
        _timeline = timeline;
        Matching = matching;
        Outcomes = new ComputedList<LotteryOutcome<TLeft, TRight>>(
            timeline.Count, index => new(timeline.Probability(index), () => Outcome(index)));
    }

    /// <summary>The fractional matching that the lottery carries out.</summary>
    public Matching<TLeft, TRight> Matching { get; }

    /// <summary>
    /// The distinct integral matchings, with positive probabilities that add up to 1. Each is built when it is read.
    /// </summary>
    public IReadOnlyList<LotteryOutcome<TLeft, TRight>> Outcomes { get; }

    /// <summary>
    /// One outcome, picked with exactly its probability.
    /// A seed picks the same one on every platform and in every release.
    /// </summary>
    /// <remarks>
    /// Anyone can repeat a draw. The SHA-256 hashes of the texts <c>SEED:0</c>, <c>SEED:1</c> and so on are the
    /// binary digits of a number from 0 to 1, and the first of the <see cref="Outcomes"/> at which the running sum of
    /// probabilities exceeds it is drawn.
    /// </remarks>
    public Matching<TLeft, TRight> Draw(long seed)
    {
        BigInteger digits = 0;
        for (int block = 0; ; block++)
        {
            byte[] hash = SHA256.HashData(Encoding.ASCII.GetBytes(FormattableString.Invariant($"{seed}:{block}")));
            digits = (digits << SHA256.HashSizeInBits) + new BigInteger(hash, isUnsigned: true, isBigEndian: true);
            BigInteger unit = BigInteger.One << (SHA256.HashSizeInBits * (block + 1));
            int outcome = _timeline.At(new Rational(digits, unit));
            if (new Rational(digits + 1, unit) <= _timeline.End(outcome))
            {
                return Outcome(outcome);
            }
        }
    }

    /// <summary>
    /// A rota of equal periods, in which each pair meets for its weight times <paramref name="periods"/>,
    /// rounded down or up.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="periods"/> is less than 1.</exception>
    public Schedule<TLeft, TRight> ToSchedule(int periods)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(periods, 1);
        Weights weights = PeriodRounding.Round(Matching.Instance.Market, Matching.Seats, Matching.EntriesInOrder(), periods);
        Matching<TLeft, TRight> rounded = new(Matching.Instance, weights)
        {
            Seats = Matching.Seats,
            Order = Matching.Order,
            Seed = Matching.Seed,
        };
        return new Schedule<TLeft, TRight>(rounded, periods, Timeline.Of(rounded.EntriesInOrder()));
    }

    /// <summary>The number of outcomes.</summary>
    public override string ToString() => $"Lottery over {Prose.Count(Outcomes.Count, "integral matching")}";

    private Matching<TLeft, TRight> Outcome(int index) => new(Matching.Instance, _timeline.Outcome(index));
}

/// <summary>One integral matching of a lottery.</summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
public sealed partial class LotteryOutcome<TLeft, TRight>
    where TLeft : notnull
    where TRight : notnull
{
    private readonly Lazy<Matching<TLeft, TRight>> _matching;

    internal LotteryOutcome(Rational probability, Func<Matching<TLeft, TRight>> matching) =>
        (Probability, _matching) = (probability, new(matching));

    /// <summary>The chance that this matching is drawn.</summary>
    public Rational Probability { get; }

    /// <summary>The integral matching.</summary>
    public Matching<TLeft, TRight> Matching => _matching.Value;

    /// <summary>The probability and the matching's size and welfare.</summary>
    public override string ToString() => $"{Probability}: {Matching}";
}
