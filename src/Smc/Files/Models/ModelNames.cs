using Smc.Core;

namespace Smc.Files.Models;

/// <summary>
/// Names for a model's variables and rows, such as <c>mu(Ada,Xi)</c>. An agent's label keeps only ASCII letters, digits and
/// underscores, and no name passes 100 characters, the least that the common solvers allow.
/// </summary>
internal sealed class ModelNames
{
    private const int LongestLabel = 32;

    private readonly Market _market;
    private readonly ModelLayout _layout;
    private readonly bool _hasThresholds;
    private readonly string[] _names;
    private readonly string[] _labels;

    public ModelNames(Market market, Func<int, string> leftName, Func<int, string> rightName, bool hasThresholds)
    {
        (_market, _layout, _hasThresholds) = (market, ModelLayout.Of(market), hasThresholds);
        _names = [.. Enumerable.Range(0, market.LeftCount).Select(leftName), .. Enumerable.Range(0, market.RightCount).Select(rightName)];
        _labels = [.. Labels(_names[..market.LeftCount]), .. Labels(_names[market.LeftCount..])];
    }

    /// <summary>A line for each agent whose label is not its name.</summary>
    public IEnumerable<string> Legend => Enumerable.Range(0, _names.Length)
        .Where(agent => _labels[agent] != _names[agent])
        .Select(agent => $"The {SideOf(agent)} agent {_labels[agent]} is {UserText.Quote(_names[agent])}.");

    public string Variable(int variable) =>
        variable < _layout.Utility(0) ? OfPair("mu", variable)
        : variable >= _layout.Choice(0) ? OfPair("y", variable - _layout.Choice(0))
        : $"{(variable < _layout.Utility(_market.LeftCount) ? 'u' : 'v')}({_labels[variable - _layout.Utility(0)]})";

    public string Row(int row)
    {
        int rest = row - _layout.ThresholdRow(0);
        return row < _layout.CapacityRow(0) ? OfAgent("utility", row)
            : rest < 0 ? OfAgent("capacity", row - _layout.CapacityRow(0))
            : _hasThresholds ? OfAgent("threshold", rest)
            : OfPair(rest % 2 == 0 ? "left_stable" : "right_stable", rest / 2);
    }

    /// <summary>Labels that would be equal, even if only to a reader that ignores case, get a point and the agent's number.</summary>
    private static IEnumerable<string> Labels(string[] names)
    {
        string[] stems =
            [.. names.Select(name => string.Concat(name.Take(LongestLabel).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_')))];
        ILookup<string, string> alike = stems.ToLookup(stem => stem, StringComparer.OrdinalIgnoreCase);
        return stems.Select((stem, index) => alike[stem].Count() == 1 && stem.Length > 0 ? stem : FormattableString.Invariant($"{stem}.{index + 1}"));
    }

    private string SideOf(int agent) => agent < _market.LeftCount ? "left" : "right";

    private string OfAgent(string kind, int agent) => $"{SideOf(agent)}_{kind}({_labels[agent]})";

    private string OfPair(string kind, int pair) => $"{kind}({_labels[_market.LeftOf(pair)]},{_labels[_market.RightAgentOf(pair)]})";
}
