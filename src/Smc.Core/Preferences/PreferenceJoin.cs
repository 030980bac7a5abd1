namespace Smc.Core;

/// <summary>Makes a market of two sides' preferences, in time linear in its pairs.</summary>
internal static class PreferenceJoin
{
    /// <summary>
    /// The market with every capacity 1 and both sides' terms, or null if it would have more than <paramref name="mostPairs"/>.
    /// A pair that neither agent listed is kept only if it could be matched, or is among the <paramref name="pinned"/>.
    /// </summary>
    public static Market? Build(
        int leftCount, int rightCount, Preferences left, Preferences right, int mostPairs = Limits.Pairs, PairSet? pinned = null)
    {
        bool unlistedHaveValue = left.Values[Preferences.Unlisted].Sign > 0 || right.Values[Preferences.Unlisted].Sign > 0;
        bool keepsEveryPair = unlistedHaveValue && !left.Terms.RefusesUnlisted && !right.Terms.RefusesUnlisted;
        if (keepsEveryPair && (long)leftCount * rightCount > mostPairs)
        {
            return null;
        }

        Choice[][] listedBy = Preferences.Transpose(right.Lists, leftCount);
        ILookup<int, int> pins =
            (unlistedHaveValue ? pinned ?? PairSet.Empty : PairSet.Empty).ToLookup(pin => pin.Left, pin => pin.Right);
        Row row = new(rightCount, keepsEveryPair);
        int[] firstPair = new int[leftCount + 1];
        for (int agent = 0; agent < leftCount; agent++)
        {
            bool hasOnlyOwnList = !keepsEveryPair && listedBy[agent].Length == 0 && pins.Count == 0;
            firstPair[agent + 1] = firstPair[agent] + (hasOnlyOwnList ? ListOf(agent).Length : Load(agent).Count);
            if (firstPair[agent + 1] > mostPairs)
            {
                return null;
            }
        }

        ValueScale scale = ScaleOf([.. left.Values, .. right.Values]);
        (Key[] leftKeyOf, Key[] rightKeyOf) = (KeysOf(left, scale), KeysOf(right, scale));
        int[] rights = new int[firstPair[leftCount]];
        (Key[] leftKeys, Key[] rightKeys) = (new Key[rights.Length], new Key[rights.Length]);
        for (int agent = 0; agent < leftCount; agent++)
        {
            ReadOnlySpan<int> partners = Load(agent).InOrder();
            (int[] given, int[] received, int pair) = (row.Given, row.Received, firstPair[agent]);
            foreach (int partner in partners)
            {
                (rights[pair], leftKeys[pair], rightKeys[pair]) =
                    (partner, leftKeyOf[given[partner]], rightKeyOf[received[partner]]);
                pair++;
            }
        }

        Market market = new(firstPair, rights, leftKeys, rightKeys, scale, [.. Enumerable.Repeat(1, leftCount + rightCount)]);
        return market.WithTerms(new Terms { Left = left.Terms, Right = right.Terms });

        Choice[] ListOf(int agent) => agent < left.Lists.Count ? left.Lists[agent] : [];

        Row Load(int agent) => row.Load(ListOf(agent), listedBy[agent], pins.Count == 0 ? [] : [.. pins[agent]]);
    }

    private static ValueScale ScaleOf(Rational[] values) =>
        Array.TrueForAll(values, value => ValueScale.TryGetShortDecimalKey(value, out _))
            ? ValueScale.ShortDecimals
            : new(values);

    private static Key[] KeysOf(Preferences side, ValueScale scale) => Array.ConvertAll(side.Values, value =>
        scale == ValueScale.ShortDecimals && ValueScale.TryGetShortDecimalKey(value, out double key)
            ? new(key)
            : scale.KeyAtMost(value));

    /// <summary>One left agent's pairs at a time, with the ranks that it gave and received by partner.</summary>
    private sealed class Row(int rightCount, bool keepsEveryPair)
    {
        // With at least this share of all partners, a scan of them all is faster than a sort.
        private const int DenseShare = 16;

        private readonly int[] _everyone = [.. Enumerable.Range(0, rightCount)];
        private readonly int[] _partners = new int[rightCount];
        private readonly byte[] _isPartner = new byte[rightCount];
        private int _listed;

        public int[] Given { get; } = new int[rightCount];

        public int[] Received { get; } = new int[rightCount];

        public int Count => keepsEveryPair ? rightCount : _listed;

        public Row Load(Choice[] given, Choice[] received, int[] pinned)
        {
            while (_listed > 0)
            {
                int partner = _partners[--_listed];
                (Given[partner], Received[partner], _isPartner[partner]) = (Preferences.Unlisted, Preferences.Unlisted, 0);
            }

            foreach (Choice choice in given)
            {
                Given[Include(choice.Partner)] = choice.Rank;
            }

            foreach (Choice choice in received)
            {
                Received[Include(choice.Partner)] = choice.Rank;
            }

            foreach (int partner in pinned)
            {
                Include(partner);
            }

            return this;
        }

        public ReadOnlySpan<int> InOrder()
        {
            if (keepsEveryPair)
            {
                return _everyone;
            }

            if (Count * DenseShare < rightCount)
            {
                Array.Sort(_partners, 0, _listed);
                return _partners.AsSpan(0, _listed);
            }

            // Without a branch, which could not be predicted.
            (int[] partners, byte[] isPartner, int count) = (_partners, _isPartner, 0);
            for (int partner = 0; partner < isPartner.Length; partner++)
            {
                partners[count] = partner;
                count += isPartner[partner];
            }

            return partners.AsSpan(0, count);
        }

        private int Include(int partner)
        {
            if (_isPartner[partner] == 0)
            {
                _isPartner[partner] = 1;
                _partners[_listed++] = partner;
            }

            return partner;
        }
    }
}
