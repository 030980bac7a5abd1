using Smc.Core;
using static System.FormattableString;

namespace Smc.Hosting;

/// <summary>Collects the pairs of a matching file, whatever its format, and reports those that do not fit the instance.</summary>
/// <param name="left">The left agents' names.</param>
/// <param name="right">The right agents' names.</param>
/// <param name="table">Where problems go.</param>
internal sealed class MatchingDraft(IAgentFinder left, IAgentFinder right, Table table)
{
    private readonly Dictionary<(int Left, int Right), (Rational Weight, int Line)> _pairs = [];

    /// <summary>
    /// Reads a weight. Unlike a valuation it may be of any length, since an exact optimum can need thousands of digits.
    /// </summary>
    public static string? ReadWeight(ReadOnlySpan<char> text, out Rational weight) =>
        NumberText.Read(text, Limits.Exponent, out weight) ?? (weight.Sign < 0 ? "is negative" : null);

    /// <summary>Adds a pair. A null weight is one whose error has been reported.</summary>
    public void Add((string Name, CellPlace Place) leftCell, (string Name, CellPlace Place) rightCell, Rational? weight)
    {
        if ((Agent(leftCell, left, right), Agent(rightCell, right, left)) is ({ } first, { } second)
            && !_pairs.TryAdd((first, second), (weight ?? 0, leftCell.Place.Line)))
        {
            string pair = $"{UserText.Quote(left.Unique(first))} and {UserText.Quote(right.Unique(second))}";
            string lines = Invariant($"on line {_pairs[(first, second)].Line} and on line {leftCell.Place.Line}");
            table.Error(leftCell.Place, $"The pair of {pair} is listed twice: {lines}.");
        }
    }

    public Weights ToWeights() => new(_pairs.Select(pair => new PairWeight(pair.Key.Left, pair.Key.Right, pair.Value.Weight)));

    private int? Agent((string Name, CellPlace Place) cell, IAgentFinder side, IAgentFinder otherSide)
    {
        int? agent = side.Find(cell.Name);
        if (agent is null)
        {
            string hint = otherSide.Find(cell.Name) is null ? "" : " It is on the other side; the left agent comes first.";
            table.Error(cell.Place, side.Unknown(cell.Name) + hint);
        }

        return agent;
    }
}
