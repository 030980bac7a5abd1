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
    private bool _sawNumber;
    private bool _askedForScale;
    private bool _sawPoint;
    private bool _sawComma;
    private bool _askedForSeparator;

    public delegate string? Parser(ReadOnlySpan<char> text, out Rational value);

    public void Survey(TableRow row, int cell)
    {
        ReadOnlySpan<char> text = row[cell];
        if (!text.IsEmpty && char.IsLetter(text[0]))
        {
            SurveyWord(text);
            return;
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
    public double ReadValuation(TableRow row, int cell, MarketBuilder builder)
    {
        return _scale is null && TryReadPlain(row[cell], out double key) ? key : builder.Encode(ReadValue(row, cell));
    }

    /// <summary>The same valuation as a number.</summary>
    public Rational ReadValue(TableRow row, int cell)
    {
        ReadOnlySpan<char> text = row[cell];
        if (_scale?.Find(text) is { } value)
        {
            return value;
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

        return Read(row, cell, "value", ProblemKind.BadValue, MarketRules.ReadValuation) ?? 0;
    }

    /// <summary>Whether a cell is a number or a word of the scale.</summary>
    public bool IsValue(ReadOnlySpan<char> text) => NumberCell.IsNumber(text) || _scale?.Find(text) is not null;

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
        if (problem is null && (!isPercentage || (problem = MarketRules.CheckValuation(value /= 100)) is null))
        {
            return value;
        }

        string advice = noun != "value" ? ""
            : value.Sign < 0 ? table.Options.Advise("To keep a pair apart, list it", InputOption.Forbidden)
            : char.IsLetter(text[0]) ? table.Options.Advise("Give words values", InputOption.Scale)
            : "";
        table.Error(row.Place(cell), $"The {noun} {row.Quote(cell)} {problem}.{advice}", kind);
        return null;
    }

    private void SurveyWord(ReadOnlySpan<char> text)
    {
        if (_words.Count < MostWordsListed && !NumberCell.IsMissing(text) && _scale?.Find(text) is null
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
            table.Error(row.Place(cell), problem + table.Options.Advise("Give each word a value", InputOption.Scale),
                ProblemKind.BadValue);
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
