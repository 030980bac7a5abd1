namespace Smc.Solving.Placements.Cutoffs;

/// <summary>
/// The penalty that annealing charges for an unmet demand, and the prices that it pays for the side constraints. They are kept as
/// low as will do, because high ones stop the search from crossing unstable placements to better stable ones. After each pass,
/// the penalty is doubled if too many demands were left unmet, and is otherwise lowered a little. The price of each violated
/// constraint is doubled, and if none was violated, all the prices are lowered a little.
/// </summary>
/// <remarks>
/// The prices of a max-min objective must follow whichever agents are worst off at the moment. They, and the penalty with them,
/// are therefore adapted many times in each pass, by <see cref="Balance"/>.
/// </remarks>
internal sealed class AdaptivePenalty(PlacementModel model, SearchSpace space)
{
    private const double Rise = 2;
    private const double Fall = 0.8;
    private const double LeastPenaltyFactor = 0.6;
    private const double LeastPriceFactor = 0.01;
    private const double MostFactor = 1e6;

    // The penalty is high enough if a pass leaves no more than this share of the holders with unmet demands.
    private const double TolerableUnmetShare = 0.005;

    // Balance changes the penalty by these factors, and a price by at most e to the power of the rate.
    private const double SmallRise = 1.1;
    private const double SmallFall = 0.97;
    private const double BalancingRate = 0.4;

    // Agents that are well off keep this share of the highest price. Without it nothing would lead them to raise their cutoffs,
    // which is what sends good applicants on to the others.
    private const double LeastShareOfHighestPrice = 0.1;
    private const double LeastMaxMinPenaltyFactor = 0.001;

    // The penalty and the floors' prices are kept as multiples of a typical pair's weight, and the prices of a max-min objective
    // as multiples of its even prices.
    private readonly double[] _priceFactors = [.. model.Constraints.Select(constraint => constraint.PerValue > 0 ? 1 : 2.0)];
    private readonly double[] _evenPrices = model.EvenPrices();
    private double _penaltyFactor = LeastPenaltyFactor;

    /// <summary>The side constraints that the pass's latest stable placement violated, or null if it has had none.</summary>
    public int[]? Violated { get; set; }

    /// <summary>How many holders the pass's annealing left with unmet demands, as a share of those that it could move.</summary>
    public double UnmetShare { get; set; }

    public double[] Prices => [.. model.Constraints.Select((constraint, index) =>
        _priceFactors[index] * (constraint.PerValue > 0 ? _evenPrices[index] : space.TypicalWeight / constraint.Scale))];

    /// <summary>The penalty. It grows with the prices, because they add to the weights that it must outweigh.</summary>
    public double Penalty => _penaltyFactor * space.TypicalWeight * (1 + _priceFactors.DefaultIfEmpty().Max());

    /// <summary>Adapts the penalty and the prices to the pass that has ended.</summary>
    public void Adjust()
    {
        if (!model.IsMaxMin)
        {
            double penaltyChange = UnmetShare > TolerableUnmetShare ? Rise : Fall;
            _penaltyFactor = Math.Clamp(_penaltyFactor * penaltyChange, LeastPenaltyFactor, MostFactor);
        }

        if (Violated is not null)
        {
            HashSet<int> violated = [.. Violated];
            double changeIfKept = violated.Count == 0 ? Fall : 1;
            for (int index = 0; index < _priceFactors.Length && model.Constraints[index].PerValue == 0; index++)
            {
                double change = violated.Contains(index) ? Rise : changeIfKept;
                _priceFactors[index] = Math.Clamp(_priceFactors[index] * change, LeastPriceFactor, MostFactor);
            }
        }

        Violated = null;
        UnmetShare = 0;
    }

    /// <summary>
    /// For a max-min model: raises the prices of the agents that get less for a seat than the mean, weighted by the prices, and
    /// lowers the others. It also adapts the penalty to the present <see cref="UnmetShare"/>.
    /// </summary>
    /// <param name="slacks">The side constraints' slacks in the present placement.</param>
    public void Balance(double[] slacks)
    {
        int[] agents = [.. Enumerable.Range(0, slacks.Length).Where(index => model.Constraints[index].PerValue > 0)];
        double pricedSeats = agents.Sum(index => _priceFactors[index] * model.Constraints[index].PerValue);
        double mean = agents.Sum(index => _priceFactors[index] * slacks[index]) / pricedSeats;
        foreach (int index in agents)
        {
            double shareOfMean = mean > 0 ? slacks[index] / model.Constraints[index].PerValue / mean : 1;
            _priceFactors[index] *= Math.Exp(BalancingRate * Math.Max(-1, 1 - shareOfMean));
        }

        double highest = agents.Max(index => _priceFactors[index]);
        foreach (int index in agents)
        {
            _priceFactors[index] = Math.Max(LeastShareOfHighestPrice, _priceFactors[index] / highest);
        }

        double penaltyChange = UnmetShare > TolerableUnmetShare ? SmallRise : SmallFall;
        _penaltyFactor = Math.Clamp(_penaltyFactor * penaltyChange, LeastMaxMinPenaltyFactor, MostFactor);
    }
}
