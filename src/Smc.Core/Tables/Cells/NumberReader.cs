namespace Smc.Core;

/// <summary>
/// Reads one table's numbers. Every number is first shown to <see cref="Survey"/>, so that a <c>1,234</c> is read as the
/// table's other numbers imply, wherever they stand, or else is refused.
/// </summary>
internal sealed class NumberReader(Table table)
{
    private const int ShortDecimalDigits = NumberText.SignificantDigits;
    private const int MostWordsListed = 12;

    private readonly WordScale? _scale = WordScale.Of(table.Options);
    private readonly List<string> _words = [];
    private readonly bool _readsAsWritten = table.Options is { Scale: null, Shift: null };
    private readonly SortedSet<Rational> _lowestNegatives = [];
    private readonly HashSet<string> _offered = [];
    private bool _sawNumber;
    private bool _askedForScale;
    private bool _sawPoint;
    private bool _sawComma;
    private bool _askedForSeparator;

    public delegate string? Parser(ReadOnlySpan<char> text, out Rational value);

    public void Survey(TableRow row, int cell)
    {
        ReadOnlySpan<char> text = row[cell];
        if (table.IsConflict(text))
        {
            return;
        }

        if (!text.IsEmpty && char.IsLetter(text[0]))
        {
            SurveyWord(text);
            return;
        }

        if (text is ['-' or '−', _, ..])
        {
            SurveyNegative(text);
        }

        _sawNumber = _sawNumber || !NumberCell.IsMissing(text);
        int mark = text.LastIndexOfAny('.', ',');
        if (mark >= 0 && !(text[mark] == '.' ? _sawPoint : _sawComma) && !row.IsTypedNumber(cell)
            && NumberCell.DecimalSeparatorOf(text) is ('.' or ',') and char separator && NumberCell.IsNumber(text))
        {
            _sawPoint |= separator == '.';
            _sawComma |= separator == ',';
        }
    }

    /// <summary>
    /// A valuation as a code of <paramref name="builder"/>. It is 0 if the cell has no value, or has an error, which is
    /// reported.
    /// </summary>
    public double ReadValuation(TableRow row, int cell, MarketBuilder builder) =>
        _readsAsWritten && TryReadPlain(row[cell], out double key) ? key : builder.Encode(ReadValue(row, cell));

    /// <summary>The same valuation as a number.</summary>
    public Rational ReadValue(TableRow row, int cell)
    {
        ReadOnlySpan<char> text = row[cell];
        if (OfWord(text) is { } word)
        {
            return Shifted(row, cell, word);
        }

        if (NumberCell.IsMissing(text))
        {
            return 0;
        }

        if (char.IsLetter(text[0]) && (_scale is not null || (!_sawNumber && _words.Count > 1)))
        {
            AskForScale(row, cell);
            return 0;
        }

        return Read(row, cell, "value", ProblemKind.BadValue, ReadSigned) is { } value ? Shifted(row, cell, value) : 0;
    }

    /// <summary>Whether a cell is a number, a word of the scale or the mark of a conflict.</summary>
    public bool IsValue(ReadOnlySpan<char> text) =>
        NumberCell.IsNumber(text) || OfWord(text) is not null || table.IsConflict(text);

    /// <summary>Reads a number as a valuation is read, but also a negative one.</summary>
    public static string? ReadSigned(ReadOnlySpan<char> text, out Rational value) =>
        MarketRules.ReadValuation(text, out value) is { } problem && value.Sign >= 0 ? problem : null;

    /// <summary>
    /// A number that <paramref name="parse"/> accepts, or null after reporting why "the <paramref name="noun"/>" is not
    /// one.
    /// </summary>
    public Rational? Read(TableRow row, int cell, string noun, ProblemKind kind, Parser parse)
    {
        ReadOnlySpan<char> text = row[cell];
        char separator = row.IsTypedNumber(cell) ? '.' : table.Options.DecimalSeparator ?? NumberCell.DecimalSeparatorOf(text);
        if (separator == NumberCell.Ambiguous && (separator = Implied(text.IndexOf('.') >= 0)) == NumberCell.Ambiguous)
        {
            AskForSeparator(row, cell);
            return null;
        }

        string? plain = NumberCell.Rewrite(text, separator == ',' ? ',' : '.', out bool isPercentage);
        if (plain is null && NumberCell.IsNumber(text))
        {
            table.Error(row.Place(cell),
                $"The {noun} {row.Quote(cell)} is not a number when the decimal separator is '{separator}'.", kind);
            return null;
        }

        string? problem = parse((plain ?? "?").AsSpan(), out Rational value);
        if (problem is null && (!isPercentage || (problem = MarketRules.CheckValuation(Rational.Abs(value /= 100))) is null))
        {
            return value;
        }

        string advice = noun == "value" && char.IsLetter(text[0])
            ? table.Options.Advise("Give words values", InputOption.Scale)
                + Once(ConflictMarks.Offer(text.ToString(), table.Options))
            : "";
        table.Error(row.Place(cell), $"The {noun} {row.Quote(cell)} {problem}.{advice}", kind);
        return null;
    }

    /// <summary>The offers, unless an earlier error of this table has made them.</summary>
    private string Once(string offers) => _offered.Add(offers) ? offers : "";

