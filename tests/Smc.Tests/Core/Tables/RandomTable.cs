namespace Smc.Tests.Tables;

/// <summary>A random market's left side, written in a random layout with random extra columns, titles and corner cell.</summary>
internal sealed class RandomTable
{
    private static readonly string[] People = ["Ada", "Max", "Mark", "Bo Li", "Zoë", "Min", "Grace", "O'Neil", "Ito, Ana", "王明"];
    private static readonly string[] Places =
        ["Owls", "Art", "Deep Sea", "Yew (Dr Wu)", "Room 4", "C++", "Łódź", "Workshop", "Lab"];
    private static readonly string[] Corners = ["Name", "Student", "", "Year 3", "2027", "Wer", "id", "Full name"];
    private static readonly string[] Titles = ["Choices for the spring", "Term 2", "Exported on 1/2/2027"];

    private static readonly (string Header, Func<Random, int, string> Cell)[] Extras =
    [
        ("Timestamp", (_, row) => $"1/2/2027 9:{row:00}"),
        ("Email", (_, row) => Address(row)),
        ("Comments", (random, _) => random.GetItems(["ok, thanks", "", "after lunch; not Fridays"], 1)[0]),
        ("Class", (random, _) => random.GetItems(["9a", "9b"], 1)[0]),
        ("Diet", (random, _) => random.GetItems(["vegan", "any", "halal"], 1)[0]),
        ("Age", (random, _) => $"{random.Next(17, 60)}"),
        ("Year", (random, _) => $"{random.Next(1, 4)}"),
        ("GPA", (random, _) => $"{random.Next(2, 4)}.{random.Next(10)}"),
        ("max_hours", (random, _) => $"{random.Next(1, 5)}"),
        ("Stunden", (random, _) => $"{random.Next(30, 41)}"),
        ("Phone", (random, _) => $"0{random.Next(100_000_000, 999_999_999)}"),
    ];

    private readonly Random _random;
    private readonly string[] _agents;
    private readonly string[] _partners;

    // For each agent and partner, a rank from 1 or a value, or 0 for none.
    private readonly int[][] _grades;

    public RandomTable(int seed)
    {
        _random = new Random(seed);
        Kind = _random.GetItems(Enum.GetValues<TableKind>(), 1)[0];
        _agents = Names(People, "s", mayBeNumbers: true);
        _partners = Kind is TableKind.BareGrid or TableKind.BareValues
            ? [.. Enumerable.Range(1, _random.Next(3, 7)).Select(number => $"{number}")]
            : Names(Places, "P", mayBeNumbers: Kind is not (TableKind.Tiers or TableKind.Ticks));
        _grades = [.. _agents.Select(_ => Grades())];
        (Text, Layout) = Write();
    }

    public TableKind Kind { get; }

    public bool HoldsValues => Kind is TableKind.Values or TableKind.BareValues or TableKind.PairValues;

    public string Text { get; }

    /// <summary>The layout that states the table.</summary>
    public TableLayout Layout { get; }

    /// <summary>The market as <see cref="Entries"/> gives a right reading of it.</summary>
    public IEnumerable<string> Expected => _agents
        .SelectMany((agent, row) => _partners.Select((partner, column) => (agent, partner, grade: _grades[row][column])))
        .Where(entry => entry.grade > 0)
        .Select(entry => $"{entry.agent} > {entry.partner} = {entry.grade}")
        .Order(StringComparer.Ordinal);

    /// <summary>What was read. An agent may as well go by its address as by its name.</summary>
    public IEnumerable<string> Entries(InputInspection inspection) => inspection.Left!.Agents
        .SelectMany((agent, row) =>
            agent.Preferences.Select(each =>
                $"{(agent.Name == Address(row) ? _agents[row] : agent.Name)} > {each.Partner} = {each.Rank ?? each.Value}"))
        .Order(StringComparer.Ordinal);

    private static string Address(int row) => $"p{row}@example.org";

    private T Any<T>(params T[] items) => _random.GetItems(items, 1)[0];

    private string[] Names(string[] words, string prefix, bool mayBeNumbers)
    {
        IEnumerable<int> numbers = Enumerable.Range(1, _random.Next(4, 9));
        return _random.Next(4) switch
        {
            0 => [.. numbers.Select(number => $"{prefix}{number}")],
            1 when mayBeNumbers => [.. numbers.Select(number => $"{number}")],
            _ => [.. words.OrderBy(_ => _random.Next()).Take(numbers.Count())],
        };
    }

