using Smc.Core;

namespace Smc.Results.Explanations;

/// <summary>Explains the pairs of one matching at one ε. The verdicts are the stability check's own.</summary>
internal sealed class Explainer
{
    private readonly StabilityCheck _check;
    private readonly Market _market;

    public Explainer(StabilityCheck check, Rational epsilon, SeatRule rule)
    {
        (_check, _market, Epsilon, Rule) = (check, check.Market, epsilon, rule);
        SeatUtilities = check.SeatUtilities(rule);
        ContentKeys = check.ContentKeys(SeatUtilities, epsilon);
    }

    public Rational Epsilon { get; }

    public SeatRule Rule { get; }

    public Rational[] SeatUtilities { get; }

    /// <inheritdoc cref="StabilityCheck.ContentKeys"/>
    public Key[] ContentKeys { get; }

    public PairExplanation Explain(int left, int right, string leftName, string rightName)
    {
        (leftName, rightName) = (UserText.Printable(leftName), UserText.Printable(rightName));
        int pair = _market.Find(left, right);
        int rightAgent = _market.AgentOfRight(right);
        (AgentExplanation ofLeft, AgentExplanation ofRight) = (Compare(left, pair), Compare(rightAgent, pair));
        string first = Clause(left, ofLeft, leftName, rightName);
        string second = Clause(rightAgent, ofRight, rightName, leftName);
        string sentence = $"{leftName} and {rightName} " + (ofLeft.WouldGain, ofRight.WouldGain) switch
        {
            (true, true) => $"block the matching: {first}, and {second}.",
            (true, false) => $"have no grounds to leave: {first}, but {second}.",
            (false, true) => $"have no grounds to leave: {second}, but {first}.",
            (false, false) => $"have no grounds to leave: {first}, and {second}.",
        };
        return new PairExplanation(_check.Weights[left, right], ofLeft, ofRight, sentence);
    }

    private AgentExplanation Compare(int agent, int pair) =>
        new(SeatUtilities[agent], pair < 0 ? 0 : _market.ValueTo(agent, pair), pair >= 0 && _market.KeyTo(agent, pair) > ContentKeys[agent]);

    private string Clause(int agent, AgentExplanation side, string name, string partner)
    {
        if (_market.Capacity(agent) == 0)
        {
            return $"{name} has no seats";
        }

        (string now, string offer) = Figures.Compared(side.Utility, side.Value);
        now += _market.Capacity(agent) == 1 ? "" : Rule == SeatRule.Worst ? " in its worst seat" : " a seat";
        return side.WouldGain ? $"{name} gets {now} and would get {(now == offer ? "slightly more" : offer)} with {partner}"
            : side.Utility == side.Value ? $"{name} gets {now}, as much as with {partner}"
            : side.Utility > side.Value ? $"{name} gets {now}, more than the {offer} with {partner}"
            : $"{name} gets {now}, within ε = {Figures.Of(Epsilon)} of the {offer} with {partner}";
    }
}
