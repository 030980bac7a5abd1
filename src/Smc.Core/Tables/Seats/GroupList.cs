using static System.FormattableString;

namespace Smc.Core;

/// <summary>Joins the right agents' groups with those groups' capacities.</summary>
internal static class GroupList
{
    /// <summary>The groups that have a capacity, or null if none has.</summary>
    /// <param name="rights">The right agents.</param>
    /// <param name="seats">The lists that may say which group each is in. A later one overrides an earlier one.</param>
    /// <param name="limits">The groups' capacities, if they have a table of their own.</param>
    public static Groups? Build(LabelSet rights, List<SeatList> seats, SeatList? limits)
    {
        if (limits?.Members is { } listed)
        {
            CheckMembers(listed, rights);
            seats = [.. seats, listed];
        }

        foreach (SeatList list in seats
            .Where(list => list.Side == MarketSide.Left && list.Entries.Exists(entry => entry.Group is not null)))
        {
            list.Table.Warn(default, "Only right agents can share a group's seats, so the left agents' groups limit nothing.");
        }

        SeatEntry?[] members = [.. rights.Labels.Select(right => seats
            .Where(list => list.Covers(MarketSide.Right))
            .Select(list => list.Find(right.Name))
            .LastOrDefault(entry => entry?.Group is not null))];
        if (seats.FindLast(list => list.Entries.Exists(entry => entry.Group is not null))?.Table is not { } table)
        {
            return limits is null ? null : throw limits.Table.Stop(
                default, "No agent is in a group. Give the capacities a column headed 'group', 'supervisor' or 'lecturer', "
                    + "or give this table a column that lists each group's members."
                    + limits.Table.Options.Advise("State such a column as group=COLUMN", InputOption.CapacityColumns)
                    + limits.Table.Options.Advise("Or state it as members=COLUMN", InputOption.GroupColumns),
                ProblemKind.BadTerms);
        }

        LabelSet names = new(table.Options);
        int[] groupOf = [.. members.Select(entry => entry is null ? Groups.None : names.Include(entry.Group!, table))];
        int?[] capacities = new int?[names.Count];
        foreach (int right in Enumerable.Range(0, rights.Count).Where(right => members[right]?.GroupCapacity is not null))
        {
            SeatEntry member = members[right]!;
            if ((capacities[groupOf[right]] ??= member.GroupCapacity) is int earlier && earlier != member.GroupCapacity)
            {
                string problem = Invariant(
                    $"The group {member.Group!.Quoted} has a capacity of {member.GroupCapacity} here, and of {earlier} above.");
                table.Error(member.Agent.Place, problem, ProblemKind.BadTerms);
            }
        }

        if (limits is not null)
        {
            CheckNames(table, names, limits);
            capacities = [.. names.Labels.Select((group, index) => limits.Find(group.Name)?.Capacity ?? capacities[index])];
        }

        int[] limited = [.. Enumerable.Range(0, names.Count).Where(group => capacities[group] is not null)];

        // An empty cell in the groups' own table says that there is no limit.
        List<Label> free =
            [.. names.Labels.Where((label, group) => capacities[group] is null && limits?.Find(label.Name)?.Blank is null)];
        if (free.Count > 0)
        {
            table.Warn(
                free[0].Place, $"No capacity is given for {(free.Count == 1 ? "the group" : "the groups")} {Label.List(free)}, "
                + "so only each member's own applies."
                + (limits is null ? table.Options.Advise("Give the groups' capacities", InputOption.Groups) : ""));
        }

        return limited.Length == 0 ? null : new Groups(
            [.. limited.Select(group => names.Labels[group].Name)],
            [.. limited.Select(group => capacities[group]!.Value)],
            [.. groupOf.Select(group => Math.Max(Groups.None, Array.BinarySearch(limited, group)))]);
    }

