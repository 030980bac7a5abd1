using static System.FormattableString;

namespace Smc.Core;

/// <summary>Finds in a table the columns that a user's layout or filter names.</summary>
internal static class StatedLayout
{
    /// <summary>The layout's columns. It may have only the <paramref name="allowed"/> roles.</summary>
    public static ColumnMap Find(TableHead head, LayoutText layout, InputOption option, params ColumnRole[] allowed)
    {
        ColumnMap map = new() { Separator = layout.Separator, BestRank = layout.BestRank };
        foreach (ColumnRole role in layout.Columns.Keys)
        {
            if (!allowed.Contains(role))
            {
                throw Refuse(head, option, $"has the role {LayoutText.WordFor(role)}, but this table can have only "
                    + string.Join(", ", allowed.Select(LayoutText.WordFor)));
            }

            map = Add(head, map, role, layout.Columns[role], option);
        }

        if (map.Used.Intersect(head.Skipped).ToList() is [int skipped, ..])
        {
            string? skipping = head.Options.NameAlone(InputOption.SkipColumns);
            throw Refuse(head, option, $"uses the column {head.Name(skipped)}, which {skipping} passes over");
        }

        int[] others = [.. map.Roles.Except([map.PreferenceRole, ColumnRole.Value]).SelectMany(role => map[role]).Distinct()];
        int openFrom = map.IsOpenEnded ? map[map.PreferenceRole][^1] : int.MaxValue;
        IEnumerable<int> twice = map.Preferences.Concat(others).GroupBy(cell => cell)
            .Where(same => same.Key >= 0 && (same.Count() > 1 || same.Key > openFrom))
            .Select(same => same.Key);
        return twice.ToList() is [int cell, ..] ? throw Refuse(head, option, $"uses the column {head.Name(cell)} twice") : map;
    }

    /// <summary>The columns of one name. An open range ends with the table's last column.</summary>
    public static int[] Find(TableHead head, ColumnName name, InputOption option)
    {
        if (name.Header is { } header)
        {
            return [FindHeaded(head, header, option)];
        }

        int last = name.Last == ColumnName.RowEnd ? Math.Max(name.First, head.Width - 1) : name.Last;

        // An open range may start just past the last column, since all lists may be empty.
        int furthest = name.Last == ColumnName.RowEnd ? name.First - 1 : Math.Max(name.First, last);
        if (furthest >= head.Width && !head.Reaches(furthest))
        {
            throw Refuse(head, option, Invariant($"names the column #{Math.Max(name.First, last) + 1}, which the table lacks"));
        }

        int step = last < name.First ? -1 : 1;
        return [.. Enumerable.Range(0, Math.Abs(last - name.First) + 1).Select(index => name.First + (step * index))];
    }

    /// <summary>A side's option for the column of names fills that part of a layout, and must not contradict it.</summary>
    public static ColumnMap WithAskedName(TableHead head, ColumnMap map, MarketSide? side) =>
        NameDetection.Asked(head, side, head.Columns) is not { } asked || map.Key.SequenceEqual(asked) ? map
        : map.Key.Length == 0 ? map.With(ColumnRole.Name, asked)
        : throw Refuse(head, side!.Value.NameOption(), "names another column than the layout does");

    /// <summary>The error for an option that does not fit the table. It lists the table's columns.</summary>
    public static Exception Refuse(TableHead head, InputOption option, string problem, string offers = "") => head.Table.Stop(
        head.Header?.Place(0) ?? default, $"{head.Options.NameAlone(option)} {problem}. {head.ListColumns()}{offers}");

    private static ColumnMap Add(TableHead head, ColumnMap map, ColumnRole role, ColumnName[] names, InputOption option)
    {
        bool isOpenEnded = names[^1].Last == ColumnName.RowEnd && role is ColumnRole.Choices or ColumnRole.List;
        List<int> cells = [];
        List<int> places = [];
        foreach (ColumnName name in names)
        {
            // With no header, any row may be the widest of a grid.
            bool isOpenGrid = role == ColumnRole.Grid && name.Last == ColumnName.RowEnd && head.Header is null;
            int last = isOpenGrid ? Math.Max(name.First, head.Rows.Max(row => row.Width) - 1) : name.Last;
            int[] found = Find(head, name with { Last = last }, option);
            foreach (int cell in isOpenEnded && name.Last == ColumnName.RowEnd ? [found[0]] : found)
            {
                cells.Add(cell);
                places.Add(places.LastOrDefault() + (name.IsTied ? 0 : 1));
            }
        }

        return map.With(role, [.. cells]) with
        {
            IsOpenEnded = map.IsOpenEnded || isOpenEnded,
            Places = role == ColumnRole.Choices ? [.. places] : map.Places,
        };
    }

    private static int FindHeaded(TableHead head, string header, InputOption option)
    {
        int[] cells = head.Headed(header);
        if (cells.Length > 1)
        {
            string positions = Prose.List([.. cells.Select(cell => Invariant($"#{cell + 1}"))]);
            throw Refuse(
                head, option, $"names {UserText.Quote(header)}, which heads {positions}. Give the one that you mean by number");
        }

        if (cells.Length == 0)
        {
            Label? meant = Spelling.Nearest(header, head.Headings.Select(each => new Label(each.Text, "", default)));
            string hint = meant is null ? "" : $"; one has {meant.Quoted}";
            throw Refuse(head, option, $"names {UserText.Quote(header)}, but no column has that header{hint}");
        }

        return cells[0];
    }
}
