using Smc.Core;
using Smc.Results.Explanations;

namespace Smc;

public sealed partial class Matching<TLeft, TRight>
{
    // Kept because pairs tend to be explained in runs, and making one takes a pass over the agents.
    private Explainer? _lastExplainer;

    /// <summary>
    /// Why two agents have no grounds to leave for each other, or why they block, in numbers and in a sentence.
    /// </summary>
    /// <param name="left">Any left agent.</param>
    /// <param name="right">Any right agent.</param>
    /// <param name="epsilon">At least 0 and less than 1.</param>
    /// <param name="rule">
    /// How an agent with several seats judges. With seats on both sides, or groups, it is the worst seat.
    /// </param>
    /// <seealso cref="Solution{TLeft, TRight}.Explain"/>
    public PairExplanation Explain(
        TLeft left, TRight right, Rational epsilon = default, SeatRule rule = QuestionRules.DefaultSeats) =>
        ExplainIn(Vocabulary.Library, left, right, epsilon, rule);

    internal PairExplanation ExplainIn(Vocabulary words, TLeft left, TRight right, Rational epsilon, SeatRule rule)
    {
        Explainer? explainer = _lastExplainer;
        rule = explainer?.Judge.Rule == rule ? rule : Valid(rule);
        if (explainer is null || explainer.Judge.Epsilon != epsilon || explainer.Judge.Rule != rule || explainer.Words != words)
        {
            _lastExplainer = explainer = new Explainer(new PairJudge(Check, Valid(epsilon), rule), words);
        }

        int leftIndex = Instance.LeftAgents.IndexOf(left);
        int rightIndex = Instance.RightAgents.IndexOf(right);
        return explainer.Explain(
            leftIndex, rightIndex, Instance.LeftAgents.ShownAt(leftIndex), Instance.RightAgents.ShownAt(rightIndex));
    }
}

public sealed partial class Solution<TLeft, TRight>
{
    /// <summary>Explains a pair of the <see cref="Matching"/> at the ε and by the seat rule that it was verified for.</summary>
    /// <param name="left">Any left agent.</param>
    /// <param name="right">Any right agent.</param>
    public PairExplanation Explain(TLeft left, TRight right) => Matching.Explain(left, right, Epsilon, Seats);
}