    /// <summary>Gives each member the list of its group, where the right file names groups. A member's own list stands.</summary>
    /// <returns>The groups' capacities, if that file has them.</returns>
    public static SeatList? ShareLists(Answers right, SeatList seats)
    {
        LabelSet groups = NamesIn(seats);
        ILookup<int, Label> members = seats.Entries
            .Where(entry => entry.Group is not null)
            .ToLookup(entry => groups.Find(entry.Group!.Name), entry => entry.Agent);

        // Numbered groups and numbered members share names. The file is then about whichever it names exactly, or else
        // the members.
        bool namesOnlyGroups = right.Agents.Except(groups).Count == 0 && right.Agents.Count == groups.Count
            && (groups.Count != seats.Agents.Count || SeatDetection.IsGroup(new Heading(right.AgentNoun ?? "")));
        int[] groupOf = [.. right.Agents.Labels.Select(
            label => namesOnlyGroups || seats.Find(label.Name) is null ? groups.Find(label.Name) : -1)];
        if (Array.TrueForAll(groupOf, group => group < 0))
        {
            return null;
        }

        LabelSet agents = new(right.Table.Options);
        List<Choice[]> lists = [];
        foreach (int row in Enumerable.Range(0, groupOf.Length).OrderBy(row => groupOf[row] >= 0))
        {
            IEnumerable<Label> sharers = groupOf[row] < 0 ? [right.Agents.Labels[row]] : members[groupOf[row]];
            lists.AddRange(
                sharers.Where(label => agents.Include(label, right.Table) == lists.Count).Select(_ => right.Lists[row]));
        }

        Label example = right.Agents.Labels[Array.FindIndex(groupOf, group => group >= 0)];
        right.Table.Note($"The rows of groups such as {example.Quoted} stand for all their members.");
        SeatList? limits = Array.TrueForAll(groupOf, group => group >= 0) ? right.Seats : null;
        right.Replace(agents, lists);
        (right.AgentNoun, right.Seats) = (null, limits is null ? right.Seats : null);
        return limits;
    }

    public static LabelSet NamesIn(SeatList seats)
    {
        LabelSet groups = new(seats.Table.Options);
        foreach (Label group in seats.Entries.Select(entry => entry.Group).OfType<Label>())
        {
            groups.Include(group, seats.Table);
        }

        return groups;
    }

    private static void CheckMembers(SeatList members, LabelSet rights)
    {
        if (members.Agents.Except(rights) is not [Label first, ..] unknown)
        {
            return;
        }

        (Table table, Label? meant) = (members.Table, Spelling.Nearest(first.Name, rights.Except(members.Agents)));
        if (meant is not null && !table.Options.AllowUnmatchedNames)
        {
            throw table.Stop(first.Place, $"{first.Quoted} is not one of the right agents. Did you mean {meant.Quoted}?"
                + table.Options.Advise("If it really is another agent, say so", InputOption.AllowUnmatchedNames)
                + Spelling.OfferRename(first.Name, meant.Name, table.Options), ProblemKind.BadTerms);
        }

        table.Warn(first.Place, $"No other file has {Label.List(unknown)}, so they take no part.");
    }

    private static void CheckNames(Table table, LabelSet names, SeatList limits)
    {
        List<Label> unknown = limits.Agents.Except(names);
        List<Label> unlisted = names.Except(limits.Agents);
        if (limits.Entries.Find(entry => entry.Minimum > 0) is { } entry)
        {
            limits.Table.Error(
                entry.Agent.Place, "A group cannot have a minimum. Give minimums to its members.", ProblemKind.BadTerms);
        }

        if (unknown.Count > 0 && unlisted.Count > 0 && !table.Options.AllowUnmatchedNames)
        {
            throw limits.Table.Stop(
                unknown[0].Place,
                $"This file has {Label.List(unknown)} where {table.Name} has "
                    + $"{Label.List(unlisted)}.{Spelling.Suggest(unknown[0].Name, unlisted)}"
                    + table.Options.Advise("If they really are different groups, say so", InputOption.AllowUnmatchedNames)
                    + Spelling.OfferRename(unknown[0].Name, Spelling.Meant(unknown[0].Name, unlisted)?.Name, table.Options),
                ProblemKind.BadTerms);
        }

        if (unknown.Count > 0)
        {
            limits.Table.Warn(unknown[0].Place, $"No agent is in the group {Label.List(unknown)}.");
        }
    }
}
