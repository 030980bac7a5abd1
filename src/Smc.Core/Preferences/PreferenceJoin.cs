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
        ILookup<int, int> pins = (unlistedHaveValue ? pinned ?? PairSet.Empty : PairSet.Empty).ToLookup(pin => pin.Left, pin => pin.Right);
        Row row = new(rightCount, keepsEveryPair);
        int[] firstPair = new int[leftCount + 1];
        for (int agent = 0; agent < leftCount; agent++)
        {
            Load(agent);
            firstPair[agent + 1] = firstPair[agent] + row.Count;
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
            Load(agent);
            row.CopyInOrder(rights, firstPair[agent]);
            for (int pair = firstPair[agent]; pair < firstPair[agent + 1]; pair++)
            {
                leftKeys[pair] = leftKeyOf[row.Given[rights[pair]]];
                rightKeys[pair] = rightKeyOf[row.Received[rights[pair]]];
            }
        }

        Market market = new(firstPair, rights, leftKeys, rightKeys, scale, [.. Enumerable.Repeat(1, leftCount + rightCount)]);
        return market.WithTerms(new Terms { Left = left.Terms, Right = right.Terms });

        void Load(int agent) => row.Load(agent < left.Lists.Count ? left.Lists[agent] : [], listedBy[agent], pins[agent]);
    }

    private static ValueScale ScaleOf(Rational[] values) =>
        Array.TrueForAll(values, value => ValueScale.TryGetShortDecimalKey(value, out _)) ? ValueScale.ShortDecimals : new(values);

    private static Key[] KeysOf(Preferences side, ValueScale scale) => Array.ConvertAll(side.Values, value =>
        scale == ValueScale.ShortDecimals && ValueScale.TryGetShortDecimalKey(value, out double key) ? new(key) : scale.KeyAtMost(value));

    /// <summary>One left agent's pairs at a time, with the ranks that it gave and received by partner.</summary>
    private sealed class Row(int rightCount, bool keepsEveryPair)
    {
        // With at least this share of all partners, a scan of them all is faster than a sort.
        private const int DenseShare = 16;

        private readonly int[] _partners = new int[rightCount];
        private readonly bool[] _isPartner = new bool[rightCount];
        private int _listed;

        public int[] Given { get; } = new int[rightCount];

        public int[] Received { get; } = new int[rightCount];

        public int Count => keepsEveryPair ? rightCount : _listed;

        public void Load(Choice[] given, Choice[] received, IEnumerable<int> pinned)
        {
            while (_listed > 0)
            {
                int partner = _partners[--_listed];
                (Given[partner], Received[partner], _isPartner[partner]) = (Preferences.Unlisted, Preferences.Unlisted, false);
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
        }

        public void CopyInOrder(int[] rights, int start)
        {
            if (Count * DenseShare < rightCount)
            {
                Array.Copy(_partners, 0, rights, start, Count);
                Array.Sort(rights, start, Count);
                return;
            }

            for (int partner = 0; partner < rightCount; partner++)
            {
                if (keepsEveryPair || _isPartner[partner])
                {
                    rights[start++] = partner;
                }
            }
        }

        private int Include(int partner)
        {
            if (!_isPartner[partner])
            {
                _isPartner[partner] = true;
                _partners[_listed++] = partner;
            }

            return partner;
        }
    }
}
