namespace Smc.Core;

/// <summary>
/// The two programs of "Stable Fractional Matchings", in the order of <see cref="ModelLayout"/>. The market must be
/// <see cref="Market.Usable"/>. An agent's utility variable counts all of its seats.
/// </summary>
internal static class PaperModels
{
    private const double Infinity = double.PositiveInfinity;

    /// <summary>
    /// Why the programs cannot state a market's terms, or null if they can. The market is the whole one, with its pins.
    /// </summary>
    public static string? Refusal(Market market)
    {
        string? term = market.HasGroups ? "groups"
            : market.Terms.Minimums is not null ? "minimums"
            : market.HasSeatsOnBothSides ? "seats on both sides"
            : null;
        return term is null
            ? null
            : $"The paper's programs cannot state {term}. Solve this instance with Smc, or leave them out.";
    }

    /// <summary>OPT-Stab: for each pair, u ≥ U·y and v ≥ V·(1 − y), with U and V times the agent's capacity.</summary>
    public static ModelData OptStab(Market market)
    {
        ModelLayout layout = ModelLayout.Of(market);
        ModelBuilder model = Matchings(market);
        for (int left = 0; left < market.LeftCount; left++)
        {
            for (int pair = market.FirstPair[left]; pair < market.FirstPair[left + 1]; pair++)
            {
                int right = market.RightAgentOf(pair);
                int choice = model.AddVariable(objective: 0, upper: 1, isInteger: true);
                double leftDemand = market.LeftKeys[pair].Estimate * market.Capacity(left);
                double rightDemand = market.RightKeys[pair].Estimate * market.Capacity(right);
                model.AddRow(0, Infinity, [(layout.Utility(left), 1), (choice, -leftDemand)]);
                model.AddRow(rightDemand, Infinity, [(layout.Utility(right), 1), (choice, rightDemand)]);
            }
        }

        return model.Build();
    }

    /// <summary>OPT-Thresh with every threshold 0. A solver sets a threshold as the lower bound of its row.</summary>
    public static ModelData OptThresh(Market market)
    {
        ModelLayout layout = ModelLayout.Of(market);
        ModelBuilder model = Matchings(market);
        for (int agent = 0; agent < market.AgentCount; agent++)
        {
            model.AddRow(0, Infinity, [(layout.Utility(agent), 1)]);
        }

        return model.Build();
    }

    /// <summary>OPT-Stab for ε-stability: each demand in a stability row is multiplied by 1 − ε.</summary>
    public static ModelData WithEpsilon(ModelData optStab, ModelLayout layout, Rational epsilon)
    {
        if (epsilon.IsZero)
        {
            return optStab;
        }

        double share = (1 - epsilon).ToDouble();
        return optStab with
        {
            RowLower = [.. optStab.RowLower.Select((lower, row) => row >= layout.LeftStabilityRow(0) ? lower * share : lower)],
            TermCoefficients = [.. optStab.TermCoefficients.Select((coefficient, term) =>
                optStab.TermVariables[term] >= layout.Choice(0) ? coefficient * share : coefficient)],
        };
    }

    /// <summary>
    /// A program of the open seats, and after it a weight for each of the whole market's pins, which a row holds at 1. Its
    /// optimum is then the welfare of the whole market.
    /// </summary>
    public static ModelData WithPins(ModelData model, Market market)
    {
        PairSet pins = market.Terms.Pinned;
        if (pins.Count == 0)
        {
            return model;
        }

        double[] ones = [.. pins.Select(_ => 1.0)];
        IEnumerable<Rational> worth =
            pins.Select(pin => market.LeftValue(pin.Left, pin.Right) + market.RightValue(pin.Left, pin.Right));
        return new ModelData(
            Objective: [.. model.Objective, .. worth.Select(value => value.ToDouble())],
            Upper: [.. model.Upper, .. pins.Select(_ => Infinity)],
            IsInteger: [.. model.IsInteger, .. new bool[pins.Count]],
            RowLower: [.. model.RowLower, .. ones],
            RowUpper: [.. model.RowUpper, .. ones],
            FirstTerm: [.. model.FirstTerm, .. Enumerable.Range(model.TermVariables.Length + 1, pins.Count)],
            TermVariables: [.. model.TermVariables, .. Enumerable.Range(model.VariableCount, pins.Count)],
            TermCoefficients: [.. model.TermCoefficients, .. ones]);
    }

    /// <summary>What both programs share: the most welfare over all fractional matchings.</summary>
    private static ModelBuilder Matchings(Market market)
    {
        ModelBuilder model = new();
        List<int>[] pairsOf = [.. Enumerable.Range(0, market.AgentCount).Select(_ => new List<int>())];
        for (int left = 0; left < market.LeftCount; left++)
        {
            for (int pair = market.FirstPair[left]; pair < market.FirstPair[left + 1]; pair++)
            {
                model.AddVariable(objective: 0, Infinity, isInteger: false);
                pairsOf[left].Add(pair);
                pairsOf[market.RightAgentOf(pair)].Add(pair);
            }
        }

        for (int agent = 0; agent < market.AgentCount; agent++)
        {
            int utility = model.AddVariable(objective: 1, Infinity, isInteger: false);
            model.AddRow(0, 0, pairsOf[agent].Select(pair => (pair, -market.KeyTo(agent, pair).Estimate)).Prepend((utility, 1)));
        }

        for (int agent = 0; agent < market.AgentCount; agent++)
        {
            model.AddRow(-Infinity, market.Capacity(agent), pairsOf[agent].Select(pair => (pair, 1.0)));
        }

        return model;
    }
}
