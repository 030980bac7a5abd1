namespace Smc.Core;

/// <summary>The one reader of an instance's files, for the generator, the runtime and the tool. Bad input never throws.</summary>
internal sealed class TableReader
{
    private readonly TableSet _tables;
    private readonly InputOptions _options;
    private readonly ProblemLog _log = new();
    private readonly MarketDraft _draft;
    private readonly TermsDraft _terms;

    private TableReader(TableSet tables, InputOptions options)
    {
        (_tables, _options, _draft) = (tables, options, new MarketDraft(options));
        _terms = new TermsDraft(_draft);
    }

    private bool IsSound => _log.Errors.Count == 0;

    /// <summary>The first table of preferences, for messages about the instance as a whole.</summary>
    private Table First => Open(_tables.First, TablePart.Plain);

    /// <summary>Reads tables that are <see cref="TableSet.IsComplete"/>.</summary>
    public static TableResult Read(TableSet tables, InputOptions options)
    {
        TableReader reader = new(tables, options);
        ProblemLog log = reader._log;
        Market? market = log.Attempt(reader.ReadMarket);
        InputProblem[] errors =
            [.. log.Errors.GroupBy(error => error.File).SelectMany(file => file.OrderBy(error => error.Line))];
        bool isSound = errors.Length == 0;
        return new(isSound ? market : null, reader._draft.Left.Labels, reader._draft.Right.Labels, errors, log.Warnings)
        {
            Notes = log.Notes,
            Heads = log.Heads,
            LeftRecords = isSound ? reader._terms.RecordsOf(MarketSide.Left, options) : [],
            RightRecords = isSound ? reader._terms.RecordsOf(MarketSide.Right, options) : [],
        };
    }

    private Table Open(TableSource source, TablePart part, bool holdsLists = false) =>
        new(source, _options, _log) { Part = part with { Files = _tables }, HoldsLists = holdsLists };

    private Table Open(TableSource source, MarketSide side) => Open(source, TablePart.OfSide(side, _options));

    private Market? ReadMarket()
    {
        if (_tables.Pairs is { } pairs)
        {
            return _options.HasRanks == true
                ? Join(_log.Attempt(() => PairListReader.ReadRanks(Open(pairs, MarketSide.Left))))
                : WithTerms(_log.Attempt(() => PairListReader.Read(Open(pairs, MarketSide.Left), _draft)));
        }

        if (_tables.Instance is { } text)
        {
            TextInstance? instance = _log.Attempt(() => TextInstance.Read(Open(text, TablePart.Plain)));
            return Join(instance is null ? null : [instance.Left, instance.Right]);
        }

        if (_tables is { LeftValues: { } leftValues, RightValues: { } rightValues }
            && AreMatrices(Open(leftValues, MarketSide.Left), Open(rightValues, MarketSide.Right)))
        {
            Matrix? left =
                _log.Attempt(() => MatrixReader.Read(Open(leftValues, MarketSide.Left), _draft.Codes, MarketSide.Left));
            Matrix? right =
                _log.Attempt(() => MatrixReader.Read(Open(rightValues, MarketSide.Right), _draft.Codes, MarketSide.Right));
            return WithTerms(IsSound ? _log.Attempt(() => MatrixJoin.Join(left!, right!, _draft)) : null);
        }

        KnownNames known = KnownNames.In(_tables.Capacities is { } capacities ? Open(capacities, TablePart.Plain) : null);
        Answers? first = ReadSide(MarketSide.Left, known);
        if (first is not null && _tables.HasFileOf(MarketSide.Right))
        {
            known.AddAgents(first.PossibleNames);
        }

        return Join([first, ReadSide(MarketSide.Right, known)]);
    }

    private bool AreMatrices(Table left, Table right) =>
        _options is { LeftNameColumn: null, RightNameColumn: null, Repeats: null, SkipColumns: null, Conflict: null }
        && _tables.Groups is null && MatrixDetection.ArePlain(left, right);

    private Answers? ReadSide(MarketSide side, KnownNames known)
    {
        bool isRanked = _tables.Ranks(side) is not null;
        return (_tables.Ranks(side) ?? _tables.Values(side)) is { } source
            ? _log.Attempt(() =>
                FormReader.Read(Open(source, TablePart.OfSide(side, _options), holdsLists: isRanked), side, isRanked, known))
            : null;
    }

