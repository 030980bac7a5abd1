using Smc.Core;

namespace Smc.Reports.Workbooks;

/// <summary>A column of the input that was not read, such as the addresses, as it stands on a side's sheet.</summary>
/// <param name="Heading">The input's header, marked if it could be taken for one of the sheet's own headings.</param>
/// <param name="Cell">The text for an agent, by its index.</param>
internal sealed record DetailColumn(string Heading, Func<int, string> Cell)
{
    // Leaves room in a cell for the mark that tells a heading apart.
    private const int LongestHeader = 1_000;

    /// <summary>As many of a side's columns as fit on a sheet beside its own headings, in the order of the input.</summary>
    public static IEnumerable<DetailColumn> Of(Agents<string> agents, string[] ownHeadings)
    {
        Dictionary<string, string>[] rows =
            [.. Enumerable.Range(0, agents.Count).Select(index => agents.RecordAt(index).Details())];
        IEnumerable<string> headers = rows.SelectMany(row => row.Keys)
            .Distinct()
            .Where(header => !IsMissing(header) || rows.Any(row => row.GetValueOrDefault(header, "").Length > 0))
            .Take(WorkbookWriter.MostColumns - ownHeadings.Length);
        HashSet<string> taken = [.. ownHeadings.Select(ListShape.KeyOf)];
        foreach (string header in headers)
        {
            yield return new DetailColumn(
                Claim(IsMissing(header) ? "No header" : Cut(header, LongestHeader), taken),
                index => Cut(rows[index].GetValueOrDefault(header, ""), WorkbookWriter.LongestText));
        }
    }

    /// <summary>The text, or its start and an ellipsis if it is too long. A surrogate pair is never split.</summary>
    public static string Cut(string text, int longest) => text.Length <= longest ? text : UserText.Shorten(text, longest - 1);

    /// <summary>Whether a header is empty, but for the number that <see cref="AgentRecord.Details"/> gives a repeat.</summary>
    private static bool IsMissing(string header) => header is "" or [' ', '(', ..];

    /// <summary>A heading that is not yet taken, and that <c>smc check</c> will not read as partners or shares.</summary>
    private static string Claim(string header, HashSet<string> taken)
    {
        string heading = header;
        for (int count = 1; IsRead(heading) || !taken.Add(ListShape.KeyOf(heading)); count++)
        {
            heading = count == 1 ? $"{header} (input)" : FormattableString.Invariant($"{header} (input {count})");
        }

        return heading;
    }

    private static bool IsRead(string heading) =>
        PlanLayout.IsNumbered(heading, PlanLayout.Partner) || PlanLayout.IsNumbered(heading, PlanLayout.Share);
}
