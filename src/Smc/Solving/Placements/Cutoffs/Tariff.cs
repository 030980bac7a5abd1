namespace Smc.Solving.Placements.Cutoffs;

/// <summary>
/// What annealing charges for an unmet demand and pays for the requirements. Each is kept about as low as the passes show it can
/// be, because high ones wall the search in.
/// </summary>
internal sealed class Tariff(Target target, Choices choices)
{
    private const double Rise = 2;
    private const double Fall = 0.8;
    private const double LeastPenalty = 0.6;
    private const double LeastPrice = 0.01;
    private const double MostFactor = 1e6;

    // A pass may leave this part of the holders to be mended afterwards.
    private const double TolerableUnmet = 0.005;

    // Both are multiples of a typical weight.
    private readonly double[] _priceFactors = [.. target.Requirements.Select(_ => 2.0)];
    private double _penaltyFactor = LeastPenalty;

    /// <summary>The requirements that the latest stable placement missed, or null if there has been none.</summary>
    public int[]? Missed { get; set; }

    /// <summary>How many demands the latest annealing left unmet, for each holder that it could move.</summary>
    public double UnmetShare { get; set; }

    public double[] Prices =>
        [.. target.Requirements.Zip(_priceFactors, (row, factor) => factor * choices.TypicalWeight / row.Unit)];

    public double Penalty => _penaltyFactor * choices.TypicalWeight * (1 + _priceFactors.DefaultIfEmpty().Max());

    /// <summary>Learns from the pass that has ended.</summary>
    public void Adjust()
    {
        _penaltyFactor = Math.Clamp(_penaltyFactor * (UnmetShare > TolerableUnmet ? Rise : Fall), LeastPenalty, MostFactor);
        HashSet<int> missed = [.. Missed ?? []];
        for (int row = 0; Missed is not null && row < _priceFactors.Length; row++)
        {
            double change = missed.Contains(row) ? Rise : missed.Count == 0 ? Fall : 1;
            _priceFactors[row] = Math.Clamp(_priceFactors[row] * change, LeastPrice, MostFactor);
        }

        (Missed, UnmetShare) = (null, 0);
    }
}
