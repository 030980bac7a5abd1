using Smc.Results.Explanations;

namespace Smc;

public sealed partial class Matching<TLeft, TRight>
{
    // Kept because pairs tend to be explained in runs, and making one takes a pass over the agents.
    private Explainer? _lastExplainer;

    /// <summary>Why two agents have no grounds to leave for each other, or why they block, in numbers and in a sentence.</summary>
    /// <param name="left">Any left agent.</param>
    /// <param name="right">Any right agent.</param>
    /// <param name="epsilon">At least 0 and less than 1. For a solution, pass its <see cref="Solution.Epsilon"/>.</param>
    /// <param name="rule">How an agent with several seats judges. <see cref="SeatRule.Worst"/> needs an integral matching.</param>
    public PairExplanation Explain(TLeft left, TRight right, Rational epsilon = default, SeatRule rule = SeatRule.Average)
    {
        Explainer? explainer = _lastExplainer;
        if (explainer is null || explainer.Epsilon != epsilon || explainer.Rule != rule)
        {
            _lastExplainer = explainer = new Explainer(Check, Valid(epsilon), Valid(rule));
        }

        return explainer.Explain(LeftAgent(left), Instance.RightAgents.IndexOf(right), Instance.LeftName(left), Instance.RightName(right));
    }
}
