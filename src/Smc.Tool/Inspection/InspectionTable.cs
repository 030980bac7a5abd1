using Smc.Core;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Results.Explanations;
using Smc.Tool.Output;

namespace Smc.Tool.Inspection;

/// <summary>
/// What <c>smc inspect</c> shows a person: each table's columns, the first agents of each side, and the totals.
/// </summary>
internal static class InspectionTable
{
    /// <summary>How many agents of each side are shown.</summary>
    public const int FirstAgents = 5;

    private const int MostOfOneRole = 6;
    private const int MostPartners = 6;
    private const int LongestCell = 24;
    private const int LongestHeader = 39;

    public static void Write(InputInspection inspection, string[] arguments, TextWriter writer)
    {
        foreach (TableInspection table in inspection.Tables)
        {
            WriteColumns(table, writer);
        }

        if (inspection is { Instance: { } instance, Left: { } left, Right: { } right })
        {
            (Noun lefts, Noun rights) = (Noun.Of(instance.Market, MarketSide.Left), Noun.Of(instance.Market, MarketSide.Right));
            Instance<string, string> shown = ShownNames.Apply(instance);
            WriteAgents(left, lefts, Shown(instance.RightAgents, shown.RightAgents), showsDemand: false, writer);
            WriteAgents(right, rights, Shown(instance.LeftAgents, shown.LeftAgents), left.HasPreferences, writer);
            writer.WriteLine("Totals");
            TextTable.Write(writer, Totals(inspection, lefts, rights), indent: "  ");
            writer.WriteLine();
        }

        writer.WriteLine(inspection.Errors.Count == 0
            ? "These arguments state this reading:"
            : "These arguments state the reading that failed:");
        writer.WriteLine($"  {CommandLineText.Of(arguments)}");
    }

    private static Func<string, string> Shown(Agents<string> named, Agents<string> shown) => name => shown[named.IndexOf(name)];

    private static void WriteColumns(TableInspection table, TextWriter writer)
    {
        string content = Words.Of(table.Content).Replace('-', ' ');
        string header = table.HeaderLine is { } line ? $"the header on line {Figures.Amount(line)}" : "no header";
        writer.WriteLine(UserText.Printable($"{table.File}: {content}, with {header}"));
        List<string[]> rows = [["Column", "Header", "Role", "First cells"]];
        foreach (ColumnInspection column in table.Columns
            .Where(column => column.Role != ColumnRole.None || column.FirstCells.Append(column.Header).Any(text => text != "")))
        {
            // Of a long grid, the first columns and the last say enough.
            bool isInner = column.Role != ColumnRole.None && column.Number > MostOfOneRole
                && Enumerable.Range(column.Number - MostOfOneRole, MostOfOneRole + 1)
                    .All(index => table.Columns.ElementAtOrDefault(index)?.Role == column.Role);
            if (!isInner)
            {
                string cells = string.Join(" | ", column.FirstCells.Select(cell => UserText.Shorten(cell, LongestCell)));
                string role = column.Role == ColumnRole.None ? "not read" : Words.Of(column.Role);
                rows.Add([$"#{column.Number}", UserText.Shorten(column.Header, LongestHeader), role, cells]);
            }
            else if (rows[^1][0] != "…")
            {
                rows.Add(["…", "", Words.Of(column.Role), ""]);
            }
        }

        TextTable.Write(writer, rows, indent: "  ");
        writer.WriteLine();
    }

    private static void WriteAgents(
        SideInspection side, Noun noun, Func<string, string> shown, bool showsDemand, TextWriter writer)
    {
        AgentInspection[] agents = [.. side.Agents.Take(FirstAgents)];
        (string Header, Func<AgentInspection, string> Cell)[] all =
        [
            ("Name", agent => agent.Name),
            ("Title", agent => agent.Title ?? ""),
            ("Seats", agent => Figures.Amount(agent.Seats)),
            ("Minimum", agent => agent.Minimum > 0 ? Figures.Amount(agent.Minimum) : ""),
            ("Group", agent => agent.Group ?? ""),
            ("Wanted by", agent => showsDemand ? Figures.Amount(agent.Demand) : ""),
            ("First choice of", agent => showsDemand ? Figures.Amount(agent.FirstChoices) : ""),
            ("Preferences", agent => side.HasPreferences ? Preferences(agent, shown) : ""),
        ];
        (string Header, Func<AgentInspection, string> Cell)[] columns =
            [.. all.Where(column => agents.Any(agent => column.Cell(agent) != ""))];
        string which =
            side.Agents.Count > agents.Length ? $"The first {agents.Length} of {noun.Count(side.Agents.Count)}" : noun.Title;
        writer.WriteLine(side.HasPreferences ? which : $"{which}, who value everyone alike");
        string[] headers = [.. columns.Select(column => column.Header)];
        IEnumerable<string[]> rows = agents.Select(agent => columns.Select(column => column.Cell(agent)).ToArray());
        TextTable.Write(writer, [headers, .. rows], indent: "  ");
        writer.WriteLine();
    }

    /// <summary>Ranks as <c>1. Owls, 2. Ferns</c>, and values as <c>Owls 5, Ferns 3</c>.</summary>
    private static string Preferences(AgentInspection agent, Func<string, string> shown) => agent.Preferences.Count == 0
        ? "none"
        : Words.List(
            agent.Preferences.Select(each =>
                (each.Rank is { } rank ? $"{rank}. {shown(each.Partner)}" : $"{shown(each.Partner)} {Figures.Of(each.Value)}")
                + (each.IsForbidden ? " (forbidden)" : "")),
            most: MostPartners);

    private static IEnumerable<string[]> Totals(InputInspection inspection, Noun lefts, Noun rights)
    {
        (Instance<string, string> instance, SideInspection left, SideInspection right) =
            (inspection.Instance!, inspection.Left!, inspection.Right!);
        yield return [lefts.Title, Figures.Amount(left.Agents.Count)];
        yield return [rights.Title, Figures.Amount(right.Agents.Count)];
        string assumed = right.AssumedSeats == 0
            ? ""
            : $", of which {Figures.Amount(right.AssumedSeats)} assumed at one for each {rights.One}";
        yield return ["Seats", Figures.Amount(right.Seats) + assumed];
        string shortage =
            left.Seats > right.Seats ? $", which is {Figures.Amount(left.Seats - right.Seats)} more than there are" : "";
        yield return ["Demand for seats", Figures.Amount(left.Seats) + shortage];
        (string Label, int Count)[] pairs =
            [("Pinned pairs", instance.Market.Terms.Pinned.Count), ("Forbidden pairs", instance.Market.Terms.Forbidden.Count)];
        foreach ((string label, int count) in pairs.Where(each => each.Count > 0))
        {
            yield return [label, Figures.Amount(count)];
        }
    }
}
