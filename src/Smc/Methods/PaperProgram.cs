using Smc.Certification;
using Smc.Core;

namespace Smc.Methods;

/// <summary>One of the paper's models in units that a back end can work in, and how far its answers can be trusted.</summary>
/// <param name="Model">The model to load.</param>
/// <param name="WelfareUnit">The welfare that one unit of its objective stands for.</param>
/// <param name="UtilityUnits">The utility that one unit of each agent's variable stands for.</param>
/// <param name="Doubt">The welfare that the back end's tolerances could hide.</param>
internal sealed record PaperProgram(ModelData Model, double WelfareUnit, double[] UtilityUnits, double Doubt)
{
    // The back end's tolerances are absolute, near 1e-7. Outside this range a model is rescaled.
    private const double SmallestPlain = 1e-2;
    private const double LargestPlain = 1e4;

    // A valuation below this part of the agent's largest is as good as invisible to the back end.
    private const double Faint = 1e-5;

    public static PaperProgram For(Problem problem, ModelData model)
    {
        Market market = problem.Market;
        (double smallest, double largest) = (market.Profile.Smallest.ToDouble(), market.Profile.Largest.ToDouble());
        bool isWide = smallest < Faint * largest;
        if (smallest >= SmallestPlain && largest <= LargestPlain && !isWide)
        {
            return new PaperProgram(model, 1, [.. Enumerable.Repeat(1.0, market.AgentCount)], 0);
        }

        double doubt = isWide ? 10 * Faint * largest * market.AgentCount : 0;
        return new PaperProgram(Rescale(model, ModelLayout.Of(market), problem.Units), problem.Units.OfWelfare, problem.Units.OfAgent, doubt);
    }

    /// <summary>An upper bound on welfare, from a bound on the objective.</summary>
    public double WelfareBound(double objective) => (objective * WelfareUnit) + Doubt;

    /// <summary>
    /// Measures each utility in the agent's largest valuation. Faint valuations are rounded up where they are received and
    /// down where they are demanded, so the result is a relaxation that the back end can be trusted with.
    /// </summary>
    private static ModelData Rescale(ModelData model, ModelLayout layout, Magnitudes units)
    {
        (double[] objective, double[] lower, double[] coefficients) = ([.. model.Objective], [.. model.RowLower], [.. model.TermCoefficients]);
        for (int agent = 0; agent < layout.AgentCount; agent++)
        {
            objective[layout.Utility(agent)] = units.OfAgent[agent] / units.OfWelfare;
        }

        for (int row = 0; row < model.RowCount; row++)
        {
            bool isCapacityRow = row >= layout.CapacityRow(0) && row < layout.CapacityRow(layout.AgentCount);
            if (!isCapacityRow)
            {
                // Every other row starts with one agent's utility.
                double unit = units.OfAgent[model.TermVariables[model.FirstTerm[row]] - layout.Utility(0)];
                lower[row] = Demanded(lower[row] / unit);
                for (int term = model.FirstTerm[row] + 1; term < model.FirstTerm[row + 1]; term++)
                {
                    coefficients[term] = row < layout.AgentCount ? Math.Min(coefficients[term] / unit, -Faint) : Demanded(coefficients[term] / unit);
                }
            }
        }

        return model with { Objective = objective, RowLower = lower, TermCoefficients = coefficients };

        static double Demanded(double value) => Math.Abs(value) < Faint ? 0 : value;
    }
}
