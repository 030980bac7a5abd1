namespace Smc.Solving.Placements.Cutoffs;

/// <summary>
/// The penalty that annealing charges for an unmet demand, and the prices that it pays for the side constraints. They are kept as
/// low as will do, because high ones stop the search from crossing unstable placements to better stable ones. After each pass,
/// the penalty is doubled if too many demands were left unmet, and is otherwise lowered a little. The price of each violated
/// constraint is doubled, and if none was violated, all the prices are lowered a little.
/// </summary>
internal sealed class AdaptivePenalty(PlacementModel model, SearchSpace space)
{
    private const double Rise = 2;
    private const double Fall = 0.8;
    private const double LeastPenaltyFactor = 0.6;
    private const double LeastPriceFactor = 0.01;
    private const double MostFactor = 1e6;

    // The penalty is high enough if a pass leaves no more than this share of the holders with unmet demands.
    private const double TolerableUnmetShare = 0.005;

    // The prices and the penalty are kept as multiples of a typical pair's weight.
    private readonly double[] _priceFactors = [.. model.Constraints.Select(_ => 2.0)];
    private double _penaltyFactor = LeastPenaltyFactor;

    /// <summary>The side constraints that the pass's latest stable placement violated, or null if it has had none.</summary>
    public int[]? Violated { get; set; }

    /// <summary>How many holders the pass's annealing left with unmet demands, as a share of those that it could move.</summary>
    public double UnmetShare { get; set; }

    public double[] Prices =>
        [.. model.Constraints.Zip(_priceFactors, (constraint, factor) => factor * space.TypicalWeight / constraint.Scale)];

    /// <summary>The penalty. It grows with the prices, because they add to the weights that it must outweigh.</summary>
    public double Penalty => _penaltyFactor * space.TypicalWeight * (1 + _priceFactors.DefaultIfEmpty().Max());

    /// <summary>Adapts the penalty and the prices to the pass that has ended.</summary>
    public void Adjust()
    {
        double penaltyChange = UnmetShare > TolerableUnmetShare ? Rise : Fall;
        _penaltyFactor = Math.Clamp(_penaltyFactor * penaltyChange, LeastPenaltyFactor, MostFactor);
        if (Violated is not null)
        {
            HashSet<int> violated = [.. Violated];
            double changeIfKept = violated.Count == 0 ? Fall : 1;
            for (int index = 0; index < _priceFactors.Length; index++)
            {
                double change = violated.Contains(index) ? Rise : changeIfKept;
                _priceFactors[index] = Math.Clamp(_priceFactors[index] * change, LeastPriceFactor, MostFactor);
            }
        }

        Violated = null;
        UnmetShare = 0;
    }
}
