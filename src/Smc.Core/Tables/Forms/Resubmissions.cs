using System.Globalization;
using static System.FormattableString;

namespace Smc.Core;

/// <summary>Names a form's agents, and settles which row counts for one who has several.</summary>
internal static class Resubmissions
{
    private static readonly DateTimeFormatInfo DayFirst = new() { ShortDatePattern = "dd/MM/yyyy" };

    /// <summary>Fills the agents of <paramref name="answers"/>, and returns the response of each.</summary>
    public static List<Response> Settle(Answers answers, List<Response> responses, NameColumn names, Heading[] headings)
    {
        (Table table, InputOptions options) = (answers.Table, answers.Table.Options);
        int[] identities =
            [.. Enumerable.Range(0, headings.Length).Except(names.Cells).Where(cell => NameColumn.IsIdentity(headings[cell]))];
        int time = Array.FindIndex(headings, heading => heading.IsTime);
        string otherColumn =
            options.Advise("If they are two people, choose a column that tells them apart", answers.Side.NameOption());
        List<Response> kept = [];
        HashSet<Label> repeated = [];
        foreach (Response response in responses)
        {
            TableRow row = response.Details;
            (string name, CellPlace place) = (names.NameIn(row), row.Place(names.Cells[0]));
            bool isEmpty = name.Length == 0 && response.Choices.Length == 0;
            int agent = isEmpty ? -1 : answers.Agents.Read(table, name.AsMemory(), place);
            if (agent == kept.Count)
            {
                kept.Add(response);
            }
            else if (agent >= 0)
            {
                Label label = answers.Agents.Labels[agent];
                TableRow earlier = kept[agent].Details;
                string twice = Invariant($"{label.Quoted} is listed twice: on line {earlier.Line} and on line {row.Line}.");
                string differs = string.Concat(identities.Where(cell => Differ(earlier, row, cell)).Take(1)
                    .Select(cell => $" The rows differ in {headings[cell].Quoted}.{otherColumn}"));
                if (options.Repeats is null)
                {
                    table.Error(place, twice
                        + options.Advise("If the form was sent twice, say which row counts", InputOption.Repeats) + differs);
                    continue;
                }

                if (differs.Length > 0 || (time >= 0 && IsBefore(row[time].ToString(), earlier[time].ToString())))
                {
                    table.Warn(place, twice
                        + (differs.Length > 0 ? differs : " The lower row has the earlier time; the order of the rows decided."));
                }

                repeated.Add(label);
                kept[agent] = options.Repeats == RepeatedAnswers.Last ? response : kept[agent];
            }
        }

        if (repeated.Count > 0)
        {
            table.Note(
                $"Kept the {(options.Repeats == RepeatedAnswers.Last ? "last" : "first")} row of {Label.List([.. repeated])}.");
        }

        WarnOfTwoNames(answers, kept, identities, headings);
        return kept.Count > 0 || table.HasErrors ? kept : throw table.Stop(default, "The table has a header but no answers.");
    }

    /// <summary>Someone who sends a form again may type their name otherwise, and would then get two places.</summary>
    private static void WarnOfTwoNames(Answers answers, List<Response> kept, int[] identities, Heading[] headings)
    {
        foreach (int cell in identities.Where(_ => answers.Side == MarketSide.Left))
        {
            List<IGrouping<string, int>> people = [.. Enumerable.Range(0, kept.Count)
                .GroupBy(agent => kept[agent].Details[cell].ToString(), StringComparer.OrdinalIgnoreCase)
                .Where(same => !NameColumn.IsBlank(same.Key))];

            // A column in which most rows repeat is no identity.
            if (2 * people.Count >= kept.Count && people.Find(same => same.Count() > 1) is { } same)
            {
                Label[] labels = [.. same.Select(agent => answers.Agents.Labels[agent])];
                answers.Table.Warn(labels[1].Place,
                    $"{Label.List(labels)} have the same {headings[cell].Quoted}, but were read as different agents."
                    + answers.Table.Options.Advise("If they are one, name the agents by that column", answers.Side.NameOption()));
            }
        }
    }

    private static bool Differ(TableRow first, TableRow second, int cell) =>
        !first[cell].IsEmpty && !second[cell].IsEmpty && !first[cell].Equals(second[cell], StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the first time is earlier, whether days or months come first.</summary>
    private static bool IsBefore(string first, string second)
    {
        List<bool> readings = [];
        foreach (DateTimeFormatInfo format in new[] { DateTimeFormatInfo.InvariantInfo, DayFirst })
        {
            if (DateTime.TryParse(first, format, DateTimeStyles.AdjustToUniversal, out DateTime one)
                && DateTime.TryParse(second, format, DateTimeStyles.AdjustToUniversal, out DateTime other))
            {
                readings.Add(one < other);
            }
        }

        return readings.Count > 0 && !readings.Contains(false);
    }
}
