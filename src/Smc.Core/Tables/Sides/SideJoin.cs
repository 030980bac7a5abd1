using static System.FormattableString;

namespace Smc.Core;

/// <summary>Makes one market of up to one file a side, matching their agents by name.</summary>
internal sealed class SideJoin
{
    private readonly Answers? _left;
    private readonly Answers? _right;
    private readonly MarketDraft _draft;

    // Each order, with the side whose agents it orders.
    private readonly List<(MarketSide Side, SharedOrder Order)> _orders = [];

    /// <summary>Takes the sides' files. A side that has none, and shares no order, values everyone at 1.</summary>
    public SideJoin(Answers? left, Answers? right, MarketDraft draft)
    {
        Answers[] orderFiles = [.. new[] { left, right }.OfType<Answers>().Where(answers => answers.IsOnlyOrder)];
        _orders.AddRange(orderFiles.Select(file => (file.Side.Other(), file.Order!)));
        (_left, _right, _draft) = (orderFiles.Contains(left) ? null : left, orderFiles.Contains(right) ? null : right, draft);
        if ((_left ?? _right) is null)
        {
            throw orderFiles[^1].Table.Stop(
                default, "Both files hold only an order of priority. One side must give its preferences.");
        }
    }

    private Table Table => (_left ?? _right)!.Table;

    /// <summary>Settles who each file's agents are, and returns the names by which the capacities may know them.</summary>
    public LabelSet[] NameAgents()
    {
        Name(_left, _right?.Partners, other: null);
        Name(_right, _left?.Partners, _left);
        UseIds();
        (_draft.LeftNoun, _draft.RightNoun) = (_left?.AgentNoun ?? _right?.PartnerNoun, _right?.AgentNoun ?? _left?.PartnerNoun);
        return [_left?.Partners ?? _right!.Agents, _left?.Agents ?? _right!.Partners];

        void Name(Answers? answers, LabelSet? expected, Answers? other)
        {
            if (answers is null)
            {
                return;
            }

            answers.NameAgents(expected ?? _orders.Find(each => each.Side == answers.Side).Order?.Agents);
            Orientation.Settle(answers, other);
            answers.Review();
            MarketSide rows = answers.Head?.RowSide ?? answers.Side;
            _draft.TitlesOf(rows).Add(rows == answers.Side ? answers.Agents : answers.Partners);
            if (answers.Order is { } order)
            {
                _orders.Add((rows, order));
            }
        }
    }

    /// <summary>Fills the draft's sides from all files. An agent who has seats is one of them, even if nobody chose it.</summary>
    public void Enrol(SeatList[] seats, TermsDraft terms)
    {
        seats = SeatList.UseIds(seats, Named(), _draft);
        UseIds();
        SeatList? members = terms.GroupLimits?.Members?.UsingIds(_draft.TitlesOf(MarketSide.Right));
        if (_right is not null && (members ?? Array.Find(seats, list => list.Covers(MarketSide.Right))) is { } grouped
            && GroupList.ShareLists(_right, grouped) is { } limits)
        {
            terms.GroupLimits ??= limits;
        }

        (_draft.LeftNoun, _draft.RightNoun) = (_left?.AgentNoun ?? _right?.PartnerNoun, _right?.AgentNoun ?? _left?.PartnerNoun);
        MarketDraft? named = seats.Length > 0 ? Named() : null;
        foreach (SeatList list in seats)
        {
            list.FindSide(named!, mayAddRight: _right is null && !_left!.DeclaresPartners);
            if (list.Order is { } order)
            {
                _orders.Add((list.OnlySide("an order of priority"), order));
            }
        }

        foreach (MarketSide side in new[] { MarketSide.Left, MarketSide.Right })
        {
            SeatList? list = Array.Find(seats, list => list.Covers(side));
            IEnumerable<Label> seated = list?.Agents.Labels
                .Where(label => list.Side is not null || (named!.Left.Find(label.Name) >= 0) == (side == MarketSide.Left)) ?? [];
            Enrol(side, seated, list);
        }

        terms.Seats.AddRange(new[] { _left?.Seats, _right?.Seats }.OfType<SeatList>().Concat(seats));
        _draft.Described.AddRange(_orders.Select(each => (each.Side, each.Order.Agents)));
        if (_draft.Left.Count == 0 || _draft.Right.Count == 0)
        {
            throw Table.Stop(default, "Nobody lists anyone.", ProblemKind.BadRanking);
        }

        MarketDraft Named()
        {
            MarketDraft all = new(Table.Options) { LeftNoun = _draft.LeftNoun, RightNoun = _draft.RightNoun };
            Include(all.Left, seats.Length > 0 ? [_left?.Agents, _right?.Partners] : []);
            Include(all.Right, seats.Length > 0 ? [_right?.Agents, _left?.Partners] : []);
            return all;
        }
    }