    /// <summary>The value of a word of the scale, or of a word that is renamed to one or to a number.</summary>
    private Rational? OfWord(ReadOnlySpan<char> text)
    {
        if (table.Options.Rename is null || NumberCell.IsNumber(text))
        {
            return _scale?.Find(text);
        }

        string renamed = table.RenamedWords(text.ToString());
        return _scale?.Find(renamed.AsSpan()) ?? (Rational.TryParse(renamed, out Rational number) ? number : (Rational?)null);
    }

    /// <summary>A value with <see cref="InputOptions.Shift"/> added, or 0 after reporting that the sum is no valuation.</summary>
    private Rational Shifted(TableRow row, int cell, Rational value)
    {
        InputOptions options = table.Options;
        Rational sum = options.Shift is { } shift ? value + shift : value;
        if (MarketRules.CheckValuation(sum) is not { } problem)
        {
            return sum;
        }

        string shifted = options.Shift is null ? "" : $", with {options.Shift} added,";
        string advice =
            sum.Sign < 0 ? options.Advise("To keep a pair apart, list it", InputOption.Forbidden) + Once(OfferShifts()) : "";
        table.Error(row.Place(cell), $"The value {row.Quote(cell)}{shifted} {problem}.{advice}", ProblemKind.BadValue);
        return 0;
    }

    /// <summary>With bids of 20, -5 and -100: add 101 to all, or forbid the pairs of -100 and add 6.</summary>
    private string OfferShifts()
    {
        if (_lowestNegatives.ToList() is not [Rational lowest, ..] negatives)
        {
            return "";
        }

        Setting conflict = new(InputOption.Conflict, Written(lowest));
        return table.Options.Offer("If it is only a low value, raise them all", Above(lowest))
            + table.Options.Offer(
                $"If {conflict.Value} forbids a pair", negatives.Count > 1 ? [conflict, Above(negatives[1])] : [conflict]);

        static Setting Above(Rational least) => new(InputOption.Shift, Written(1 - least));

        static string Written(Rational number) => FormattableString.Invariant($"{number.ToDouble():G12}");
    }

    private void SurveyNegative(ReadOnlySpan<char> text)
    {
        string? plain = NumberCell.Rewrite(text, NumberCell.DecimalSeparatorOf(text) == ',' ? ',' : '.', out bool isPercentage);
        if (ReadSigned(plain.AsSpan(), out Rational value) is null && value.Sign < 0
            && _lowestNegatives.Add(isPercentage ? value / 100 : value)
            && _lowestNegatives.Count > 2)
        {
            _lowestNegatives.Remove(_lowestNegatives.Max);
        }
    }

    private void SurveyWord(ReadOnlySpan<char> text)
    {
        if (_words.Count < MostWordsListed && !NumberCell.IsMissing(text) && OfWord(text) is null
            && text.ToString() is var word && !_words.Contains(word, StringComparer.OrdinalIgnoreCase))
        {
            _words.Add(word);
        }
    }

    private void AskForScale(TableRow row, int cell)
    {
        if (!_askedForScale)
        {
            _askedForScale = true;
            string words = string.Join(", ", _words.Select(UserText.Quote).DefaultIfEmpty(row.Quote(cell)));
            string problem = _scale is null ? $"The values are words: {words}." : $"The scale has no value for {words}.";
            IEnumerable<string> known = table.Options.Scale?.Keys ?? [];
            string advice = table.Options.Advise("Give each word a value", InputOption.Scale)
                + Spelling.SuggestWord(row[cell].ToString(), known, table.Options);
            table.Error(row.Place(cell), problem + advice, ProblemKind.BadValue);
        }
    }

    /// <summary>
    /// The fast way for the usual cell: a few digits, with at most one separator, which is the table's decimal separator.
    /// </summary>
    private bool TryReadPlain(ReadOnlySpan<char> text, out double key)
    {
        key = 0;
        long digits = 0;
        long scale = 0;
        foreach (char character in text)
        {
            if (character is >= '0' and <= '9' && digits < 100_000_000_000)
            {
                digits = (digits * 10) + (character - '0');
                scale *= 10;
            }
            else if (scale == 0 && text.Length > 1
                && character == (table.Options.DecimalSeparator ?? Implied(character == '.')) && character is '.' or ',')
            {
                scale = 1;
            }
            else
            {
                return false;
            }
        }

        // Both are exact as doubles, so the quotient is the double nearest to the value, which is its key.
        key = scale == 0 ? digits : (double)digits / scale;
        return text.Length <= ShortDecimalDigits + 2;
    }

    private char Implied(bool hasPoint) => (_sawPoint, _sawComma) switch
    {
        (true, false) => '.',
        (false, true) => ',',
        (false, false) when hasPoint && table.Source.ImpliesDecimalPoint => '.',
        _ => NumberCell.Ambiguous,
    };

    private void AskForSeparator(TableRow row, int cell)
    {
        if (!_askedForSeparator)
        {
            _askedForSeparator = true;
            table.Error(row.Place(cell),
                $"The number {row.Quote(cell)} may have a decimal separator or a thousands separator, and the table's "
                + "other numbers do not settle which."
                + table.Options.Advise("Give the decimal separator", InputOption.DecimalSeparator));
        }
    }
}
