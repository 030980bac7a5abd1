using System.Globalization;
using static System.FormattableString;

namespace Smc.Core;

/// <summary>Names a form's agents, and settles which row counts for one who has several.</summary>
internal sealed class Resubmissions(Answers answers, SheetHead sheet, AgentRows rows, List<Response> responses)
{
    private static readonly DateTimeFormatInfo DayFirst = new() { ShortDatePattern = "dd/MM/yyyy" };

    // Nobody answers these differently the second time.
    private static readonly HashSet<string> TraitWords = Heading.Set("birth birthday birthdate born dob");

    private readonly RowNames _names = new(rows, sheet.Map!);
    private readonly int[] _identities = [.. rows.Columns.Except(sheet.Map!.Key).Except(sheet.Skipped)
        .Where(cell => NameDetection.IsIdentity(sheet.HeadingOf(cell)))];

    private readonly int[] _times = [.. rows.Columns.Where(cell => sheet.HeadingOf(cell).IsTime).Take(1)];

    // Two rows under one parent's name may be those of a brother and a sister.
    private readonly int[] _ownNames = NameDetection.OwnBesideRelative(rows, sheet.Map!);

    private Table Table => sheet.Table;

    private InputOptions Options => sheet.Options;

    /// <summary>Fills the agents of the answers, and returns the row of each.</summary>
    public List<int> Settle()
    {
        List<int> kept = [];
        List<Repeat> repeats = [];
        for (int row = 0; row < rows.Count; row++)
        {
            string name = _names[row];
            bool isEmpty = name.Length == 0 && responses[row].Choices.Length == 0;
            int agent = isEmpty ? -1 : answers.Agents.Read(Table, name.AsMemory(), _names.Place(row));
            if (agent == kept.Count)
            {
                kept.Add(row);
            }
            else if (agent >= 0)
            {
                repeats.Add(new Repeat(answers.Agents.Labels[agent], kept[agent], row));
                kept[agent] = Options.Repeats == RepeatedAnswers.Last ? row : kept[agent];
            }
        }

        if (repeats.Count > 0 && Options.Repeats is null)
        {
            Refuse(repeats);
        }
        else if (repeats.Count > 0)
        {
            Report(repeats);
        }

        WarnOfTwoNames(kept);
        return kept.Count > 0 || Table.HasErrors ? kept : throw Table.Stop(default, "The table has a header but no answers.");
    }

    /// <summary>Dropping a row is advised only if every repeated name looks like one person who answered twice.</summary>
    private void Refuse(List<Repeat> repeats)
    {
        RepeatAdvice advice = new(rows, sheet.Map!);
        if (advice.DividingColumn is null && repeats.TrueForAll(IsOnePerson))
        {
            string which = Options.Advise("If the form was sent twice, say which row counts", InputOption.Repeats);
            string keepAll = advice.OfferToKeepAll();
            repeats.ForEach(repeat => Table.Error(_names.Place(repeat.Row), Twice(repeat) + which + keepAll));
            return;
        }

        Repeat shown = repeats.Find(repeat => !IsOnePerson(repeat)) ?? repeats[0];
        string more = repeats.Count > 1 ? $" In all, {Prose.Count(repeats.Count, "row")} repeat a name." : "";
        string offers = NameDetection.OfferOwn(sheet, sheet.Map!, _ownNames) + advice.ForForm(sheet, answers);
        throw Table.Stop(_names.Place(shown.Row), Twice(shown) + more + Difference(shown) + offers);
    }

    private void Report(List<Repeat> repeats)
    {
        foreach (Repeat repeat in repeats)
        {
            string differs = Difference(repeat);
            if (differs.Length > 0)
            {
                Table.Warn(_names.Place(repeat.Row), Twice(repeat) + differs);
            }
            else if (_times.Any(time => IsBefore(rows.Text(repeat.Row, time), rows.Text(repeat.Earlier, time))))
            {
                Table.Warn(_names.Place(repeat.Row),
                    Twice(repeat) + " The lower row has the earlier time; the order of the rows decided.");
            }
        }

        string which = Options.Repeats == RepeatedAnswers.Last ? "last" : "first";
        Table.Note($"Kept the {which} row of {Label.List([.. repeats.Select(repeat => repeat.Agent).Distinct()])}.");
    }

