using System.Globalization;
using System.Text;
using Smc.Core;
using static System.FormattableString;

namespace Smc.Theory.Constructions;

/// <summary>Reads DIMACS CNF a word at a time, so that no input, however long its lines, needs much memory.</summary>
internal sealed class DimacsReader(TextReader reader)
{
    private const string Header = "p cnf VARIABLES CLAUSES";

    private (long Line, long Column) _next = (1, 1);
    private (long Line, long Column) _word;
    private int _current = ' ';

    public Formula Read()
    {
        if (NextWord() != "p" || NextWord() != "cnf")
        {
            throw Refuse($"The file must start with the line '{Header}'.");
        }

        int variables = NextCount();
        int clauses = NextCount();
        (long, long) header = _word;
        Formula formula = new(Clauses(variables), Refuse);
        _word = header;
        return (formula.VariableCount, formula.Clauses.Count) == (variables, clauses)
            ? formula
            : throw Refuse(Invariant(
                $"The header promises {variables} variables and {clauses} clauses, but the file has {formula}."));
    }

    private IEnumerable<int[]> Clauses(int variables)
    {
        List<int> clause = [];

        // The files of the SATLIB collection end at a percent sign.
        while (NextWord() is { } word and not "%")
        {
            if (!int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int literal)
                || literal > variables || literal < -variables)
            {
                string range = Invariant($"from -{variables} to {variables}");
                throw Refuse($"{UserText.Quote(word)} is not a literal {range}, or the 0 that ends a clause.");
            }

            if (literal != 0)
            {
                clause.Add(literal);
            }

            if (literal == 0 || clause.Count > 3)
            {
                yield return [.. clause];
                clause.Clear();
            }
        }

        if (clause.Count > 0)
        {
            yield return [.. clause];
        }
    }

    private int NextCount() => int.TryParse(NextWord(), NumberStyles.None, CultureInfo.InvariantCulture, out int count)
        ? count
        : throw Refuse($"A whole number is needed here, in '{Header}'.");

    /// <summary>The next word, or null at the end. A line whose first word starts with c is a comment.</summary>
    private string? NextWord()
    {
        while (IsSpace(_current) || (_current == 'c' && _next.Line > _word.Line))
        {
            bool isComment = _current == 'c';
            do
            {
                Advance();
            }
            while (isComment && _current is not ('\n' or '\r' or -1));
        }

        if (_current < 0)
        {
            return null;
        }

        _word = (_next.Line, _next.Column - 1);
        StringBuilder word = new();
        for (; _current >= 0 && !IsSpace(_current); Advance())
        {
            word.Append(word.Length < Limits.NumberLength
                ? (char)_current
                : throw Refuse(Invariant($"A word is longer than {Limits.NumberLength} characters.")));
        }

        return word.ToString();

        static bool IsSpace(int character) => character == '\uFEFF' || (character >= 0 && char.IsWhiteSpace((char)character));
    }

    private void Advance()
    {
        (int previous, _current) = (_current, reader.Read());
        _next = (previous, _current) switch
        {
            ('\r', '\n') => _next,
            (_, '\r' or '\n') => (_next.Line + 1, 1),
            _ => (_next.Line, _next.Column + 1),
        };
    }

    private FormatException Refuse(string problem) =>
        new(Invariant($"Line {Math.Max(_word.Line, 1)}, column {Math.Max(_word.Column, 1)}: {problem}"));
}
