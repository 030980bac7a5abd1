namespace Smc.Solving.Placements.Cutoffs;

/// <summary>A set of numbers from 0 up to a limit. Adding, removing and drawing a member each take constant time.</summary>
internal sealed class IndexSet(int limit)
{
    private readonly int[] _members = new int[limit];

    // For each number, one more than its position among the members, or 0 if it is not a member.
    private readonly int[] _positions = new int[limit];

    public int Count { get; private set; }

    /// <summary>The members, in no particular order.</summary>
    public int this[int position] => _members[position];

    public void Add(int number)
    {
        if (_positions[number] == 0)
        {
            _members[Count] = number;
            Count++;
            _positions[number] = Count;
        }
    }

    public void Remove(int number)
    {
        int position = _positions[number];
        if (position > 0)
        {
            // The last member fills the gap.
            Count--;
            int last = _members[Count];
            _members[position - 1] = last;
            _positions[last] = position;
            _positions[number] = 0;
        }
    }
}