    /// <summary>The market of the left and the right side's answers, in that order.</summary>
    private Market? Join(Answers?[]? sides)
    {
        SideJoin? join = IsSound ? new(sides![0], sides[1], _draft) : null;
        LabelSet[] expected = (join is null ? null : _log.Attempt(join.NameAgents)) ?? [];
        SeatList[] seats = ReadSeats(expected);
        if (!IsSound || !CheckOptions(KindOf(sides![0]), KindOf(sides[1])))
        {
            return null;
        }

        join!.Enrol(seats, _terms);
        return ReadPairTerms() ? Finish(join.Build(_terms.Pinned?.Pairs)) : null;

        static PreferenceKind KindOf(Answers? answers) =>
            answers is null or { IsOnlyOrder: true } ? PreferenceKind.Indifferent
            : answers.Values is null ? PreferenceKind.Ranks
            : PreferenceKind.Values;
    }

    /// <summary>A market that a pair list or two matrices gave whole, with the other files' terms.</summary>
    private Market? WithTerms(Market? market)
    {
        SeatList[] seats = ReadSeats(IsSound ? [_draft.Right, _draft.Left] : []);
        if (!IsSound || !CheckOptions(PreferenceKind.Values, PreferenceKind.Values))
        {
            return null;
        }

        seats = SeatList.UseIds(seats, _draft, _draft);
        _draft.UseIds(First);
        Array.ForEach(seats, _terms.AddToValues);
        return ReadPairTerms() ? Finish(market!) : null;
    }

    private SeatList[] ReadSeats(LabelSet[] expected)
    {
        SeatContext context = new(_draft, expected) { NameSide = _tables.HasFileOf(MarketSide.Right) ? null : MarketSide.Right };
        SeatList[] seats = (_tables.Capacities is { } capacities
            ? _log.Attempt(() => CapacityReader.Read(Open(capacities, TablePart.OfCapacities(_options)), context))
            : null) ?? [];
        if (_tables.Groups is { } groups)
        {
            LabelSet[] names = [.. seats.Select(GroupList.NamesIn).Where(each => each.Count > 0)];
            SeatContext ofGroups = new(_draft, names)
            {
                RightAgents = [.. expected.Take(1), .. seats.Select(list => list.Agents)],
                HasMembers = names.Length > 0,
            };
            _terms.GroupLimits =
                _log.Attempt(() => CapacityReader.Read(Open(groups, TablePart.OfGroups(_options)), ofGroups))?[0];
        }

        return seats;
    }

    private bool CheckOptions(PreferenceKind left, PreferenceKind right)
    {
        OptionChecks.Run(First, _tables, left, right);

        // A table of eligibility is read last, and may have the column.
        if (_tables.Eligible is null)
        {
            RefuseIdleSkips();
        }

        return IsSound;
    }

    private void RefuseIdleSkips()
    {
        foreach (string idle in (_options.SkipColumns ?? []).Except(_log.SkippedColumns))
        {
            First.Error(default, $"No form or table of capacities has a column {UserText.Quote(idle)} to pass over.");
        }
    }

    private bool ReadPairTerms()
    {
        _terms.Pinned = Read(_tables.Pinned, PairTable.Read);
        _terms.Forbidden = Read(_tables.Forbidden, PairTable.Read);
        _terms.Eligible = Read(_tables.Eligible, EligibilityReader.Read);
        return IsSound;

        T? Read<T>(TableSource? source, Func<Table, MarketDraft, T> read)
            where T : class =>
                IsSound && source is not null ? _log.Attempt(() => read(Open(source, TablePart.Plain), _draft)) : null;
    }

    /// <summary>Puts the terms on the market, and reports the options that have found nothing to act on in any table.</summary>
    private Market Finish(Market market)
    {
        market = _terms.Apply(market, First);
        RefuseIdleSkips();
        foreach (string idle in (_options.Rename?.Keys ?? []).Except(_log.Renamed))
        {
            string spelling = _options.Rename![idle].Trim();
            string cause = Renames.IsAnswer(spelling)
                ? $" in a place where {UserText.Quote(spelling)} is an answer. That spelling renames no agent."
                : $".{Spelling.Suggest(idle, [.. _draft.Left.Labels, .. _draft.Right.Labels])}";
            First.Error(
                default, $"{_options.NameAlone(InputOption.Rename)} names {UserText.Quote(idle)}, which no table has{cause}");
        }

        foreach (string idle in (_options.Conflict ?? []).Except(_log.Conflicts))
        {
            First.Warn(default, $"No rank or value is {UserText.Quote(idle)}, so {_options.NameAlone(InputOption.Conflict)} "
                + "forbids no pair by it.");
        }

        if (_options.Shift is { } shift)
        {
            First.Note($"Added {shift} to every value that is written. A pair that has none is still worth 0.");
        }

        return market;
    }
}
