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

    /// <summary>Reads tables that are <see cref="TableSet.IsComplete"/>.</summary>
    public static TableResult Read(TableSet tables, InputOptions options)
    {
        TableReader reader = new(tables, options);
        ProblemLog log = reader._log;
        Market? market = log.Attempt(reader.ReadMarket);
        InputProblem[] errors =
            [.. log.Errors.GroupBy(error => error.File).SelectMany(file => file.OrderBy(error => error.Line))];
        return new(
            errors.Length == 0 ? market : null, reader._draft.Left.Labels, reader._draft.Right.Labels, errors, log.Warnings)
        {
            Notes = log.Notes,
            LeftRecords = reader._terms.RecordsOf(MarketSide.Left),
            RightRecords = reader._terms.RecordsOf(MarketSide.Right),
        };
    }

    public static TableResult ReadPairs(TableSource pairs, TableSource? capacities, InputOptions options) =>
        Read(new TableSet { Pairs = pairs, Capacities = capacities }, options);

    public static TableResult ReadMatrices(
        TableSource leftValues, TableSource rightValues, TableSource? capacities, InputOptions options) =>
        Read(new TableSet { LeftValues = leftValues, RightValues = rightValues, Capacities = capacities }, options);

    private Table Open(TableSource source) => new(source, _options, _log);

    private Market? ReadMarket()
    {
        if (_tables.Pairs is { } pairs)
        {
            return _options.HasRanks == true
                ? Join(_log.Attempt(() => PairListReader.ReadRanks(Open(pairs))))
                : WithTerms(_log.Attempt(() => PairListReader.Read(Open(pairs), _draft)));
        }

        if (_tables.Instance is { } text)
        {
            return Join(
                _log.Attempt(() => TextInstance.Read(Open(text))) is { } instance ? [instance.Left, instance.Right] : null);
        }

        if (_tables is { LeftValues: { } leftValues, RightValues: { } rightValues } && AreMatrices(leftValues, rightValues))
        {
            Matrix? left = _log.Attempt(() => MatrixReader.Read(Open(leftValues), _draft.Codes, MarketSide.Left));
            Matrix? right = _log.Attempt(() => MatrixReader.Read(Open(rightValues), _draft.Codes, MarketSide.Right));
            return WithTerms(IsSound ? _log.Attempt(() => MatrixJoin.Join(left!, right!, _draft)) : null);
        }

        KnownNames known = KnownNames.In(_tables.Capacities, _options);
        Answers? first = ReadSide(MarketSide.Left, known);
        if (first is not null && (_tables.RightRanks ?? _tables.RightValues) is not null)
        {
            known.Add(first.PossibleNames);
        }

        return Join([first, ReadSide(MarketSide.Right, known)]);
    }

    /// <summary>Two plain matrices are read in a way that is faster and leaner than that of forms.</summary>
    private bool AreMatrices(TableSource left, TableSource right)
    {
        bool hasFormOptions = _options is not { LeftNameColumn: null, RightNameColumn: null, Repeats: null, SkipColumns: null };
        return !hasFormOptions && _tables.Groups is null && !IsForm(left) && !IsForm(right);

        bool IsForm(TableSource source)
        {
            // Whatever is wrong with the file is found again by its reading.
            ProblemLog ignored = new();
            Table table = new(source, _options, ignored);
            return ignored.Attempt(() => FormReader.IsMoreThanMatrix(table) ? table : null) is not null;
        }
    }

    private Answers? ReadSide(MarketSide side, KnownNames known)
    {
        bool isRanked = _tables.Ranks(side) is not null;
        return (_tables.Ranks(side) ?? _tables.Values(side)) is { } source
            ? _log.Attempt(
                () => FormReader.Read(new Table(source, _options, _log) { HoldsLists = isRanked }, side, isRanked, known))
            : null;
    }

    /// <summary>The market of the left and the right side's answers, in that order.</summary>
    private Market? Join(Answers?[]? sides)
    {
        SideJoin? join = IsSound ? new(sides![0], sides[1], _draft) : null;
        LabelSet[] expected = (join is null ? null : _log.Attempt(join.NameAgents)) ?? [];
        SeatList? seats = ReadSeats(expected);
        if (!IsSound || !CheckOptions(KindOf(sides![0]), KindOf(sides[1])))
        {
            return null;
        }

        join!.Enrol(seats, _terms);
        return ReadPairTerms() ? _terms.Apply(join.Build(_terms.Pinned?.Pairs)) : null;

        static PreferenceKind KindOf(Answers? answers) =>
            answers is null ? PreferenceKind.Indifferent : answers.Values is null ? PreferenceKind.Ranks : PreferenceKind.Values;
    }

    /// <summary>A market that a pair list or two matrices gave whole, with the other files' terms.</summary>
    private Market? WithTerms(Market? market)
    {
        SeatList? seats = ReadSeats(IsSound ? [_draft.Right, _draft.Left] : []);
        if (!IsSound || !CheckOptions(PreferenceKind.Values, PreferenceKind.Values))
        {
            return null;
        }

        if (seats is not null)
        {
            _terms.AddToValues(seats);
        }

        return ReadPairTerms() ? _terms.Apply(market!) : null;
    }

    private SeatList? ReadSeats(LabelSet[] expected)
    {
        MarketSide? side = (_tables.RightRanks ?? _tables.RightValues) is null ? MarketSide.Right : null;
        SeatList? seats = _tables.Capacities is { } capacities
            ? _log.Attempt(() => CapacityReader.Read(Open(capacities), side, expected))
            : null;
        if (_tables.Groups is { } groups)
        {
            _terms.GroupLimits = _log.Attempt(
                () => CapacityReader.Read(Open(groups), side: null, seats is null ? [] : [GroupList.NamesIn(seats)]));
        }

        return seats;
    }

    private bool CheckOptions(PreferenceKind left, PreferenceKind right)
    {
        Table first = Open(_tables.First);
        OptionChecks.Run(first, _tables, left, right);
        foreach (string idle in (_options.SkipColumns ?? []).Except(_log.SkippedColumns))
        {
            first.Error(default, $"No form or table of capacities has a column {UserText.Quote(idle)} to pass over.");
        }

        return IsSound;
    }

    private bool ReadPairTerms()
    {
        _terms.Pinned = IsSound && _tables.Pinned is { } pinned ? _log.Attempt(() => PairTable.Read(Open(pinned), _draft)) : null;
        _terms.Forbidden = IsSound && _tables.Forbidden is { } forbidden
            ? _log.Attempt(() => PairTable.Read(Open(forbidden), _draft))
            : null;
        return IsSound;
    }
}
