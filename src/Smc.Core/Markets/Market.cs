using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Smc.Core;

/// <summary>
/// An immutable instance on indices, in 20 bytes a pair. Only pairs worth something to one of their agents are kept,
/// sorted by left agent and then by right agent.
/// </summary>
/// <remarks>
/// A <em>left</em> or <em>right</em> is an index within its side. An <em>agent</em> numbers both sides in one sequence,
/// the left side first. A <em>pair</em> indexes <see cref="Rights"/>, <see cref="LeftKeys"/> and <see cref="RightKeys"/>.
/// </remarks>
internal sealed class Market
{
    private readonly int[] _capacities;
    private ValuationProfile? _profile;
    private StrongBox<Rational>? _grain;

    public Market(int[] firstPair, int[] rights, Key[] leftKeys, Key[] rightKeys, ValueScale scale, int[] capacities)
    {
        FirstPair = firstPair;
        Rights = rights;
        LeftKeys = leftKeys;
        RightKeys = rightKeys;
        Scale = scale;
        _capacities = capacities;
        HasSeatsOnBothSides = MarketRules.HaveCapacitiesOnBothSides(LeftCapacities, RightCapacities);
    }

    public int LeftCount => FirstPair.Length - 1;

    public int RightCount => AgentCount - LeftCount;

    public int AgentCount => _capacities.Length;

    public int PairCount => Rights.Length;

    /// <summary>The pairs of left agent i are FirstPair[i] up to, but not including, FirstPair[i + 1].</summary>
    public int[] FirstPair { get; }

    public int[] Rights { get; }

    /// <summary>What each pair is worth to its left agent, as a key of <see cref="Scale"/>.</summary>
    public Key[] LeftKeys { get; }

    /// <summary>What each pair is worth to its right agent, as a key of <see cref="Scale"/>.</summary>
    public Key[] RightKeys { get; }

    /// <summary>The <see cref="Key.Estimate"/> of each of the <see cref="LeftKeys"/>, for passes in floating point.</summary>
    public ReadOnlySpan<double> LeftEstimates => MemoryMarshal.Cast<Key, double>(LeftKeys.AsSpan());

    /// <summary>The <see cref="Key.Estimate"/> of each of the <see cref="RightKeys"/>.</summary>
    public ReadOnlySpan<double> RightEstimates => MemoryMarshal.Cast<Key, double>(RightKeys.AsSpan());

    public Terms Terms { get; private init; } = Terms.None;

    public ValueScale Scale { get; }

    public ValuationProfile Profile => _profile ??= ValuationProfile.Of(this);

    /// <inheritdoc cref="Core.Grain.Of"/>
    public Rational Grain => (_grain ??= new(Core.Grain.Of(this))).Value;

    /// <summary>Whether any agent's capacity is other than 1.</summary>
    public bool HasCapacities => Array.Exists(_capacities, capacity => capacity != 1);

    /// <summary>
    /// Whether an agent on each side has several seats. A pair's weight is then limited to 1 by a rule of its own.
    /// </summary>
    public bool HasSeatsOnBothSides { get; }

    /// <summary>Whether some right agents share the seats of a group.</summary>
    public bool HasGroups => Terms.Groups is not null;

    /// <summary>Whether no left agent has several seats.</summary>
    public bool LeftIsSingle => LeftCapacities.All(capacity => capacity <= 1);

    public IEnumerable<int> LeftCapacities => _capacities.Take(LeftCount);

    public IEnumerable<int> RightCapacities => _capacities.Skip(LeftCount);

    public int Capacity(int agent) => _capacities[agent];

    /// <summary>Whether two agents both have several seats, so that neither's capacity limits their weight to 1.</summary>
    public bool BothHaveSeats(int agent, int partner) => _capacities[agent] > 1 && _capacities[partner] > 1;

    public int AgentOfRight(int right) => LeftCount + right;

    public int RightAgentOf(int pair) => LeftCount + Rights[pair];

