namespace Smc.Core;

/// <summary>Builds one agent's list after another. A partner that is listed again keeps its first place.</summary>
/// <param name="table">The file.</param>
/// <param name="partners">Where the partners' names are collected.</param>
internal sealed class ListBuilder(Table table, LabelSet partners)
{
    private Choice[] _choices = new Choice[16];
    private int _count;

    // For each partner, the number of the last list that had it.
    private int[] _lastList = new int[16];
    private int _list = 1;
    private int _rank = 1;
    private bool _isRankTaken;
    private bool _isRankRepeat;

    public Table Table => table;

    /// <summary>The current list's first repeated partner, and where it was repeated.</summary>
    public Label? Repeat { get; private set; }

    /// <summary>Adds a partner at the current rank if it is spelt as before and is new to this list: the usual case.</summary>
    public bool TryAddKnown(ReadOnlySpan<char> name)
    {
        int partner = partners.FindSpelling(name);
        if (partner < 0 || partner >= _lastList.Length || _lastList[partner] == _list)
        {
            return false;
        }

        Take(partner);
        return true;
    }

    /// <summary>Adds a partner at the current rank, unless the text says that there is none.</summary>
    public void Add(ReadOnlyMemory<char> name, CellPlace place)
    {
        bool isNone = RankWords.IsNoAnswer(name.Span) || table.IsRenamedNone(name.Span);
        if (!isNone && partners.Read(table, name, place) is >= 0 and int partner)
        {
            AddAtRank(partner, place);
        }
    }

    /// <summary>Adds a partner that the caller knows to be new to this list.</summary>
    public void Add(Choice choice)
    {
        if (_count == _choices.Length)
        {
            Array.Resize(ref _choices, 2 * _count);
        }

        _choices[_count++] = choice;
    }

    /// <summary>Moves to the next rank. A rank that was left empty is used again, unless <paramref name="keepsGap"/>.</summary>
    public void Advance(bool keepsGap = false)
    {
        _rank += _isRankTaken || (keepsGap && !_isRankRepeat) ? 1 : 0;
        (_isRankTaken, _isRankRepeat) = (false, false);
    }

    /// <summary>The list so far. The next one starts empty.</summary>
    public Choice[] Finish()
    {
        Choice[] choices = _choices.AsSpan(0, _count).ToArray();
        (_count, _rank, _isRankTaken, _isRankRepeat, Repeat) = (0, 1, false, false, null);
        _list++;
        return choices;
    }

    private void AddAtRank(int partner, CellPlace place)
    {
        if (partner >= _lastList.Length)
        {
            Array.Resize(ref _lastList, 2 * partner);
        }

        if (_lastList[partner] == _list)
        {
            _isRankRepeat = true;
            Repeat ??= partners.Labels[partner] with { Place = place };
            return;
        }

        Take(partner);
    }

    private void Take(int partner)
    {
        _lastList[partner] = _list;
        _isRankTaken = true;
        Add(new Choice(partner, _rank));
    }
}
