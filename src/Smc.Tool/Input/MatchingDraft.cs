using Smc.Core;
using static System.FormattableString;

namespace Smc.Tool.Input;

/// <summary>Collects the pairs of a matching file, whatever its format, and reports those that do not fit the instance.</summary>
internal sealed class MatchingDraft(Instance<string, string> instance, Table table, Func<AgentNames, string, string?> find)
{
    private readonly AgentNames _left = new(instance.Left);
    private readonly AgentNames _right = new(instance.Right);
    private readonly Dictionary<(string Left, string Right), (Rational Weight, int Line)> _pairs = [];

    /// <summary>Reads a weight. Unlike a valuation it may be of any length, since an exact optimum can need thousands of digits.</summary>
    public static string? ReadWeight(ReadOnlySpan<char> text, out Rational weight) =>
        NumberText.Read(text, Limits.Exponent, out weight) ?? (weight.Sign < 0 ? "is negative" : null);

    public bool Knows(string name) => (find(_left, name) ?? find(_right, name)) is not null;

    /// <summary>Adds a pair. A null weight is one whose error has been reported.</summary>
    public void Add((string Name, CellPlace Place) left, (string Name, CellPlace Place) right, Rational? weight)
    {
        if ((Agent(left, _left, "left"), Agent(right, _right, "right")) is ({ } first, { } second)
            && !_pairs.TryAdd((first, second), (weight ?? 0, left.Place.Line)))
        {
            table.Error(left.Place, $"The pair of {UserText.Quote(first)} and {UserText.Quote(second)} is listed twice: "
                + Invariant($"on line {_pairs[(first, second)].Line} and on line {left.Place.Line}."));
        }
    }

    public Matching<string, string> ToMatching() => instance.CreateMatching(_pairs.Select(pair => (pair.Key.Left, pair.Key.Right, pair.Value.Weight)));

    private string? Agent((string Name, CellPlace Place) cell, AgentNames side, string sideName)
    {
        string? agent = find(side, cell.Name);
        if (agent is null)
        {
            string hint = Knows(cell.Name) ? " It is on the other side; the left agent comes first." : "";
            table.Error(cell.Place, $"{UserText.Quote(cell.Name)} is not one of the {sideName} agents.{hint}");
        }

        return agent;
    }
}
