using static System.FormattableString;

namespace Smc.Core;

/// <summary>The agents that a research format knows by number, and the lists that name them so.</summary>
/// <param name="kind">What one is, to follow "is not one of the".</param>
internal sealed class NumberedAgents(string kind)
{
    private readonly Dictionary<int, int> _large = [];

    // Numbers nearly always count from 0 or 1. Each entry is an index plus 1.
    private int[] _small = new int[16];

    // For each agent, the last list that had it.
    private int[] _lastList = [];
    private int _list;

    public int Count { get; private set; }

    /// <summary>The index of the agent with this number, or -1.</summary>
    public int Find(int number) =>
        number < _small.Length ? _small[number] - 1 : _large.TryGetValue(number, out int index) ? index : -1;

    /// <summary>Gives a new number the next index.</summary>
    public void Add(int number)
    {
        if (number > Limits.AgentsPerSide)
        {
            _large.Add(number, Count++);
            return;
        }

        if (number >= _small.Length)
        {
            Array.Resize(ref _small, Math.Min(2 * number, Limits.AgentsPerSide + 1));
        }

        _small[number] = ++Count;
    }

    /// <summary>
    /// The list in a line's numbers from <paramref name="start"/>, or an empty one after reporting why it is not valid.
    /// </summary>
    public Choice[] ListIn(Choice[] numbers, int start, Table table, CellPlace place)
    {
        _lastList = _lastList.Length == Count ? _lastList : new int[Count];
        _list++;
        Choice[] choices = start == 0 ? numbers : new Choice[numbers.Length - start];
        for (int index = 0; index < choices.Length; index++)
        {
            (int number, int rank) = numbers[start + index];
            int partner = Find(number);
            if (partner < 0 || _lastList[partner] == _list)
            {
                string problem = partner < 0 ? $"is not one of the {kind}" : "is listed twice";
                table.Error(place, Invariant($"{number} {problem}."), ProblemKind.BadRanking);
                return [];
            }

            _lastList[partner] = _list;
            choices[index] = new Choice(partner, rank - start);
        }

        return choices;
    }
}
