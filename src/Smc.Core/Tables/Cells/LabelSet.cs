using static System.FormattableString;

namespace Smc.Core;

/// <summary>One side's names in order of appearance. It knows a name again in another case, spacing or Unicode form.</summary>
internal sealed class LabelSet(InputOptions options)
{
    private readonly List<Label> _labels = [];
    private readonly List<string> _keys = [];
    private readonly HashSet<string> _titleKeys = [];

    // Every spelling that has been read, so that the usual cell is looked up without making a string.
    private readonly SpellingTable _bySpelling = new();
    private Dictionary<string, int> _byKey = [];
    private bool _hasLostCharacter;

    public IReadOnlyList<Label> Labels => _labels;

    public int Count => _labels.Count;

    /// <summary>The index of a name, or -1.</summary>
    public int Find(string name) => _byKey.TryGetValue(KeyOf(name), out int index) ? index : -1;

    /// <summary>The index of a label of <paramref name="table"/>, which is added if it is new.</summary>
    public int Include(Label label, Table table) => Include(label, KeyOf(label.Name), table);

    /// <summary>Includes all of another set's labels, whose keys need not be made again.</summary>
    public void Include(LabelSet other, Table table)
    {
        if (Count == 0)
        {
            _byKey = new(other._byKey);
            _labels.AddRange(other._labels);
            _keys.AddRange(other._keys);
            return;
        }

        for (int index = 0; index < other.Count; index++)
        {
            Include(other._labels[index], other._keys[index], table);
        }
    }

    /// <summary>
    /// The index of the agent that a cell names, or -1 if it names none. A survey leaves the report of why to the
    /// reading.
    /// </summary>
    public int Read(Table table, TableRow row, int cell, bool isSurvey = false) =>
        FindSpelling(row[cell]) is >= 0 and int index ? index : Read(table, row.Memory(cell), row.Place(cell), isSurvey);

    /// <summary>The index of a name that has been read in exactly this spelling, or -1.</summary>
    public int FindSpelling(ReadOnlySpan<char> name) => _bySpelling.Find(name);

    /// <summary>The same for a name that is only part of a cell.</summary>
    public int Read(Table table, ReadOnlyMemory<char> name, CellPlace place, bool isSurvey = false)
    {
        int index = _bySpelling.Find(name.Span);
        if (index >= 0)
        {
            return index;
        }

        string spelling = name.ToString();
        string renamed = table.Renamed(spelling);
        string? problem = spelling.Length == 0 ? "The agent's name is missing."
            : MarketRules.CheckNameLength(renamed.Length) is { } tooLong ? $"The name {UserText.Quote(renamed)} {tooLong}."
            : spelling.Contains(UserText.Undecoded)
                ? $"The name {UserText.Quote(spelling)} has a character that could not be decoded. Save the file as UTF-8."
                + options.Advise("Or give its encoding", InputOption.Encoding)
            : null;
        if (problem is not null)
        {
            if (!isSurvey)
            {
                table.Error(place, problem);
            }

            return -1;
        }

        if (renamed.Contains('\uFFFD') && !_hasLostCharacter)
        {
            _hasLostCharacter = true;
            table.Warn(place, $"The name {UserText.Quote(renamed)} has the sign of a character that an earlier program lost. "
                + "It was read as it stands." + options.Advise("Give it its right spelling", InputOption.Rename));
        }

        Label label = new(Label.NameOf(renamed), table.Source.Name, place);
        index = Include(label, table);
        Label first = _labels[index];
        _bySpelling.Add(spelling, index);
        if (options.IgnoreCase is null && first.Name != label.Name
            && Label.KeyOf(first.Name, false) != Label.KeyOf(label.Name, false))
        {
            table.Error(
                label.Place, Invariant($"{label.Quoted} differs only in case from {first.Quoted} on line {first.Place.Line}. ")
                + "If they are one agent, spell them alike."
                + options.Advise("Or say whether case matters", InputOption.IgnoreCase));
        }

        return index;
    }

    /// <summary>Reads a name that must not have stood before. Returns whether it was added.</summary>
    public bool ReadNew(Table table, TableRow row, int cell) => ReadNew(table, row.Memory(cell), row.Place(cell));

    /// <inheritdoc cref="ReadNew(Table, TableRow, int)"/>
    public bool ReadNew(Table table, ReadOnlyMemory<char> name, CellPlace place, Func<string>? offers = null)
    {
        int count = Count;
        int index = Read(table, name, place);
        if (index >= 0 && index < count)
        {
            CellPlace first = _labels[index].Place;
            string lines = Invariant($"on line {first.Line} (column {first.Column}) and on line {place.Line}");
            table.Error(place, $"{UserText.Quote(name.ToString())} is listed twice: {lines}.{offers?.Invoke()}");
        }

        return index == count;
    }

    /// <summary>Adds to an agent's label what else its row says.</summary>
    public void Describe(int agent, string? title, OtherCells? others)
    {
        _labels[agent].Title = title;
        _labels[agent].Others = others;
        if (title is not null)
        {
            _titleKeys.Add(KeyOf(title));
        }
    }

    /// <summary>Whether <see cref="Describe"/> gave some agent this title.</summary>
    public bool HasTitle(string text) => _titleKeys.Count > 0 && _titleKeys.Contains(KeyOf(text));

    /// <summary>
    /// The same labels under other names, of which two may be alike. <paramref name="indices"/> says where each went.
    /// </summary>
    public LabelSet Map(Func<Label, Label> rename, Table table, out int[] indices)
    {
        LabelSet mapped = new(options);
        indices = [.. _labels.Select(label => mapped.Include(rename(label), table))];
        return mapped;
    }

    /// <summary>The labels that <paramref name="other"/> lacks.</summary>
    public List<Label> Except(LabelSet other) => [.. _labels.Where((_, index) => !other._byKey.ContainsKey(_keys[index]))];

    private int Include(Label label, string key, Table table)
    {
        if (!_byKey.TryGetValue(key, out int index))
        {
            if (MarketRules.CheckAgentCount(Count + 1) is { } problem)
            {
                throw table.Stop(label.Place, $"With {label.Quoted} the table {problem}.");
            }

            _byKey.Add(key, index = Count);
            _labels.Add(label);
            _keys.Add(key);
        }

        return index;
    }

    private string KeyOf(string name) => Label.KeyOf(name, options.IgnoreCase != false);
}
