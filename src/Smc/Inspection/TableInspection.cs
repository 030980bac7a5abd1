using Smc.Core;
using Smc.Inspection;

namespace Smc;

/// <summary>How one table's columns were understood.</summary>
public sealed class TableInspection
{
    private const int SampleRows = 3;

    internal TableInspection(TableHead head)
    {
        (File, HeaderLine) = (head.Table.Source.Name, head.Header?.Line);
        Content = head.Table.Part.Columns switch
        {
            InputOption.LeftColumns => head.Table.Part.Files.Pairs is null ? TableContent.LeftPreferences : TableContent.Pairs,
            InputOption.RightColumns => TableContent.RightPreferences,
            InputOption.CapacityColumns => TableContent.Capacities,
            _ => TableContent.Groups,
        };
        ColumnRole[] roles = (ReadingStatement.MapOf(head) ?? ColumnMap.Empty).RolesOf(head.Width);
        Columns = [.. roles.Select((role, cell) => new ColumnInspection(cell + 1, HeaderOf(cell), role, FirstCells(cell)))];

        string HeaderOf(int cell) => Shown(head.HeadingOf(cell).Text);

        string[] FirstCells(int cell) => [.. head.Body.Take(SampleRows).Select(row => Shown(row[cell].ToString()))];

        static string Shown(string text) => text.Replace(UserText.Undecoded, '\uFFFD');
    }

    /// <summary>The file's path as it was given, or the name of a stream.</summary>
    public string File { get; }

    /// <summary>What the table was given as.</summary>
    public TableContent Content { get; }

    /// <summary>The line of its header, from 1, or null if it has none.</summary>
    public int? HeaderLine { get; }

    /// <summary>Its columns in order. None has a role if detection could not choose a layout.</summary>
    public IReadOnlyList<ColumnInspection> Columns { get; }
}

/// <summary>One column of a table.</summary>
/// <param name="Number">Its position from 1, by which a layout can name it, as in <c>#3</c>.</param>
/// <param name="Header">Its header, which may be empty.</param>
/// <param name="Role">What it was read as.</param>
/// <param name="FirstCells">Its cells in the first three rows that were read.</param>
public sealed record ColumnInspection(int Number, string Header, ColumnRole Role, IReadOnlyList<string> FirstCells);

/// <summary>What a table is for in its instance.</summary>
public enum TableContent
{
    /// <summary>A pair list, with both sides' preferences.</summary>
    Pairs = 0,

    /// <summary>The left side's ranks or values.</summary>
    LeftPreferences = 1,

    /// <summary>The right side's ranks or values.</summary>
    RightPreferences = 2,

    /// <summary>The agents' seats, minimums and groups.</summary>
    Capacities = 3,

    /// <summary>The groups' capacities.</summary>
    Groups = 4,
}