    /// <summary>
    /// Whether nothing tells two rows' senders apart, and the rows have a time, the same address or the same answers, or the
    /// second follows at once and differs only in its answers.
    /// </summary>
    private bool IsOnePerson(Repeat repeat)
    {
        ColumnMap map = sheet.Map!;
        bool isIdentified = map.Has(ColumnRole.Id) || NameDetection.IsIdentity(sheet.HeadingOf(map.Key[0]))
            || _identities.Any(cell => !NameDetection.IsBlank(rows.Text(repeat.Row, cell)));
        bool hasOtherName = map.Has(ColumnRole.Id) && map.Has(ColumnRole.Name) && Differ(repeat, map[ColumnRole.Name]);
        bool hasSameAnswers = responses[repeat.Row].Choices.SequenceEqual(responses[repeat.Earlier].Choices);
        bool followsAtOnce = repeat.Row == repeat.Earlier + 1 && sheet.Header is not null;
        bool isSentAgain = (hasSameAnswers || followsAtOnce) && !Differ(repeat, rows.Columns);
        return Difference(repeat).Length == 0 && !hasOtherName && (_times.Length > 0 || isIdentified || isSentAgain);
    }

    private string Twice(Repeat repeat) =>
        $"{repeat.Agent.Quoted} is listed twice: "
        + Invariant($"on line {rows[repeat.Earlier].Line} and on line {rows[repeat.Row].Line}.");

    /// <summary>
    /// A sentence that names an address, a number, a birthday or a child's name in which the rows differ. A survey numbers each
    /// response anew.
    /// </summary>
    private string Difference(Repeat repeat) => string.Concat(_identities
        .Union(rows.Columns.Where(cell => sheet.HeadingOf(cell).Has(TraitWords)))
        .Union(_ownNames)
        .Where(cell => !sheet.HeadingOf(cell).Has("response") && Differ(repeat, cell))
        .Take(1)
        .Select(cell => $" The rows differ in {sheet.Name(cell)}."
            + (sheet.IsStated ? ""
                : Options.Advise("If they are two people, choose a column that tells them apart", answers.Side.NameOption()))));

    private bool Differ(Repeat repeat, params int[] cells)
    {
        (string first, string second) = (rows.Text(repeat.Earlier, cells), rows.Text(repeat.Row, cells));
        return first.Length > 0 && second.Length > 0 && !first.Equals(second, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Someone who sends a form again may type their name otherwise, and would then get two places.</summary>
    private void WarnOfTwoNames(List<int> kept)
    {
        foreach (int cell in _identities.Where(_ => answers.Side == MarketSide.Left))
        {
            List<IGrouping<string, int>> people = [.. Enumerable.Range(0, kept.Count)
                .GroupBy(agent => rows.Text(kept[agent], cell), StringComparer.OrdinalIgnoreCase)
                .Where(same => !NameDetection.IsBlank(same.Key))];

            // A column in which most rows repeat is no identity.
            if (2 * people.Count >= kept.Count && people.Find(same => same.Count() > 1) is { } same)
            {
                Label[] labels = [.. same.Select(agent => answers.Agents.Labels[agent])];
                Table.Warn(labels[1].Place,
                    $"{Label.List(labels)} have the same {sheet.Name(cell)}, but were read as different agents."
                    + Options.Advise("If they are one, name the agents by that column", answers.Side.NameOption()));
            }
        }
    }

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

    /// <summary>A row that has the same agent as an earlier one.</summary>
    private sealed record Repeat(Label Agent, int Earlier, int Row);
}
