namespace Smc.Core;

/// <summary>
/// Collects pairs in any order and makes a <see cref="Market"/> of them. The caller checks values and counts against
/// <see cref="MarketRules"/>, because only it can say where a bad one stands.
/// </summary>
internal sealed class MarketBuilder
{
    // A value that is not a short decimal waits in the arrays as -1 - (its number here) until Build makes the scale.
    private readonly Dictionary<Rational, int> _otherValues = [];
    private Entry[] _entries;

    public MarketBuilder(int expectedPairs = 0) => _entries = new Entry[Math.Max(expectedPairs, 16)];

    /// <summary>How many pairs were added, those worth 0 to both included.</summary>
    public int Count { get; private set; }

    public void Add(int left, int right, Rational leftValue, Rational rightValue) =>
        AddEncoded(left, right, Encode(leftValue), Encode(rightValue));

    /// <summary>
    /// Adds a pair whose values came from <see cref="Encode"/>, or are keys of <see cref="ValueScale.ShortDecimals"/>.
    /// </summary>
    public void AddEncoded(int left, int right, double leftCode, double rightCode)
    {
        if (Count == _entries.Length)
        {
            Array.Resize(ref _entries, Count + (Count / 2));
        }

        _entries[Count++] = new Entry(left, right, leftCode, rightCode);
    }

    /// <summary>The market, with every capacity 1.</summary>
    /// <param name="leftCount">The size of the left side.</param>
    /// <param name="rightCount">The size of the right side.</param>
    /// <param name="onRepeat">Told of each pair that was added again. The first addition stands.</param>
    public Market Build(int leftCount, int rightCount, Action<RepeatedPair> onRepeat)
    {
        int[] order = SortedOrder(leftCount, rightCount);
        int[] firstPair = new int[leftCount + 1];
        int count = 0;
        int first = -1;
        foreach (int index in order)
        {
            Entry entry = _entries[index];
            if (first >= 0 && _entries[first].Left == entry.Left && _entries[first].Right == entry.Right)
            {
                onRepeat(new RepeatedPair(entry.Left, entry.Right, first, index));
                continue;
            }

            first = index;
            if (entry.LeftCode != 0 || entry.RightCode != 0)
            {
                order[count++] = index;
                firstPair[entry.Left + 1]++;
            }
        }

        int[] rights = new int[count];
        Key[] leftKeys = new Key[count];
        Key[] rightKeys = new Key[count];
        for (int pair = 0; pair < count; pair++)
        {
            Entry entry = _entries[order[pair]];
            (rights[pair], leftKeys[pair], rightKeys[pair]) = (entry.Right, new Key(entry.LeftCode), new Key(entry.RightCode));
        }

        Accumulate(firstPair);
        return Build(firstPair, rights, leftKeys, rightKeys, rightCount);
    }

    /// <summary>The market of pairs that the caller has laid out itself, with this builder's codes in place of keys.</summary>
    public Market Build(int[] firstPair, int[] rights, Key[] leftCodes, Key[] rightCodes, int rightCount)
    {
        ValueScale scale = _otherValues.Count == 0 ? ValueScale.ShortDecimals : Rescale(leftCodes, rightCodes);
        int[] capacities = new int[firstPair.Length - 1 + rightCount];
        capacities.AsSpan().Fill(1);
        return new Market(firstPair, rights, leftCodes, rightCodes, scale, capacities);
    }

    /// <summary>The market, with every capacity 1, for a caller that adds no pair twice.</summary>
    public Market Build(int leftCount, int rightCount) =>
        Build(leftCount, rightCount, repeat => throw new InvalidOperationException($"A pair was added twice: {repeat}."));

    /// <summary>Turns counts into running totals.</summary>
    public static void Accumulate(int[] counts)
    {
        for (int i = 1; i < counts.Length; i++)
        {
            counts[i] += counts[i - 1];
        }
    }

    /// <summary>The code that stands for a value in this builder.</summary>
    public double Encode(Rational value)
    {
        if (ValueScale.TryGetShortDecimalKey(value, out double key))
        {
            return key;
        }

        if (!_otherValues.TryGetValue(value, out int number))
        {
            _otherValues.Add(value, number = _otherValues.Count);
        }

        return -1 - number;
    }

    /// <summary>The entries by left, then right, then arrival: two counting sorts, unless they came in that order.</summary>
    private int[] SortedOrder(int leftCount, int rightCount)
    {
        int[] order = new int[Count];
        bool isSorted = true;
        for (int i = 0; i < Count; i++)
        {
            order[i] = i;
            isSorted &= i == 0 || _entries[i - 1].Position <= _entries[i].Position;
        }

        return isSorted ? order : SortBy(SortBy(order, rightCount, entry => entry.Right), leftCount, entry => entry.Left);
    }

    private int[] SortBy(int[] order, int keyCount, Func<Entry, int> keyOf)
    {
        int[] next = new int[keyCount + 1];
        for (int index = 0; index < Count; index++)
        {
            next[keyOf(_entries[index]) + 1]++;
        }

        Accumulate(next);
        int[] sorted = new int[Count];
        foreach (int index in order)
        {
            sorted[next[keyOf(_entries[index])]++] = index;
        }

        return sorted;
    }

    private ValueScale Rescale(Key[] leftKeys, Key[] rightKeys)
    {
        Dictionary<Key, Rational> values = _otherValues.ToDictionary(other => new Key(-1.0 - other.Value), other => other.Key);
        foreach (Key key in leftKeys.Concat(rightKeys).Where(key => key >= Key.Zero).Distinct())
        {
            values.Add(key, ValueScale.ShortDecimals.ValueOf(key));
        }

        ValueScale scale = new(values.Values);
        Dictionary<Key, Key> keys = values.ToDictionary(code => code.Key, code => scale.KeyAtMost(code.Value));
        for (int pair = 0; pair < leftKeys.Length; pair++)
        {
            leftKeys[pair] = keys[leftKeys[pair]];
            rightKeys[pair] = keys[rightKeys[pair]];
        }

        return scale;
    }

    private readonly record struct Entry(int Left, int Right, double LeftCode, double RightCode)
    {
        public long Position => ((long)Left << 32) + Right;
    }
}

/// <summary>A pair that was added twice, with the zero-based numbers of the two calls that added it.</summary>
internal readonly record struct RepeatedPair(int Left, int Right, int First, int Again);
