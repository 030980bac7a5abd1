namespace Smc.Theory.Constructions;

/// <summary>
/// The graph of one of the paper's instances, drawn an edge at a time, each with its weight in the paper's matching.
/// </summary>
/// <param name="alpha">What a one-sided edge is worth to the agent who values it.</param>
internal sealed class Blueprint(Rational alpha)
{
    private readonly List<(string Left, string Right, Rational LeftValue, Rational RightValue)> _edges = [];
    private readonly List<(string, string, Rational)> _weights = [];

    public Rational Alpha => alpha;

    public void Edge(string left, string right, Rational leftValue, Rational rightValue, Rational weight = default)
    {
        _edges.Add((left, right, leftValue, rightValue));
        _weights.Add((left, right, weight));
    }

    public void Balanced(string left, string right, Rational weight = default) => Edge(left, right, 1, 1, weight);

    /// <summary>The paper's man-heavy edge.</summary>
    public void ForLeft(string left, string right, Rational weight = default) => Edge(left, right, alpha, 0, weight);

    /// <summary>The paper's woman-heavy edge.</summary>
    public void ForRight(string left, string right, Rational weight = default) => Edge(left, right, 0, alpha, weight);

    /// <summary>The instance, with shorter names first, so that m2 comes before m10.</summary>
    public Instance<string, string> ToInstance() =>
        Instance.FromPairs(InOrder(_edges.Select(edge => edge.Left)), InOrder(_edges.Select(edge => edge.Right)), _edges);

    public Matching<string, string> ToMatching(Instance<string, string> instance) => instance.CreateMatching(_weights);

    public Construction ToConstruction() => new(ToMatching(ToInstance()));

    private static IEnumerable<string> InOrder(IEnumerable<string> names) =>
        names.Distinct().OrderBy(name => name.Length).ThenBy(name => name, StringComparer.Ordinal);
}
