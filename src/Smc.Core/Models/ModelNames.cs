namespace Smc.Core;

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

    public ModelNames(Market usable, Func<int, string> leftName, Func<int, string> rightName, bool hasThresholds)
    {
        (_market, _layout, _hasThresholds) = (usable, ModelLayout.Of(usable), hasThresholds);
        string[] left = [.. Enumerable.Range(0, usable.LeftCount).Select(leftName)];
        string[] right = [.. Enumerable.Range(0, usable.RightCount).Select(rightName)];
        _names = [.. left, .. right];
        _labels = [.. Labels(left), .. Labels(right)];
    }

    /// <summary>The pairs that <see cref="PaperModels.WithPins"/> has added.</summary>
    public AgentPair[] Pins { get; init; } = [];

    /// <summary>A line for each agent whose label is not its name.</summary>
    public IEnumerable<string> Legend => Enumerable.Range(0, _names.Length)
        .Where(agent => _labels[agent] != _names[agent])
        .Select(agent => $"The {SideOf(agent)} agent {_labels[agent]} is {UserText.Quote(_names[agent])}.");

    public string Variable(int variable)
    {
        int firstPin = _layout.Choice(_hasThresholds ? 0 : _layout.PairCount);
        return variable < _layout.Utility(0) ? OfPair("mu", variable)
            : variable >= firstPin ? OfPair("mu", Pins[variable - firstPin])
            : variable >= _layout.Choice(0) ? OfPair("y", variable - _layout.Choice(0))
            : $"{(variable < _layout.Utility(_market.LeftCount) ? 'u' : 'v')}({_labels[variable - _layout.Utility(0)]})";
    }

    public string Row(int row)
    {
        int rest = row - _layout.ThresholdRow(0);
        int firstPin = _hasThresholds ? _layout.ThresholdRow(_layout.AgentCount) : _layout.LeftStabilityRow(_layout.PairCount);
        return row < _layout.CapacityRow(0) ? OfAgent("utility", row)
            : rest < 0 ? OfAgent("capacity", row - _layout.CapacityRow(0))
            : row >= firstPin ? OfPair("pinned", Pins[row - firstPin])
            : _hasThresholds ? OfAgent("threshold", rest)
            : OfPair(rest % 2 == 0 ? "left_stable" : "right_stable", rest / 2);
    }

    /// <summary>
    /// Labels that would be equal, even if only to a reader that ignores case, get a point and the agent's number.
    /// </summary>
    private static IEnumerable<string> Labels(string[] names)
    {
        string[] stems = [.. names.Select(name => string.Concat(name.Take(LongestLabel).Select(Plain)))];
        ILookup<string, string> alike = stems.ToLookup(stem => stem, StringComparer.OrdinalIgnoreCase);
        return stems.Select((stem, index) =>
            alike[stem].Count() == 1 && stem.Length > 0 ? stem : FormattableString.Invariant($"{stem}.{index + 1}"));

        static char Plain(char letter) => letter < 128 && char.IsLetterOrDigit(letter) ? letter : '_';
    }

    private string SideOf(int agent) => agent < _market.LeftCount ? "left" : "right";

    private string OfAgent(string kind, int agent) => $"{SideOf(agent)}_{kind}({_labels[agent]})";

    private string OfPair(string kind, int pair) => OfPair(kind, new AgentPair(_market.LeftOf(pair), _market.Rights[pair]));

    private string OfPair(string kind, AgentPair pair) =>
        $"{kind}({_labels[pair.Left]},{_labels[_market.AgentOfRight(pair.Right)]})";
}