    private int[] Grades()
    {
        int listed = _random.Next(2, _partners.Length + 1);
        int[] grades = [.. Enumerable.Range(1, _partners.Length).Select(place => place > listed ? 0
            : HoldsValues ? _random.Next(1, 10)
            : Kind == TableKind.Tiers ? _random.Next(1, 4)
            : Kind == TableKind.Ticks ? 1
            : place)];
        _random.Shuffle(grades);
        return grades;
    }

    private (string Text, TableLayout Layout) Write()
    {
        (string role, string[]? headers, Func<int[], IEnumerable<string[]>> rowsOf) = Preferences();
        bool hasHeader = headers is not null;
        (string Header, Func<Random, int, string> Cell)[] extras =
            [.. Extras.OrderBy(_ => _random.Next()).Take(hasHeader ? Any(0, 0, 1, 2, 3) : 0)];

        // Extra columns stand before the names only if the names have a header that says what they are.
        string corner = Any(role == "grid" ? [.. Corners, "Pupil / Club"] : Corners);
        int before = corner is "Name" or "Student" or "Full name" ? _random.Next(extras.Length + 1) : 0;
        int between = _random.Next(before, extras.Length + 1);
        List<string[]> rows = hasHeader ? [Row([.. extras.Select(extra => extra.Header)], corner, headers!)] : [];
        foreach ((int index, string agent) in _agents.Index())
        {
            string[] cells = [.. extras.Select(extra => extra.Cell(_random, index))];
            rows.AddRange(rowsOf(_grades[index]).Select(preferences => Row(cells, agent, preferences)));
        }

        bool hasTitle = hasHeader && _random.Next(4) == 0;
        char delimiter = Any(',', ';', '\t');
        IEnumerable<string> lines =
            rows.Select(row => string.Join(delimiter, row.Select(cell => cell.Contains(delimiter) ? $"\"{cell}\"" : cell)));
        int first = between + 2;
        string columns = role == "partner"
            ? $"partner=#{first};value=#{first + 1}"
            : $"{role}=#{first}-{(hasHeader ? $"#{first + headers!.Length - 1}" : "")}";
        string header = !hasHeader ? "none" : hasTitle ? "2" : "1";
        return (string.Join('\n', hasTitle ? lines.Prepend(Any(Titles)) : lines),
            TableLayout.Parse($"name=#{before + 1};{columns};header={header}"));

        string[] Row(string[] others, string name, string[] preferences) =>
            [.. others[..before], name, .. others[before..between], .. preferences, .. others[between..]];
    }

    /// <summary>
    /// The role of the preferences, their headers if the table has any, and the rows that one agent's grades give.
    /// </summary>
    private (string Role, string[]? Headers, Func<int[], IEnumerable<string[]>> RowsOf) Preferences()
    {
        IEnumerable<int> places = Enumerable.Range(1, _partners.Length);
        (string separator, string wording) = (Any(";", ", ", "|"), Any("Choice {0}", "pref_{0}", "Wunsch {0}", "Option {0}"));
        return Kind switch
        {
            TableKind.Choices =>
                ("choices", [.. places.Select(place => wording.Replace("{0}", $"{place}", StringComparison.Ordinal))],
                grades => [[.. places.Select(place => Tier(grades, place))]]),
            TableKind.Tiers =>
                ("choices", ["Keen", "Willing", "If need be"], grades => [[Tier(grades, 1), Tier(grades, 2), Tier(grades, 3)]]),
            TableKind.Ticks => ("choices", ["Tick those that suit"], grades => [[Tier(grades, 1)]]),
            TableKind.List =>
                ("list", [Any("Your ranking", "wishes", "Description")], grades => [[string.Join(separator, List(grades))]]),
            TableKind.BareLists => ("list", null, grades => [List(grades)]),
            TableKind.Question => ("grid", [.. _partners.Select(partner => $"Rank them [{partner}]")], Grid),
            TableKind.Grid or TableKind.Values => ("grid", _partners, Grid),
            TableKind.BareGrid or TableKind.BareValues => ("grid", null, Grid),
            _ => ("partner", ["club", HoldsValues ? "score" : "rank"],
                grades =>
                    grades.Index().Where(each => each.Item > 0).Select(each => new[] { _partners[each.Index], $"{each.Item}" })),
        };

        string Tier(int[] grades, int place) => string.Join(separator, _partners.Where((_, partner) => grades[partner] == place));

        string[] List(int[] grades) => [.. places.Select(place => Tier(grades, place)).Where(partner => partner.Length > 0)];

        static IEnumerable<string[]> Grid(int[] grades) => [[.. grades.Select(grade => grade == 0 ? "" : $"{grade}")]];
    }
}

internal enum TableKind
{
    Choices,
    Tiers,
    Ticks,
    List,
    BareLists,
    Question,
    Grid,
    BareGrid,
    PairRanks,
    Values,
    BareValues,
    PairValues,
}