    /// <summary>Every pair in order, with its left agent.</summary>
    public IEnumerable<(int Left, int Pair)> PairsByLeft()
    {
        for (int left = 0; left < LeftCount; left++)
        {
            for (int pair = FirstPair[left]; pair < FirstPair[left + 1]; pair++)
            {
                yield return (left, pair);
            }
        }
    }

    /// <summary>
    /// The left agent of a pair, by binary search. A pass over all pairs should follow <see cref="FirstPair"/>.
    /// </summary>
    public int LeftOf(int pair)
    {
        int low = 0;
        int high = LeftCount - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = FirstPair[middle + 1] > pair ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>The pair of two agents, or a negative number if it is worth 0 to both.</summary>
    public int Find(int left, int right) =>
        Array.BinarySearch(Rights, FirstPair[left], FirstPair[left + 1] - FirstPair[left], right);

    /// <summary>Whether both agents value the pair. Only such a pair can block.</summary>
    public bool IsHeavy(int pair) => LeftKeys[pair].IsPositive && RightKeys[pair].IsPositive;

    /// <summary>What a pair is worth to one of its agents, as a key.</summary>
    public Key KeyTo(int agent, int pair) => agent < LeftCount ? LeftKeys[pair] : RightKeys[pair];

    /// <summary>What a pair is worth to one of its agents.</summary>
    public Rational ValueTo(int agent, int pair) => Scale.ValueOf(KeyTo(agent, pair));

    public Rational LeftValue(int left, int right) =>
        Find(left, right) is >= 0 and int pair ? Scale.ValueOf(LeftKeys[pair]) : 0;

    public Rational RightValue(int left, int right) =>
        Find(left, right) is >= 0 and int pair ? Scale.ValueOf(RightKeys[pair]) : 0;

    /// <summary>
    /// The same valuations with other capacities, which the caller has checked against <see cref="MarketRules"/>.
    /// </summary>
    public Market WithCapacities(IEnumerable<int> left, IEnumerable<int> right) =>
        new(FirstPair, Rights, LeftKeys, RightKeys, Scale, [.. left, .. right]) { Terms = Terms };

    /// <summary>
    /// The same valuations and capacities with other terms, which the caller has checked against <see cref="TermRules"/>.
    /// </summary>
    public Market WithTerms(Terms terms) => new(FirstPair, Rights, LeftKeys, RightKeys, Scale, _capacities) { Terms = terms };

    /// <summary>
    /// The market that solvers see. The pins have taken their seats, and it lacks the pairs that are pinned, forbidden,
    /// unacceptable, without seats or, on request, light. None of those can block, so a matching that is stable there is
    /// stable here once the pins are added. Of the terms, only what remains of the minimums and groups still applies.
    /// </summary>
    public Market Usable(bool mutualOnly) =>
        mutualOnly || Terms.ClosesPairs || HasGroups || Array.IndexOf(_capacities, 0) >= 0
            ? OpenSeats.Of(this, mutualOnly)
            : this;

    /// <summary>The same agents with only the pairs that <paramref name="keep"/>(left, pair) accepts.</summary>
    public Market Where(Func<int, int, bool> keep)
    {
        List<int> kept = [];
        int[] firstPair = new int[FirstPair.Length];
        for (int left = 0; left < LeftCount; left++)
        {
            for (int pair = FirstPair[left]; pair < FirstPair[left + 1]; pair++)
            {
                if (keep(left, pair))
                {
                    kept.Add(pair);
                }
            }

            firstPair[left + 1] = kept.Count;
        }

        return kept.Count == PairCount
            ? this
            : new Market(firstPair, Pick(Rights), Pick(LeftKeys), Pick(RightKeys), Scale, _capacities) { Terms = Terms };

        T[] Pick<T>(T[] all)
        {
            T[] picked = new T[kept.Count];
            for (int i = 0; i < picked.Length; i++)
            {
                picked[i] = all[kept[i]];
            }

            return picked;
        }
    }
}
