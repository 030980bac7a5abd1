namespace Smc.Solving.Decomposition;

/// <summary>The most profitable way to fill an agent's seats that has been found so far.</summary>
internal sealed class Filling
{
    /// <summary>The weights. A copy may be listed more than once, and idling is the copy -1.</summary>
    public List<(int Copy, double Weight)> Weights { get; } = [];

    /// <summary>No way that has been tried earns more.</summary>
    public double Earnings { get; private set; }

    /// <summary>Forgets the weights, so that those of a way with these earnings can be listed.</summary>
    public void Replace(double earnings)
    {
        Earnings = earnings;
        Weights.Clear();
    }
}
