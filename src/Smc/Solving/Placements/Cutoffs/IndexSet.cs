namespace Smc.Solving.Placements.Cutoffs;

/// <summary>A set of numbers below a limit, from which one can be drawn in constant time.</summary>
internal sealed class IndexSet(int limit)
{
    private readonly int[] _members = new int[limit];

    // One more than where each number stands among the members, or 0.
    private readonly int[] _places = new int[limit];

    public int Count { get; private set; }

    public int this[int index] => _members[index];

    public void Add(int number)
    {
        if (_places[number] == 0)
        {
            _members[Count] = number;
            _places[number] = ++Count;
        }
    }

    public void Remove(int number)
    {
        if (_places[number] is > 0 and int place)
        {
            int last = _members[place - 1] = _members[--Count];
            _places[last] = place;
            _places[number] = 0;
        }
    }
}
