namespace Smc.Core;

/// <summary>How full each group is in a whole placement, and what a member with room would give up for a newcomer.</summary>
internal sealed class GroupSeats
{
    private readonly Market _market;
    private readonly Groups _groups;
    private readonly Rational[] _loads;

    // For each group its least valued pair, and for each left agent its place. Pinned pairs are left out.
    private readonly Rational?[] _worst;
    private readonly int[] _placeOf;

    public GroupSeats(Market market, Groups groups, Weights weights)
    {
        (_market, _groups) = (market, groups);
        _loads = new Rational[groups.Count];
        _worst = new Rational?[groups.Count];
        _placeOf = [.. Enumerable.Repeat(-1, market.LeftCount)];
        IEnumerable<PairWeight> grouped = weights.Entries.Where(entry => groups.OfRight[entry.Right] != Groups.None);
        foreach ((int left, int right, Rational weight) in grouped)
        {
            int group = groups.OfRight[right];
            _loads[group] += weight;
            if (!market.Terms.Pinned.Contains(left, right))
            {
                Rational value = market.RightValue(left, right);
                _worst[group] = Rational.Min(_worst[group] ?? value, value);
                _placeOf[left] = right;
            }
        }
    }

    public IEnumerable<int> Overloaded =>
        Enumerable.Range(0, _groups.Count).Where(group => _loads[group] > _groups.Capacities[group]);

    public Rational Load(int group) => _loads[group];

    /// <summary>Whether a right agent is in a group that has no room.</summary>
    public bool IsFullAt(int right) =>
        _groups.OfRight[right] is not Groups.None and int group && _loads[group] >= _groups.Capacities[group];

    /// <summary>
    /// What a full group loses if a member with room takes a left agent: nothing if that agent only moves from a member
    /// that values it no more, and otherwise the group's least valued pair. Null if pins take all of its seats.
    /// </summary>
    public Rational? Displaced(int left, int right)
    {
        int place = _placeOf[left];
        bool movesWithin = place >= 0 && _groups.OfRight[place] == _groups.OfRight[right];
        bool losesNothing = movesWithin && _market.RightValue(left, place) <= _market.RightValue(left, right);
        return losesNothing ? Rational.Zero : _worst[_groups.OfRight[right]];
    }
}