    public Market Build(PairSet? pinned)
    {
        (Preferences left, Preferences right) = (PreferencesOf(_left, _right), PreferencesOf(_right, _left));
        foreach ((MarketSide side, SharedOrder order) in _orders)
        {
            bool isOfLeft = side == MarketSide.Left;
            if ((isOfLeft ? right : left) != Preferences.Indifferent)
            {
                throw order.Table.Stop(default, $"The table gives an order that all {side.Other().Word()} agents share, "
                    + "but they have other preferences already. Leave one of the two out.", ProblemKind.BadRanking);
            }

            Preferences shared = order.ToPreferences(_draft, side, isOfLeft ? left : right, pinned);
            (left, right) = isOfLeft ? (left, shared) : (shared, right);
        }

        int most = Table.Options.MostPairs;
        return PreferenceJoin.Build(_draft.Left.Count, _draft.Right.Count, left, right, most, pinned)
            ?? throw Table.Stop(
                default, Invariant($"The instance has more than the limit of {most:N0} pairs."), ProblemKind.TooManyPairs);
    }

    private static Choice[] Renumber(Choice[] list, int[] partnerOf)
    {
        Choice[] renumbered = new Choice[list.Length];
        for (int index = 0; index < list.Length; index++)
        {
            renumbered[index] = new Choice(partnerOf[list[index].Partner], list[index].Rank);
        }

        return renumbered;
    }

    private void UseIds()
    {
        (Titles left, Titles right) = (_draft.TitlesOf(MarketSide.Left), _draft.TitlesOf(MarketSide.Right));
        _left?.UseIds(left, right);
        _right?.UseIds(right, left);
    }

    private void Enrol(MarketSide side, IEnumerable<Label> seated, SeatList? seats)
    {
        (Answers? own, Answers? other) = side == MarketSide.Left ? (_left, _right) : (_right, _left);
        if (own is not null && seats?.Side == side)
        {
            seats.CheckNames(own.Agents);
        }

        // A grid's columns keep their order, as a matrix's do, so they come before those who only have seats.
        bool startsWithColumns = own is null && other!.DeclaresPartners;
        LabelSet roster = startsWithColumns ? new(Table.Options) : _draft[side];
        Include(roster, own?.Agents);
        foreach (Label label in seated)
        {
            roster.Include(label, Table);
        }

        if (other is not null)
        {
            Mentions.Check(other, own, seats, roster);
        }

        Include(_draft[side], other?.Partners, startsWithColumns ? roster : null);
        _draft.Described.AddRange(new[] { own?.Agents, other?.Partners }.OfType<LabelSet>().Select(agents => (side, agents)));
    }

    private void Include(LabelSet side, params LabelSet?[] others)
    {
        foreach (LabelSet other in others.OfType<LabelSet>())
        {
            side.Include(other, Table);
        }
    }

    private Preferences PreferencesOf(Answers? answers, Answers? other)
    {
        if (answers is null)
        {
            return Preferences.Indifferent;
        }

        InputOptions options = Table.Options;
        if (answers.Values is null && !options.IsUnlistedLast(answers.Side) && IsBlank(answers) && other is not null
            && !IsBlank(other))
        {
            answers.Table.Warn(
                default, $"The file ranks nobody, so the {answers.Side.Word()} side was taken to value everyone alike.");
            return Preferences.Indifferent;
        }

        (LabelSet agents, LabelSet partners) = (_draft[answers.Side], _draft[answers.Side.Other()]);
        int[] partnerOf = [.. answers.Partners.Labels.Select(label => partners.Find(label.Name))];
        Choice[][] lists = [.. Enumerable.Repeat<Choice[]>([], agents.Count)];
        bool isRenumbered = partnerOf.Where((partner, index) => partner != index).Any();
        bool hasMarks = answers.Grades is { HasConflicts: true } or { Halves.Count: > 0 };
        for (int agent = 0; agent < answers.Lists.Count; agent++)
        {
            // The agents of a side's own file come first in it.
            lists[agent] = isRenumbered ? Renumber(answers.Lists[agent], partnerOf) : answers.Lists[agent];
            lists[agent] = hasMarks ? Settle(lists[agent], agent) : lists[agent];
        }

        Preferences preferences = answers.Values is { } values
            ? Preferences.Valued(lists, values)
            : Preferences.Ranked(lists, partners.Count, options.RankValues, options.IsUnlistedLast(answers.Side));
        AnswerWarnings.Give(answers, preferences, agents, partners.Count);
        return preferences;

        static bool IsBlank(Answers file) => file.Lists.TrueForAll(list => list.Length == 0);

        Choice[] Settle(Choice[] list, int agent)
        {
            List<int> conflicts = [];
            Choice[] settled = MarkedGrades.Settle(list, answers, agents.Labels[agent], conflicts);
            _draft.Conflicts.AddRange(conflicts
                .Select(partner => answers.Side == MarketSide.Left ? new AgentPair(agent, partner) : new(partner, agent)));
            return settled;
        }
    }
}
